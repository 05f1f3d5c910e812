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

/** Starts a new screen at its top, or at the section that the address names, as a page load would. */
function revealScreen(path: string): void {
  if (shownPath !== undefined && shownPath !== path) {
    window.scrollTo(0, 0);
    // The link that led here may be gone, and the keyboard's place with it.
    if (document.activeElement === document.body) focusContent({ preventScroll: true });
  }
  shownPath = path;
  // The router changes the address only after the server has answered.
  setTimeout(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), 50);
}

window.addEventListener("screen-opened", (event) =>
  revealScreen((event as CustomEvent<string>).detail),
);
customElements.define("taxlab-skip-link", SkipLink);
