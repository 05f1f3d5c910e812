import { element } from "../dom";
import { type EChartsType, init } from "./echarts";
import { nearest } from "./numbers";
import { chartOption } from "./option";
import { Palette } from "./palette";
import { clickableLayer, type Point, type Spec } from "./spec";

/** The picture itself: one ECharts instance, updated in place, under a cursor line. */
export class Canvas {
  readonly #surface = element("div", { class: "chart-surface" });
  readonly #cursor = element("div", { class: "chart-cursor", hidden: "" });
  readonly element = element(
    "div",
    { class: "chart-canvas", role: "img" },
    this.#surface,
    this.#cursor,
  );
  #chart?: EChartsType;
  #drawn?: Spec;

  constructor(onClick: (point: Point) => void) {
    this.#surface.addEventListener("click", ({ clientX, clientY }) => {
      const { left, top } = this.#surface.getBoundingClientRect();
      const point = this.#pointAt([clientX - left, clientY - top]);
      if (point) onClick(point);
    });
  }

  /** Draws a spec, unless the element is hidden and so has no size. */
  draw(spec: Spec): void {
    const { clientWidth: width, clientHeight: height } = this.#surface;
    if (width === 0 || height === 0) return;
    this.#chart ??= init(this.#surface);
    if (this.#chart.getWidth() !== width || this.#chart.getHeight() !== height)
      this.#chart.resize();
    this.#chart.setOption(chartOption(spec, new Palette(this.element)), { notMerge: true });
    this.#drawn = spec;
  }

  moveCursor(x: string | undefined): void {
    const chart = this.#drawn?.type === "plot" && x !== undefined ? this.#chart : undefined;
    this.#cursor.hidden = !chart;
    if (chart)
      this.#cursor.style.translate = `${chart.convertToPixel({ xAxisIndex: 0 }, Number(x))}px`;
  }

  dispose(): void {
    this.#chart?.dispose();
    this.#chart = undefined;
    this.#drawn = undefined;
  }

  #pointAt(pixel: number[]): Point | undefined {
    const spec = this.#drawn;
    if (!spec || !this.#chart?.containPixel("grid", pixel)) return undefined;
    const [x = 0, y = 0] = this.#chart.convertFromPixel({ gridIndex: 0 }, pixel);
    if (spec.type !== "plot") return { column: x, row: spec.type === "heat" ? y : 0 };
    const layer = clickableLayer(spec);
    if (!layer) return undefined;
    const position = nearest(layer.x, x);
    return { column: layer.index[position] ?? position, row: 0 };
  }
}
