// Adds "Read all" to notes that CSS has cut short. Notes.java is the other half.
import { element } from "./dom";

class Notes extends HTMLElement {
  readonly #toggle = element("button", { type: "button", hidden: "" });
  readonly #size = new ResizeObserver(() => this.#offer());
  readonly #edits = new MutationObserver(() => this.#offer());

  connectedCallback(): void {
    this.#toggle.onclick = () => {
      this.toggleAttribute("data-unfolded");
      this.#offer();
    };
    this.#size.observe(this);
  }

  disconnectedCallback(): void {
    this.#size.disconnect();
    this.#edits.disconnect();
  }

  #offer(): void {
    const text = this.querySelector("p");
    if (!text) return;
    this.#edits.observe(text, { subtree: true, childList: true, characterData: true });
    // A frame later, since showing the button changes the size that is being observed.
    requestAnimationFrame(() => {
      const unfolded = this.hasAttribute("data-unfolded");
      this.#toggle.textContent = unfolded ? "Show less" : "Read all";
      this.#toggle.setAttribute("aria-expanded", String(unfolded));
      this.#toggle.hidden = !unfolded && text.scrollHeight <= text.clientHeight + 1;
      if (!this.#toggle.isConnected) this.append(this.#toggle);
    });
  }
}

customElements.define("taxlab-notes", Notes);
