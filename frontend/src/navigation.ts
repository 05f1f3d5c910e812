import { button } from "./dom";

const focusContent = (options?: FocusOptions) => document.getElementById("main")?.focus(options);

/** The first stop for the keyboard. A plain "#main" link would resolve against the base URL. */
class SkipLink extends HTMLElement {
  connectedCallback(): void {
    const text = "Skip to content";
    this.replaceChildren(button(text, text, () => focusContent()));
  }
}

let shownPath: string | undefined;

/** Starts a new screen at its top, as a page load would. */
function revealScreen(path: string): void {
  if (shownPath !== undefined && shownPath !== path) {
    window.scrollTo(0, 0);
    // The link that led here may be gone, and the keyboard's place with it.
    if (document.activeElement === document.body) focusContent({ preventScroll: true });
  }
  shownPath = path;
}

window.addEventListener("screen-opened", (event) =>
  revealScreen((event as CustomEvent<string>).detail),
);
// The address, and with it the section that it names, changes only after the screen.
window.addEventListener("vaadin-navigated", () =>
  document.getElementById(location.hash.slice(1))?.scrollIntoView(),
);
customElements.define("taxlab-skip-link", SkipLink);
