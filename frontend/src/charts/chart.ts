import { button, element } from "../dom";
import { THEME_CHANGED } from "../theme";
import { Canvas } from "./canvas";
import { download } from "./download";
import { enqueue } from "./draw-queue";
import { legendItems } from "./legend";
import { type Point, readSpec, type Spec } from "./spec";
import { dataTables } from "./table";

/**
 * The element behind org.taxlab.ui.charts.Chart. Its text follows its attributes at once; the
 * picture is redrawn only while it is in or near view, and each redraw fires `chart-drawn`.
 */
class Chart extends HTMLElement {
  readonly #open = (detail: Point) =>
    this.dispatchEvent(new CustomEvent("point-click", { detail }));
  readonly #canvas = new Canvas(this.#open);
  readonly #title = element("strong", { class: "chart-title" });
  readonly #legend = element("ul", { class: "chart-legend", "aria-label": "Legend" });
  readonly #summary = element("p", { class: "chart-summary" });
  readonly #data = element("div", {
    class: "data-table",
    role: "group",
    tabindex: "0",
    hidden: "",
  });
  readonly #dataButton = button("Data", "Data", () => this.#toggleData());
  readonly #buttons = [
    this.#dataButton,
    button("PNG", "PNG", () => this.#spec && download(this, this.#spec, "png")),
    button("SVG", "SVG", () => this.#spec && download(this, this.#spec, "svg")),
  ];

  #spec?: Spec;
  #tabled?: Spec;
  #stale = false;
  #inView = false;

  readonly #changes = new MutationObserver((records) => {
    const names = records.map(({ attributeName }) => attributeName ?? "");
    if (names.some((name) => name.startsWith("data-") && name !== "data-cursor")) this.#read();
    else this.#canvas.moveCursor(this.dataset.cursor);
  });

  readonly #visibility = new IntersectionObserver(
    (entries) => {
      this.#inView = entries.at(-1)?.isIntersecting ?? false;
      if (this.awaitsDrawing) enqueue(this.#drawIfInView);
    },
    { rootMargin: "150px" },
  );

  readonly #size = new ResizeObserver(() => this.#invalidate());

  /** Whether the picture is in view and behind its attributes. */
  get awaitsDrawing(): boolean {
    return this.#stale && this.#inView;
  }

  connectedCallback(): void {
    const actions = element("span", { class: "chart-actions" }, ...this.#buttons);
    const header = element("div", { class: "chart-header" }, this.#title, actions);
    this.replaceChildren(header, this.#canvas.element, this.#legend, this.#summary, this.#data);
    this.setAttribute("role", "figure");
    this.#dataButton.setAttribute("aria-expanded", String(!this.#data.hidden));
    this.#changes.observe(this, { attributes: true });
    this.#visibility.observe(this);
    this.#size.observe(this.#canvas.element);
    window.addEventListener(THEME_CHANGED, this.#invalidate);
    window.addEventListener("beforeprint", this.#draw);
    this.#read();
  }

  disconnectedCallback(): void {
    for (const observer of [this.#changes, this.#visibility, this.#size]) observer.disconnect();
    window.removeEventListener(THEME_CHANGED, this.#invalidate);
    window.removeEventListener("beforeprint", this.#draw);
    this.#inView = false;
    this.#canvas.dispose();
  }

  #read(): void {
    const spec = readSpec(this);
    this.#spec = spec;
    const title = spec?.title ?? "Computing…";
    this.setAttribute("aria-label", title);
    this.#title.textContent = title;
    this.#summary.textContent = this.dataset.summary ?? "";
    this.#canvas.element.setAttribute("aria-label", `Chart: ${title}`);
    this.#data.setAttribute("aria-label", `Data: ${title}`);
    for (const each of this.#buttons)
      each.setAttribute("aria-label", `${each.textContent}: ${title}`);
    this.#legend.replaceChildren(...(spec ? legendItems(spec) : []));
    this.#invalidate();
  }

  readonly #invalidate = (): void => {
    this.#stale = this.#spec !== undefined;
    if (this.awaitsDrawing) enqueue(this.#drawIfInView);
  };

  readonly #drawIfInView = (): void => {
    if (this.awaitsDrawing) this.#draw();
  };

  readonly #draw = (): void => {
    if (!this.#spec) return;
    this.#stale = false;
    this.#canvas.draw(this.#spec);
    this.#canvas.moveCursor(this.dataset.cursor);
    this.#fillData();
    this.dispatchEvent(new Event("chart-drawn", { bubbles: true }));
  };

  #toggleData(): void {
    this.#data.hidden = !this.#data.hidden;
    this.#dataButton.setAttribute("aria-expanded", String(!this.#data.hidden));
    this.#tabled = undefined;
    this.#data.replaceChildren();
    this.#fillData();
  }

  #fillData(): void {
    if (this.#data.hidden || !this.#spec || this.#tabled === this.#spec) return;
    this.#tabled = this.#spec;
    const open = this.hasAttribute("data-clickable") ? this.#open : undefined;
    this.#data.replaceChildren(...dataTables(this.#spec, open));
  }
}

customElements.define("taxlab-chart", Chart);
