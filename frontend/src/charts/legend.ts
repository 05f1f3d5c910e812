import { element } from "../dom";
import { cssColour } from "./palette";
import { type Layer, legendLayers, type Spec } from "./spec";

export const BAND_OPACITY = 0.17;
export const PERIOD_OPACITY = 0.12;

/** A sample of how a layer is drawn. */
export function swatch(layer: Layer, layers: Layer[]): HTMLElement {
  const sample = element("span", { class: `swatch ${layer.kind.toLowerCase()}` });
  sample.style.color = cssColour(layer.colour);
  if (layer.kind === "BAND") sample.style.opacity = String(bandOpacity(layer, layers));
  if (layer.kind === "PERIOD") {
    sample.classList.add("band");
    sample.style.opacity = String(2 * PERIOD_OPACITY);
  }
  return sample;
}

/** How strong a band looks on top of the wider bands of its colour. */
export function bandOpacity(band: Layer, layers: Layer[]): number {
  const depth = layers
    .slice(0, layers.indexOf(band) + 1)
    .filter(({ kind, colour }) => kind === "BAND" && cssColour(colour) === cssColour(band.colour));
  return 1 - (1 - BAND_OPACITY) ** depth.length;
}

/** HTML rather than part of the drawing, so that it wraps and can be read aloud. */
export function legendItems(spec: Spec): HTMLElement[] {
  if (spec.type !== "heat") {
    return legendLayers(spec.layers).map((layer) =>
      element("li", {}, swatch(layer, spec.layers), layer.name),
    );
  }
  const items = [element("li", {}, `Colour: ${spec.value.label}`)];
  if (spec.rows.some((row) => Object.keys(row.invalid).length > 0)) {
    items.push(element("li", {}, "× Not a valid setting"));
  }
  return items;
}
