/** Typesets its `tex` attribute. KaTeX is fetched only by pages that hold a formula. */
class Formula extends HTMLElement {
  static readonly observedAttributes = ["tex"];

  async attributeChangedCallback(): Promise<void> {
    const { render } = await import("katex");
    render(this.getAttribute("tex") ?? "", this, { displayMode: true, fleqn: true });
    // A wide formula scrolls on a phone, and what scrolls must be within the keyboard's reach.
    new ResizeObserver(() => {
      if (this.scrollWidth > this.clientWidth) this.tabIndex = 0;
      else this.removeAttribute("tabindex");
    }).observe(this);
  }
}

customElements.define("taxlab-formula", Formula);

export {};
