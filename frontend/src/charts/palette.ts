import { color } from "echarts/core";
import type { Colour } from "./spec";

/** Resolves the `--chart-*` variables in force at an element, since a canvas cannot. */
export class Palette {
  readonly #style: CSSStyleDeclaration;

  constructor(at: Element) {
    this.#style = getComputedStyle(at);
  }

  named(name: string): string {
    return this.#style.getPropertyValue(`--chart-${name}`).trim();
  }

  of({ from, to, mix }: Colour): string {
    return color.lerp(mix, [this.named(from), this.named(to)]);
  }
}

/** The same colour for HTML, where it follows the theme by itself. */
export const cssColour = ({ from, to, mix }: Colour): string =>
  `color-mix(in srgb, var(--chart-${from}), var(--chart-${to}) ${mix * 100}%)`;
