import { extent } from "./numbers";
import type { Bars, Plot } from "./spec";

interface Scale {
  min: number;
  max: number;
  interval: number;
}

/** Rounding, in the run or on the wire, can carry a share this far past its bounds. */
const SLACK = 1e-6;
const MOST_STEPS = 5;

/**
 * The ends and ticks for a vertical axis of shares. Left to itself, ECharts steps by 30% and so
 * runs on to 120%, and centres a flat line at 100% between 50% and 150%.
 *
 * Empty for any other axis, and for percentages that are no shares: those above 100%, and
 * differences that reach below zero.
 */
export function shareScale(spec: Plot | Bars): Partial<Scale> {
  const { y: axis, layers } = spec;
  if (!axis.percent || axis.max !== "NaN") return {};
  const values = spec.type === "bars" && spec.stacked ? [totals(spec)] : layers.map(({ y }) => y);
  const all = extent([...values, ...layers.flatMap(({ low, high }) => [low, high])]);
  if (!all || all[0] < -SLACK || (extent(values)?.[1] ?? 0) > 1 + SLACK) return {};
  const from = axis.min === "NaN" ? (spec.type === "bars" ? 0 : all[0]) : axis.min;
  return from < -SLACK ? {} : scaleAround(from, Math.min(all[1], 1));
}

function totals({ x, layers }: Bars): number[] {
  return x.names.map((_, i) => layers.reduce((sum, { y }) => sum + (y[i] || 0), 0));
}

/** Every step divides 100%, so that rounding outwards stays within it. */
function scaleAround(least: number, greatest: number): Scale {
  const room = greatest - least < SLACK ? 0.05 : 0;
  const [low, high] = [Math.max(0, least - room), Math.min(1, greatest + room)];
  const decade = 10 ** Math.floor(Math.log10((high - low) / MOST_STEPS));
  const tidy = (value: number) => Number(value.toPrecision(12));
  const interval = [1, 2, 5].find((size) => size * decade * MOST_STEPS >= high - low) ?? 10;
  const step = tidy(interval * decade);
  return {
    min: tidy(Math.floor(tidy(low / step)) * step),
    max: tidy(Math.ceil(tidy(high / step)) * step),
    interval: step,
  };
}
