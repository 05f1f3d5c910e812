import { button } from "./dom";

/** The first stop for the keyboard. A plain "#main" link would resolve against the base URL. */
class SkipLink extends HTMLElement {
  connectedCallback(): void {
    const text = "Skip to content";
    this.replaceChildren(button(text, text, () => document.getElementById("main")?.focus()));
  }
}

let shownPath = location.pathname;

/** Starts a new screen at its top, or at the section that the address names, as a page load would. */
function revealScreen(): void {
  const section = document.getElementById(location.hash.slice(1));
  const moved = shownPath !== location.pathname;
  shownPath = location.pathname;
  if (section) section.scrollIntoView();
  else if (moved) window.scrollTo(0, 0);
}

// The router changes the address only after the server has answered.
window.addEventListener("screen-opened", () => setTimeout(revealScreen, 50));
customElements.define("taxlab-skip-link", SkipLink);
