import { button } from "./dom";

/** Unfolds the header's links on a narrow screen, until one is chosen or Esc is pressed. */
class MenuButton extends HTMLElement {
  readonly #button = button("Menu", "Menu", () => this.#unfold(!this.hasAttribute("open")));

  connectedCallback(): void {
    this.replaceChildren(this.#button);
    this.#unfold(false);
    window.addEventListener("screen-opened", this.#fold);
    this.parentElement?.addEventListener("keydown", this.#foldOnEscape);
  }

  disconnectedCallback(): void {
    window.removeEventListener("screen-opened", this.#fold);
  }

  readonly #fold = (): void => {
    // The link that was chosen is about to be hidden, and the keyboard's place with it.
    if (this.hasAttribute("open") && this.parentElement?.contains(document.activeElement))
      this.#button.focus({ preventScroll: true });
    this.#unfold(false);
  };

  readonly #foldOnEscape = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") this.#fold();
  };

  #unfold(open: boolean): void {
    this.toggleAttribute("open", open);
    this.#button.setAttribute("aria-expanded", String(open));
  }
}

customElements.define("taxlab-menu-button", MenuButton);
