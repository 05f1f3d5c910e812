import type { Axis, Layer } from "./spec";

const formats = new Map<string, Intl.NumberFormat>();

function localised(value: number, digits: number, short: boolean): string {
  const size = Math.abs(value);
  let notation: Intl.NumberFormatOptions["notation"] = "standard";
  if (size !== 0 && (size < 1e-5 || size >= 1e12)) notation = "scientific";
  else if (short && size >= 1e4) notation = "compact";
  const key = `${notation}${digits}`;
  const format =
    formats.get(key) ?? new Intl.NumberFormat("en", { notation, maximumSignificantDigits: digits });
  formats.set(key, format);
  // Adding 0 turns -0 into 0.
  return format.format(value + 0).replace("-", "−");
}

const MAGNITUDES = [
  [1e12, "\u00a0tn"],
  [1e9, "\u00a0bn"],
  [1e6, "\u00a0m"],
] as const;

/** In the notation of the server's `Measures`: $412 bn. */
function money(value: number, currency: string, digits: number): string {
  const size = Math.abs(value);
  const [unit, name] = MAGNITUDES.find(([least]) => size >= least) ?? [1, ""];
  return `${value < 0 ? "−" : ""}${currency}${localised(size / unit, digits, false)}${name}`;
}

function inUnits(value: number | undefined, axis: Axis, digits: number, short: boolean): string {
  if (value === undefined || Number.isNaN(value)) return "–";
  if (axis.firstYear !== undefined) return String(Number((axis.firstYear + value).toFixed(2)));
  if (axis.currency !== undefined) return money(value, axis.currency, digits);
  return axis.percent
    ? `${localised(value * 100, digits, short)}%`
    : localised(value, digits, short);
}

export const formatValue = (value: number | undefined, axis: Axis): string =>
  inUnits(value, axis, 6, false);

export const formatTick = (value: number, axis: Axis, digits = 10): string =>
  inUnits(value, axis, digits, true);

/** A layer's value at one position, with its range if it has one. */
export function formatEntry(layer: Layer, position: number, axis: Axis): string {
  const [y, low, high] = [layer.y, layer.low, layer.high].map((column) =>
    formatValue(column[position], axis),
  ) as [string, string, string];
  if (layer.low.length === 0 || Number.isNaN(layer.low[position])) return y;
  return layer.y.length === 0 ? `${low} to ${high}` : `${y} (${low} to ${high})`;
}

/** The least and greatest defined value; undefined when there is none. */
export function extent(columns: number[][]): [number, number] | undefined {
  let [least, greatest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const column of columns) {
    for (const value of column) {
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
  }
  return least <= greatest ? [least, greatest] : undefined;
}

/** The position of the value nearest to the target; the last such, as paths are right-continuous. */
export function nearest(values: number[], target: number): number {
  let best = 0;
  values.forEach((value, i) => {
    if (Math.abs(value - target) <= Math.abs((values[best] ?? value) - target)) best = i;
  });
  return best;
}
