import type { TooltipComponentOption } from "echarts";
import { element } from "../dom";
import { swatch } from "./legend";
import type { Layer } from "./spec";

/** Content is built as elements: ECharts would read a string as HTML. */
export function tooltip(
  trigger: "axis" | "item",
  content: (hovered: Hovered) => HTMLElement,
): TooltipComponentOption {
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    className: "chart-tooltip",
    backgroundColor: "var(--surface)",
    borderColor: "var(--line)",
    textStyle: { color: "var(--lumo-body-text-color)", fontSize: 12, fontFamily: "inherit" },
    formatter: (hovered) => content([hovered].flat()[0] as unknown as Hovered),
  };
}

interface Hovered {
  axisValue: number | string;
  value: number[];
}

export const tooltipBody = (heading: string, rows: HTMLElement[]): HTMLElement =>
  element("div", {}, element("strong", {}, heading), ...rows);

export const tooltipRow = (value: string, ...label: (Node | string)[]): HTMLElement =>
  element("p", {}, element("span", {}, ...label), element("b", {}, value));

export const layerRow = (value: string, layer: Layer, layers: Layer[]): HTMLElement =>
  tooltipRow(value, swatch(layer, layers), layer.name);
