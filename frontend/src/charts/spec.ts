// The browser's side of org.taxlab.ui.charts: the specs, and how to read them off an element.

export interface Axis {
  label: string;
  percent: boolean;
  min: number | "NaN";
  max: number | "NaN";
  /** Times are shown as calendar years, with this one at 0. */
  firstYear?: number;
  /** Values are money, and this stands before them. */
  currency?: string;
}

export interface Categories {
  label: string;
  names: string[];
}

export interface Colour {
  from: string;
  to: string;
  mix: number;
}

export type PointKind = "CIRCLE" | "UP" | "DOWN" | "DIAMOND";
export type Kind =
  | PointKind
  | "LINE"
  | "DASHED"
  | "FAINT"
  | "PATH"
  | "AREA"
  | "BAND"
  | "LEVEL"
  | "MARK"
  | "PERIOD"
  | "BAR";
type Role = "x" | "y" | "low" | "high" | "index";

/** Columns that a kind of layer does not use are empty. NaN stands for an undefined value. */
export interface Layer extends Record<Role, number[]> {
  kind: Kind;
  name: string;
  colour: Colour;
}

export interface Plot {
  type: "plot";
  title: string;
  x: Axis;
  y: Axis;
  thinned: boolean;
  layers: Layer[];
}

export interface Bars {
  type: "bars";
  title: string;
  x: Categories;
  y: Axis;
  stacked: boolean;
  layers: Layer[];
}

export interface HeatMap {
  type: "heat";
  title: string;
  x: Categories;
  y: Categories;
  value: Axis;
  rows: { values: number[]; invalid: Record<number, string> }[];
}

export type Spec = Plot | Bars | HeatMap;

export interface Point {
  column: number;
  row: number;
}

/** Packed numbers; PackedNumbers.java describes the text. */
type Column = string;

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const BASE = 32;

function wholeNumbers(column: Column): (number | null)[] {
  const numbers: (number | null)[] = [];
  let [code, weight] = [0, 1];
  for (const letter of column) {
    const digit = ALPHABET.indexOf(letter);
    code += (digit % BASE) * weight;
    weight *= BASE;
    if (digit < BASE) {
      numbers.push(code === 0 ? null : code % 2 === 0 ? -code / 2 : (code - 1) / 2);
      [code, weight] = [0, 1];
    }
  }
  return numbers;
}

function decode(column: Column | undefined): number[] {
  const [exponent, length, ...steps] = wholeNumbers(column ?? "");
  if (exponent == null || length == null) return [];
  const scale = 10 ** Math.abs(exponent);
  let multiple = 0;
  return Array.from({ length }, (_, i) => {
    const step = steps[Math.min(i, steps.length - 1)];
    if (step == null) return Number.NaN;
    multiple += step;
    return exponent < 0 ? multiple / scale : multiple * scale;
  });
}

function readLayer(json: string): Layer {
  const { columns, ...style } = JSON.parse(json) as Pick<Layer, "kind" | "name" | "colour"> & {
    columns: Partial<Record<Role, Column>>;
  };
  const { x, y, low, high, index } = columns;
  return {
    ...style,
    x: decode(x),
    y: decode(y),
    low: decode(low),
    high: decode(high),
    index: decode(index),
  };
}

function readRow(json: string): HeatMap["rows"][number] {
  const row = JSON.parse(json) as { values: Column; invalid: Record<number, string> };
  return { values: decode(row.values), invalid: row.invalid };
}

export function readSpec(chart: HTMLElement): Spec | undefined {
  if (!chart.dataset.frame) return undefined;
  const frame = JSON.parse(chart.dataset.frame) as Spec;
  const parts: string[] = [];
  for (let json = chart.getAttribute("data-layer-0"); json; ) {
    json = chart.getAttribute(`data-layer-${parts.push(json)}`);
  }
  return frame.type === "heat"
    ? { ...frame, rows: parts.map(readRow) }
    : { ...frame, layers: parts.map(readLayer) };
}

export const isPoints = (kind: Kind): kind is PointKind =>
  ["CIRCLE", "UP", "DOWN", "DIAMOND"].includes(kind);

/** The layer whose points a click on a plot refers to. */
export const clickableLayer = (plot: Plot): Layer | undefined =>
  plot.layers.find((layer) => layer.kind === "LINE");

/** The first layer of each name. */
export const legendLayers = (layers: Layer[]): Layer[] =>
  layers
    .filter((layer, i) => layers.findIndex(({ name }) => name === layer.name) === i)
    // A band is too pale to stand for the line that it surrounds.
    .map((first) => layers.find((l) => l.name === first.name && l.kind !== "BAND") ?? first);
