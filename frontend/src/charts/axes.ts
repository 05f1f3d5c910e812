import { formatTick } from "./numbers";
import type { Palette } from "./palette";
import type { Axis, Categories } from "./spec";

type Side = "x" | "y";

function common(label: string, side: Side, palette: Palette) {
  return {
    name: label,
    nameLocation: "middle" as const,
    nameGap: side === "x" ? 26 : 44,
    nameTextStyle: { color: palette.named("muted"), fontSize: 12 },
    axisTick: { show: false },
    axisLine: { show: side === "x", onZero: false, lineStyle: { color: palette.named("axis") } },
  };
}

const labels = (palette: Palette) => ({
  color: palette.named("muted"),
  fontSize: 11,
  hideOverlap: true,
});

export function valueAxis(axis: Axis, side: Side, palette: Palette, range?: [number, number]) {
  return {
    ...common(axis.label, side, palette),
    type: "value" as const,
    scale: true,
    // A quarter of a fixed 0 to 100% would be rounded to steps of 30, with a short last one.
    splitNumber: side === "x" || axis.max !== "NaN" ? 5 : 4,
    min: axis.min === "NaN" ? range?.[0] : axis.min,
    max: axis.max === "NaN" ? range?.[1] : axis.max,
    splitLine: { show: side === "y", lineStyle: { color: palette.named("grid") } },
    axisLabel: { ...labels(palette), formatter: (value: number) => formatTick(value, axis) },
  };
}

export function categoryAxis(categories: Categories, side: Side, palette: Palette) {
  return {
    ...common(categories.label, side, palette),
    type: "category" as const,
    // Positions rather than names, which need not be distinct.
    data: categories.names.map((_, position) => position),
    axisLabel: {
      ...labels(palette),
      // A few categories all keep their label, cut short if need be.
      interval: categories.names.length <= 6 ? 0 : ("auto" as const),
      width: 96,
      lineHeight: 14,
      overflow: "truncate" as const,
      formatter: (position: string) => categories.names[Number(position)] ?? "",
    },
  };
}
