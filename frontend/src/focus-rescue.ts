// A button that removes or hides itself, such as Remove or Cancel, takes the keyboard's place with
// it. Unless the screen names a new place, the focus goes to what is left around the button.

const GRACE_MS = 200;

/** The pressed control, then its ancestors as they were. */
let lineage: HTMLElement[] = [];
let timer: number | undefined;

const changes = new MutationObserver(() => {
  if (timer === undefined) timer = window.setTimeout(rescue, GRACE_MS);
});

function rescue(): void {
  timer = undefined;
  if (document.activeElement !== document.body) return;
  for (const place of lineage.slice(1).filter((ancestor) => ancestor.offsetHeight > 0)) {
    if (!place.hasAttribute("tabindex")) place.tabIndex = -1;
    place.focus({ preventScroll: true });
    if (document.activeElement === place) break;
  }
  forget();
}

function forget(): void {
  lineage = [];
  changes.disconnect();
}

window.addEventListener("pointerdown", forget, { capture: true });
window.addEventListener(
  "keydown",
  ({ key, target }) => {
    forget();
    if (key !== "Enter" && key !== " ") return;
    let place = target instanceof HTMLElement ? target : null;
    for (; place && place !== document.body; place = place.parentElement) lineage.push(place);
    changes.observe(document.body, { subtree: true, childList: true, attributes: true });
  },
  { capture: true },
);
