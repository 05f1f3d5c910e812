import { button, element } from "../dom";

/** org.taxlab.ui.library.Slider */
export interface Slider {
  path: string;
  label: string;
  help: string;
  value: number;
  end: number;
}

const STEPS = 100;
const rounded = (value: number, digits: number) => String(Number(value.toPrecision(digits)));

/** A shared value may lie between two steps, so it holds until its own slider is moved. */
export class Sliders {
  readonly element = element("div", { class: "embed-sliders card" });
  readonly #moved = new Map<string, string>();
  readonly #resets: (() => void)[] = [];

  constructor(sliders: Slider[], onChange: () => void) {
    const reset = button("Reset", "Reset the sliders", () => {
      this.#moved.clear();
      for (const each of this.#resets) each();
      onChange();
    });
    this.element.append(...sliders.map((slider) => this.#control(slider, onChange)), reset);
    this.element.hidden = sliders.length === 0;
  }

  /** Each moved slider as `path:value`. */
  get moves(): string[] {
    return [...this.#moved].map(([path, value]) => `${path}:${value}`);
  }

  #control({ path, label, help, value, end }: Slider, onChange: () => void): HTMLElement {
    const input = element("input", {
      id: path,
      type: "range",
      min: "0",
      max: String(end),
      step: rounded(end / STEPS, 6),
      autocomplete: "off",
      "aria-describedby": `${path}-help`,
    });
    const shown = element("b");
    const say = (text: string) => {
      shown.textContent = text;
      input.setAttribute("aria-valuetext", text);
    };
    const reset = () => {
      input.value = String(value);
      say(rounded(value, 4));
    };
    input.addEventListener("input", () => {
      this.#moved.set(path, input.value);
      say(input.value);
      onChange();
    });
    this.#resets.push(reset);
    reset();
    return element(
      "div",
      {},
      element("label", { for: path }, label),
      shown,
      input,
      element("p", { id: `${path}-help` }, help),
    );
  }
}
