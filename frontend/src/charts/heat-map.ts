import type { EChartsOption } from "echarts";
import { categoryAxis } from "./axes";
import { extent, formatTick, formatValue } from "./numbers";
import type { Palette } from "./palette";
import type { HeatMap } from "./spec";
import { tooltip, tooltipBody, tooltipRow } from "./tooltip";

/** Viridis: even in lightness, so it survives colour blindness and grey-scale printing. */
const SCALE = ["#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725"];

export function cellText(map: HeatMap, column: number, row: number): string {
  const cells = map.rows[row];
  const reason = cells?.invalid[column];
  return reason === undefined
    ? formatValue(cells?.values[column], map.value)
    : `Not valid: ${reason}`;
}

export function heatMapOption(map: HeatMap, palette: Palette): EChartsOption {
  const [least, greatest] = extent(map.rows.map((row) => row.values)) ?? [0, 1];
  const min = map.value.min === "NaN" ? least : map.value.min;
  const max = map.value.max === "NaN" ? greatest : map.value.max;
  const cells = map.rows.flatMap(({ values }, row) =>
    values.flatMap((value, column) => (Number.isNaN(value) ? [] : [[column, row, value]])),
  );
  const invalid = map.rows.flatMap((cells, row) =>
    Object.keys(cells.invalid).map((column) => [Number(column), row, 0]),
  );
  const scale = { type: "continuous" as const, dimension: 2, hoverLink: false };
  return {
    grid: { right: 64 },
    xAxis: categoryAxis(map.x, "x", palette),
    yAxis: categoryAxis(map.y, "y", palette),
    visualMap: [
      {
        ...scale,
        seriesIndex: 0,
        min,
        max,
        right: 0,
        top: "middle",
        itemWidth: 12,
        itemHeight: 120,
        inRange: { color: SCALE },
        text: [max, min].map((end) => formatTick(end, map.value, 4)),
        textStyle: { color: palette.named("muted"), fontSize: 11 },
      },
      { ...scale, seriesIndex: 1, show: false, inRange: { color: [palette.named("grid")] } },
    ],
    series: [
      { type: "heatmap", data: cells, progressive: 0 },
      {
        type: "heatmap",
        data: invalid,
        progressive: 0,
        label: { show: true, formatter: "×", color: palette.named("muted") },
      },
    ],
    tooltip: tooltip("item", ({ value: [column = 0, row = 0] }) =>
      tooltipBody(`${map.value.label}: ${cellText(map, column, row)}`, [
        tooltipRow(map.x.names[column] ?? "", map.x.label),
        tooltipRow(map.y.names[row] ?? "", map.y.label),
      ]),
    ),
  };
}
