import type { CustomSeriesOption, EChartsOption, SeriesOption } from "echarts";
import { valueAxis } from "./axes";
import { BAND_OPACITY, PERIOD_OPACITY } from "./legend";
import { extent, formatEntry, formatValue, nearest } from "./numbers";
import type { Palette } from "./palette";
import { isPoints, type Layer, type Plot, type PointKind } from "./spec";
import { layerRow, tooltip, tooltipBody } from "./tooltip";

type Range = [number, number];

export const SYMBOLS: Record<PointKind, string> = {
  CIRCLE: "circle",
  UP: "path://M0 10H10L5 0Z",
  DOWN: "path://M0 0H10L5 10Z",
  DIAMOND: "diamond",
};

const DOTTED = [2, 3];

export function plotOption(plot: Plot, palette: Palette): EChartsOption {
  const range = extent(plot.layers.map((layer) => layer.x)) ?? [0, 1];
  const xAxis = valueAxis(plot.x, "x", palette, range[0] < range[1] ? range : undefined);
  const across: Range = [xAxis.min ?? range[0], xAxis.max ?? range[1]];
  // The axis ends where the data do, which is worth a label only at a round number.
  const isRound = (end: number) => Number(end.toPrecision(2)) === end;
  const ends = { showMinLabel: isRound(across[0]), showMaxLabel: isRound(across[1]) };
  return {
    xAxis: { ...xAxis, axisLabel: { ...xAxis.axisLabel, ...ends } },
    yAxis: valueAxis(plot.y, "y", palette),
    tooltip: tooltip("axis", ({ axisValue }) => valuesAt(plot, Number(axisValue))),
    series: plot.layers.map((layer) => ({
      ...series(layer, palette.of(layer.colour), across, isLaterPath(layer, plot.layers)),
      name: layer.name,
      z: 2 + depth(layer, plot.layers),
      silent: true,
      emphasis: { disabled: true },
    })) as SeriesOption[],
  };
}

/** Later layers lie on top, except among sample paths: there the first is the one to follow. */
function depth(layer: Layer, layers: Layer[]): number {
  const paths = layers.filter(({ kind }) => kind === "PATH");
  const counterpart = layer.kind === "PATH" ? paths.at(-1 - paths.indexOf(layer)) : layer;
  return layers.indexOf(counterpart ?? layer);
}

/** Sample paths of one name would tangle, so all but the first are drawn faintly. */
const isLaterPath = (layer: Layer, layers: Layer[]): boolean =>
  layer !== layers.find(({ kind, name }) => kind === "PATH" && name === layer.name);

function series(layer: Layer, color: string, across: Range, faint: boolean): SeriesOption {
  const data = layer.x.map((x, i) => [x, layer.y[i] ?? Number.NaN]);
  const line = { type: "line" as const, color, data, symbol: "none" };
  switch (layer.kind) {
    case "BAND":
      return band(layer, color);
    case "LINE":
    case "BAR":
      return { ...line, lineStyle: { width: 2.2 } };
    case "FAINT":
      return { ...line, lineStyle: { width: 7, opacity: 0.55 } };
    case "DASHED":
      return { ...line, lineStyle: { width: 1.6, type: [6, 4] } };
    case "PATH":
      return { ...line, lineStyle: { width: 1.1, opacity: faint ? 0.4 : 1 } };
    case "AREA":
      return { ...line, lineStyle: { width: 2 }, areaStyle: { opacity: 0.12 } };
    case "LEVEL": {
      const ends = across.map((x) => [x, layer.y[0] ?? Number.NaN]);
      return { ...line, data: ends, lineStyle: { width: 1.8, type: DOTTED } };
    }
    case "MARK": {
      const lineStyle = { color, width: 1.8, type: DOTTED };
      const at = [{ xAxis: layer.x[0] ?? 0 }];
      const markLine = {
        silent: true,
        // ECharts would round the place to two decimals, which moves a share by half a point.
        precision: -1,
        symbol: "none",
        label: { show: false },
        lineStyle,
        data: at,
      };
      return { ...line, data: [], lineStyle, markLine };
    }
    case "PERIOD": {
      const [from = 0, to = 0] = layer.x;
      const itemStyle = { color, opacity: PERIOD_OPACITY };
      const stretch: [{ xAxis: number }, { xAxis: number }] = [{ xAxis: from }, { xAxis: to }];
      return { ...line, data: [], markArea: { silent: true, z: 1, itemStyle, data: [stretch] } };
    }
    default: {
      const symbolSize = data.length > 12 ? 6 : 10;
      return { type: "scatter", color, data, symbol: SYMBOLS[layer.kind], symbolSize };
    }
  }
}

/** One polygon for each stretch on which the band is defined. */
function band({ x, low, high }: Layer, color: string): CustomSeriesOption {
  const stretches: number[][] = [[]];
  x.forEach((_, i) => {
    if (Number.isNaN(Number(low[i]) + Number(high[i]))) stretches.push([]);
    else stretches.at(-1)?.push(i);
  });
  return {
    type: "custom",
    color,
    clip: true,
    // The one datum only tells the axis how far the band reaches.
    data: [[x[0] ?? 0, ...(extent([low, high]) ?? [])]],
    encode: { x: 0, y: [1, 2] },
    renderItem: (_, api) => {
      const edge = (stretch: number[], ys: number[]) =>
        stretch.map((i) => api.coord([Number(x[i]), Number(ys[i])]));
      return {
        type: "group",
        children: stretches.map((stretch) => ({
          type: "polygon",
          shape: { points: [...edge(stretch, low), ...edge(stretch, high).reverse()] },
          style: { fill: color, opacity: BAND_OPACITY },
        })),
      };
    },
  };
}

export const formatPeriod = ({ x }: Layer, plot: Plot): string =>
  `${formatValue(x[0], plot.x)} to ${formatValue(x[1], plot.x)}`;

function valuesAt(plot: Plot, x: number): HTMLElement {
  const rows = plot.layers.flatMap((layer) => {
    const position = nearest(layer.x, x);
    const [from, to] = extent([layer.x]) ?? [x, x];
    let value =
      layer.kind === "PERIOD" ? formatPeriod(layer, plot) : formatEntry(layer, position, plot.y);
    if (layer.kind === "MARK") value = formatValue(layer.x[0], plot.x);
    else if (isPoints(layer.kind) ? layer.x[position] !== x : x < from || x > to) return [];
    return [layerRow(value, layer, plot.layers)];
  });
  return tooltipBody(`${plot.x.label}: ${formatValue(x, plot.x)}`, rows);
}
