import type { LegendComponentOption } from "echarts";
import { format } from "echarts/core";
import { element } from "../dom";
import { init } from "./echarts";
import { bandOpacity, PERIOD_OPACITY } from "./legend";
import { chartOption } from "./option";
import { Palette } from "./palette";
import { SYMBOLS } from "./plot";
import { isPoints, type Layer, legendLayers, type Spec } from "./spec";

const WIDTH = 900;
const HEIGHT = 500;
const MARGIN = 16;
const LEGEND_ROW = 24;
const FONT = "sans-serif";
const CAPTION_SIZE = 11;
const CAPTION_ROW = 15;

/**
 * Saves a chart with its title, legend and caption, at one size and on white whatever the screen
 * shows. org.taxlab.ui.download.ChartCaption puts the caption on an ancestor.
 */
export function download(from: Element, spec: Spec, type: "png" | "svg"): void {
  const caption = wrap(
    from.closest("[data-chart-caption]")?.getAttribute("data-chart-caption") ?? "",
  );
  const below = CAPTION_ROW * caption.length + MARGIN;
  const canvas = document.body.appendChild(element("div", { class: "light-palette", hidden: "" }));
  const palette = new Palette(canvas);
  const layers = spec.type === "heat" ? [] : spec.layers;
  const top = 56 + LEGEND_ROW * legendRows(layers);
  const renderer = type === "png" ? "canvas" : "svg";
  const chart = init(canvas, null, { renderer, width: WIDTH, height: HEIGHT + top + below });
  try {
    const option = chartOption(spec, palette, top);
    const grid = option.grid as { bottom: number };
    chart.setOption({
      ...option,
      grid: { ...grid, bottom: grid.bottom + below },
      backgroundColor: palette.named("paper"),
      textStyle: { fontFamily: FONT },
      title: [
        {
          text: spec.title,
          subtext: spec.type === "heat" ? `Colour: ${spec.value.label}` : "",
          left: MARGIN,
          top: 10,
          textStyle: {
            color: palette.named("ink"),
            fontSize: 16,
            width: WIDTH - 2 * MARGIN,
            overflow: "truncate",
          },
        },
        {
          text: caption.join("\n"),
          left: MARGIN,
          top: HEIGHT + top + 4,
          textStyle: {
            color: palette.named("muted"),
            fontSize: CAPTION_SIZE,
            fontWeight: "normal",
            lineHeight: CAPTION_ROW,
          },
        },
      ],
      legend: legend(layers, palette),
    });
    const href =
      type === "png" ? chart.getDataURL({ pixelRatio: 2 }) : svgUrl(chart.renderToSVGString());
    element("a", { href, download: `${fileName(spec.title)}.${type}` }).click();
  } finally {
    chart.dispose();
    canvas.remove();
  }
}

const svgUrl = (svg: string) => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

/** Breaks text into rows that fit, between words if it can. The image's height depends on them. */
function wrap(text: string): string[] {
  // An SVG may be shown in a wider font than the one that is measured here.
  const fits = (row: string) =>
    format.getTextRect(row, `${CAPTION_SIZE}px ${FONT}`).width <= 0.95 * (WIDTH - 2 * MARGIN);
  return text.split("\n").flatMap((line) => {
    const rows: string[] = [];
    for (const word of line.match(/\S{1,60}\s*/gu) ?? []) {
      const last = rows.at(-1);
      if (last !== undefined && fits(last + word)) rows[rows.length - 1] = last + word;
      else rows.push(word);
    }
    return rows;
  });
}

function fileName(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["chart"];
  return [...words.join("-")].slice(0, 80).join("");
}

function legend(layers: Layer[], palette: Palette): LegendComponentOption {
  return {
    left: MARGIN,
    right: MARGIN,
    top: 42,
    textStyle: { color: palette.named("ink") },
    data: legendLayers(layers).map((layer) => {
      const { kind, name } = layer;
      if (kind === "PERIOD")
        return { name, icon: "rect", itemStyle: { opacity: 2 * PERIOD_OPACITY } };
      if (kind === "BAND")
        return { name, icon: "rect", itemStyle: { opacity: bandOpacity(layer, layers) } };
      return isPoints(kind)
        ? { name, icon: SYMBOLS[kind] }
        : { name, itemStyle: kind === "BAR" ? {} : { opacity: 0 } };
    }),
  };
}

function legendRows(layers: Layer[]): number {
  let [rows, used] = [1, 0];
  for (const { name } of legendLayers(layers)) {
    const width = format.getTextRect(name, `12px ${FONT}`).width + 42;
    used += width;
    if (used > WIDTH - 2 * MARGIN) [rows, used] = [rows + 1, width];
  }
  return rows;
}
