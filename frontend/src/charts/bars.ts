import type { BarSeriesOption, CustomSeriesOption, EChartsOption } from "echarts";
import { categoryAxis, valueAxis } from "./axes";
import { formatEntry } from "./numbers";
import type { Palette } from "./palette";
import type { Bars, Layer } from "./spec";
import { layerRow, tooltip, tooltipBody } from "./tooltip";

const SPACING = { barGap: "10%", barCategoryGap: "30%" };

export function barsOption(bars: Bars, palette: Palette): EChartsOption {
  const columns = bars.layers.map(
    (layer): BarSeriesOption => ({
      ...SPACING,
      type: "bar",
      name: layer.name,
      data: layer.y,
      color: palette.of(layer.colour),
      stack: bars.stacked ? "all" : undefined,
      itemStyle: { borderColor: palette.named("paper"), borderWidth: bars.stacked ? 0.5 : 0 },
    }),
  );
  const intervals = bars.layers.flatMap((layer, position) =>
    layer.low.length > 0 ? [whiskers(layer, position, columns.length, palette.named("ink"))] : [],
  );
  return {
    xAxis: categoryAxis(bars.x, "x", palette),
    yAxis: { ...valueAxis(bars.y, "y", palette), scale: false },
    series: [...columns, ...intervals],
    tooltip: tooltip("axis", ({ axisValue }) => {
      const category = Number(axisValue);
      const rows = bars.layers.map((layer) =>
        layerRow(formatEntry(layer, category, bars.y), layer, bars.layers),
      );
      return tooltipBody(bars.x.names[category] ?? "", rows);
    }),
  };
}

function whiskers(
  layer: Layer,
  position: number,
  count: number,
  stroke: string,
): CustomSeriesOption {
  return {
    type: "custom",
    z: 5,
    silent: true,
    data: layer.low
      .map((low, category) => [category, low, Number(layer.high[category])])
      .filter((datum) => datum.every(Number.isFinite)),
    encode: { x: 0, y: [1, 2] },
    renderItem: (_, api) => {
      const [centre = 0, bottom = 0] = api.coord([api.value(0), api.value(1)]);
      const [, top = 0] = api.coord([api.value(0), api.value(2)]);
      const x = centre + (api.barLayout({ ...SPACING, count })?.[position]?.offsetCenter ?? 0);
      const cap = (y: number) => [x - 4, x + 4, x].map((end) => [end, y]);
      return {
        type: "polyline",
        shape: { points: [...cap(bottom), [x, top], ...cap(top)] },
        style: { stroke, fill: "none", lineWidth: 1.4 },
      };
    },
  };
}
