import { button, element } from "../dom";
import { cellText } from "./heat-map";
import { formatEntry, formatValue } from "./numbers";
import { formatPeriod } from "./plot";
import {
  type Bars,
  clickableLayer,
  type HeatMap,
  type Layer,
  type Plot,
  type Point,
  type Spec,
} from "./spec";

type Cell = string | HTMLElement;
type Open = (point: Point) => void;

/** The numbers behind a chart. With `open`, what can be clicked there is a button here. */
export function dataTables(spec: Spec, open?: Open): HTMLElement[] {
  const link = (text: string, place: string, point: Point): Cell =>
    open ? button(text, `${text}: open ${place}`, () => open(point)) : text;
  switch (spec.type) {
    case "plot":
      return plotTables(spec, link);
    case "bars":
      return [barsTable(spec, link)];
    case "heat":
      return [heatMapTable(spec, link)];
  }
}

type Link = (text: string, place: string, point: Point) => Cell;

/** Layers that share their x values share a table. */
function plotTables(plot: Plot, link: Link): HTMLElement[] {
  const references = plot.layers.filter(({ kind }) => ["LEVEL", "MARK", "PERIOD"].includes(kind));
  const groups = new Map<string, Layer[]>();
  for (const layer of plot.layers.filter((layer) => !references.includes(layer))) {
    groups.set(layer.x.join(), [...(groups.get(layer.x.join()) ?? []), layer]);
  }
  const caption = plot.y.label + (plot.thinned ? " (the points drawn; the run has more)" : "");
  const tables = [...groups.values()].map((layers) => {
    const clickable = layers.find((layer) => layer === clickableLayer(plot));
    const rows = (layers[0]?.x ?? []).map((x, i) => {
      const text = formatValue(x, plot.x);
      const point = { column: clickable?.index[i] ?? i, row: 0 };
      const values = layers.map((layer) => formatEntry(layer, i, plot.y));
      return [clickable ? link(text, "this point", point) : text, ...values];
    });
    return table(caption, [plot.x.label, ...layers.map(({ name }) => name)], rows);
  });
  const lines = references.map((layer) => {
    const { kind, name, x, y } = layer;
    if (kind === "PERIOD") return [name, formatPeriod(layer, plot)];
    return [name, kind === "MARK" ? formatValue(x[0], plot.x) : formatValue(y[0], plot.y)];
  });
  return lines.length > 0 ? [...tables, table("Reference lines", ["Line", "At"], lines)] : tables;
}

function barsTable(bars: Bars, link: Link): HTMLElement {
  const rows = bars.x.names.map((name, column) => [
    link(name, "this bar", { column, row: 0 }),
    ...bars.layers.map((layer) => formatEntry(layer, column, bars.y)),
  ]);
  return table(bars.y.label, [bars.x.label, ...bars.layers.map(({ name }) => name)], rows);
}

function heatMapTable(map: HeatMap, link: Link): HTMLElement {
  const rows = map.y.names.map((rowName, row) => [
    rowName,
    ...map.x.names.map((columnName, column) => {
      const text = cellText(map, column, row);
      const place = `${map.x.label} ${columnName}, ${map.y.label} ${rowName}`;
      return Number.isNaN(map.rows[row]?.values[column])
        ? text
        : link(text, place, { column, row });
    }),
  ]);
  return table(
    `${map.value.label}, with ${map.x.label} across`,
    [map.y.label, ...map.x.names],
    rows,
  );
}

function table(caption: string, headers: string[], rows: Cell[][]): HTMLElement {
  const head = element("tr", {}, ...headers.map((text) => element("th", { scope: "col" }, text)));
  const body = rows.map(([first = "", ...rest]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, first),
      ...rest.map((cell) => element("td", {}, cell)),
    ),
  );
  return element(
    "table",
    {},
    element("caption", {}, caption),
    element("thead", {}, head),
    element("tbody", {}, ...body),
  );
}
