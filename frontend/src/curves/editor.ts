// A response curve to edit by pointer and keyboard. CurveEditor.java is the other half.
// It reports an edit when the point or the key is let go, so that each is one step to undo.
import { button, element } from "../dom";
import {
  type Curve,
  format,
  isEnd,
  middleOfWidest,
  moved,
  movedInPreset,
  type Point,
  parse,
  placeFor,
  snap,
} from "./points";

const SVG = "http://www.w3.org/2000/svg";
const HELP =
  "Drag a point, or move it with the arrow keys (Shift for larger steps). Click to add one; Delete removes it.";
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

const percent = (share: number): string => `${Number((100 * share).toFixed(1))}%`;
const inWords = ({ share, factor }: Point): string =>
  `${percent(factor)} of the full rate at ${percent(share)} compliance`;
const axis = (name: string, ...labels: string[]): HTMLElement =>
  element(
    "div",
    { class: name, "aria-hidden": "true" },
    ...labels.map((label) => element("span", {}, label)),
  );

class CurveEditor extends HTMLElement {
  #curve: Curve = [];
  #reported = "";
  #selected = -1;
  readonly #handles: HTMLElement[] = [];
  readonly #line = document.createElementNS(SVG, "polyline");
  readonly #plot = element("div", { class: "curve-plot" });
  readonly #reading = element("p", { class: "form-help curve-reading" });
  readonly #add = button("Add point", "Add point", () => this.#insert(middleOfWidest(this.#curve)));
  readonly #remove = button("Remove point", "Remove point", () => this.#removeSelected());

  get points(): string {
    return this.#reported;
  }

  set points(text: string) {
    this.#reported = text;
    this.#show(parse(text));
  }

  connectedCallback(): void {
    if (this.contains(this.#plot)) return;
    // Points that were set before this class was defined hide its accessors.
    const early = this.points;
    Reflect.deleteProperty(this, "points");
    this.points = early;

    const svg = document.createElementNS(SVG, "svg");
    svg.setAttribute("viewBox", "0 0 100 100");
    svg.setAttribute("preserveAspectRatio", "none");
    svg.setAttribute("aria-hidden", "true");
    svg.append(this.#line);
    svg.addEventListener("click", (event) => this.#insert(this.#pointAt(event)));
    this.#plot.prepend(svg);
    this.append(
      axis("curve-title", "Share of the full rate"),
      axis("curve-factors", "100%", "50%", "0%"),
      this.#plot,
      axis("curve-shares", "0%", "Compliance", "100%"),
      this.#reading,
      element("div", { class: "curve-buttons" }, this.#add, this.#remove),
      element("p", { class: "form-help" }, HELP),
    );
  }

  #show(curve: Curve): void {
    this.#curve = curve;
    while (this.#handles.length < curve.length) this.#addHandle(this.#handles.length);
    for (const spare of this.#handles.splice(curve.length)) spare.remove();
    const corners = curve.map(({ share, factor }) => `${100 * share},${100 - 100 * factor}`);
    this.#line.setAttribute("points", corners.join(" "));
    this.#handles.forEach((handle, index) => {
      const point = curve[index];
      if (!point) return;
      handle.style.left = `${100 * point.share}%`;
      handle.style.top = `${100 - 100 * point.factor}%`;
      handle.classList.toggle("selected", index === this.#selected);
      handle.setAttribute("aria-label", `Point ${index + 1} of ${curve.length}`);
      handle.setAttribute("aria-valuenow", String(Math.round(100 * point.share)));
      handle.setAttribute("aria-valuetext", inWords(point));
    });
    const selected = curve[this.#selected];
    this.#reading.textContent = selected ? inWords(selected) : "";
    this.#add.disabled = this.#isFull();
    this.#remove.disabled = isEnd(curve, this.#selected);
  }

  #addHandle(index: number): void {
    const handle = element("div", {
      class: "curve-point",
      role: "slider",
      tabindex: "0",
      "aria-description": HELP,
    });
    // A finger rarely lands on the centre, and a mere touch must not move the point.
    let grip: { x: number; y: number; point: Point } | undefined;
    handle.addEventListener("focus", () => {
      this.#selected = index;
      this.#show(this.#curve);
    });
    handle.addEventListener("pointerdown", (event) => {
      const point = this.#curve[index];
      if (!point || event.button !== 0) return;
      grip = { x: event.clientX, y: event.clientY, point };
      handle.setPointerCapture(event.pointerId);
      handle.focus({ preventScroll: true });
    });
    handle.addEventListener("pointermove", (event) => {
      if (!grip) return;
      const { width, height } = this.#plot.getBoundingClientRect();
      const [right, up] = [(event.clientX - grip.x) / width, (grip.y - event.clientY) / height];
      this.#move(index, grip.point, right, up);
    });
    handle.addEventListener("lostpointercapture", () => {
      grip = undefined;
      this.#report();
    });
    handle.addEventListener("keydown", (event) => this.#press(index, event));
    handle.addEventListener("keyup", () => this.#report());
    handle.addEventListener("blur", () => this.#report());
    this.#handles.push(handle);
    this.#plot.append(handle);
  }

  #press(index: number, event: KeyboardEvent): void {
    const [arrow, point] = [ARROWS[event.key], this.#curve[index]];
    if (event.altKey || event.ctrlKey || event.metaKey || !point) return;
    const step = event.shiftKey ? 0.1 : 0.01;
    if (arrow) this.#move(index, point, arrow[0] * step, arrow[1] * step);
    else if (event.key === "Delete" || event.key === "Backspace") this.#removeSelected();
    else return;
    event.preventDefault();
  }

  /** A coordinate that does not move keeps all its digits. */
  #move(index: number, from: Point, right: number, up: number): void {
    const shifted = (value: number, by: number): number =>
      Math.abs(by) < 0.005 ? value : snap(value + by);
    const to = { share: shifted(from.share, right), factor: shifted(from.factor, up) };
    const isPreset = this.hasAttribute("data-preset") && this.#curve.length === 4;
    this.#show((isPreset ? movedInPreset : moved)(this.#curve, index, to));
  }

  #insert(point: Point): void {
    if (this.#isFull()) return;
    const index = placeFor(this.#curve, point.share);
    this.#reshape(this.#curve.toSpliced(index, 0, point), index);
  }

  #removeSelected(): void {
    if (isEnd(this.#curve, this.#selected)) return;
    this.#reshape(this.#curve.toSpliced(this.#selected, 1), this.#selected - 1);
  }

  #reshape(curve: Curve, selected: number): void {
    this.#selected = selected;
    this.#show(curve);
    this.#handles[selected]?.focus();
    this.#report();
  }

  #isFull(): boolean {
    return this.#curve.length >= Number(this.dataset.mostPoints);
  }

  #pointAt({ clientX, clientY }: MouseEvent): Point {
    const { left, bottom, width, height } = this.#plot.getBoundingClientRect();
    return { share: snap((clientX - left) / width), factor: snap((bottom - clientY) / height) };
  }

  #report(): void {
    const text = format(this.#curve);
    if (text === format(parse(this.#reported))) return;
    this.#reported = text;
    this.dispatchEvent(new CustomEvent("points-changed"));
  }
}

customElements.define("taxlab-curve-editor", CurveEditor);
