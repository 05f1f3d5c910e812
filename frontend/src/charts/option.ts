import type { EChartsOption } from "echarts";
import { barsOption } from "./bars";
import { heatMapOption } from "./heat-map";
import type { Palette } from "./palette";
import { plotOption } from "./plot";
import { shareScale } from "./share-scale";
import type { Spec } from "./spec";

function content(spec: Spec, palette: Palette): EChartsOption {
  switch (spec.type) {
    case "plot":
      return plotOption(spec, palette);
    case "bars":
      return barsOption(spec, palette);
    case "heat":
      return heatMapOption(spec, palette);
  }
}

/** Everything ECharts needs to draw a spec, leaving `top` pixels free above the axes. */
export function chartOption(spec: Spec, palette: Palette, top = 10): EChartsOption {
  const option = content(spec, palette);
  if (spec.type !== "heat") Object.assign(option.yAxis ?? {}, shareScale(spec));
  return {
    ...option,
    animation: false,
    textStyle: { fontFamily: "Inter Variable, system-ui, sans-serif" },
    grid: { left: 60, right: 14, top, bottom: 42, ...option.grid },
  };
}
