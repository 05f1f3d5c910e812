// A section opened near the foot of a form would unfold out of sight, so it is scrolled into view.

/** The section's fields come from the server, some time after the click. */
const WAIT_FOR_FIELDS_MS = 1000;

window.addEventListener("click", ({ target }) => {
  const summary = target instanceof Element ? target.closest("vaadin-details-summary") : null;
  const section = summary?.parentElement;
  if (!section?.matches(".form-fold")) return;
  const growth = new ResizeObserver(() => {
    if (section.hasAttribute("opened")) section.scrollIntoView({ block: "nearest" });
  });
  growth.observe(section);
  setTimeout(() => growth.disconnect(), WAIT_FOR_FIELDS_MS);
});
