package org.taxlab.questions.output.svg;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Layer;

/** How each kind of layer looks, in a drawing and in its legend. */
final class Pen {
  private static final double BAND_OPACITY = 0.17;

  /**
   * Beyond the first two, each scenario has its own dash, so that a grey print tells them apart.
   */
  private static final Map<Colour, String> OWN_DASH =
      Map.of(
          Colour.variant(2), "9 2 2 2",
          Colour.variant(3), "3 1.5",
          Colour.variant(4), "13 3",
          Colour.variant(5), "6 2 2 2 2 2");

  private Pen() {}

  /** Adds the path to the parent, in the layer's style. */
  static Element draw(Element parent, Layer layer, String path) {
    String colour = Palette.of(layer.colour());
    return switch (layer.kind()) {
      case LINE, AREA ->
          line(parent, path, colour, 1.8, OWN_DASH.getOrDefault(layer.colour(), "none"));
      case DASHED -> line(parent, path, colour, 1.4, OWN_DASH.getOrDefault(layer.colour(), "6 4"));
      case PATH -> line(parent, path, colour, 1, "none");
      case FAINT -> line(parent, path, colour, 6, "none").attr("opacity", "0.55");
      case LEVEL, MARK -> line(parent, path, colour, 1.4, "1.5 3");
      case BAND, PERIOD -> shade(parent, layer, path);
      case BAR, CIRCLE, UP, DOWN, DIAMOND -> Canvas.fill(parent, path, colour);
    };
  }

  static Element shade(Element parent, Layer layer, String path) {
    return Canvas.fill(parent, path, Palette.of(layer.colour())).attr("opacity", "" + BAND_OPACITY);
  }

  /** The outline of a point's symbol, around a place in the drawing. */
  static String symbol(Layer.Kind kind, double x, double y) {
    return "M"
        + Canvas.point(x, y)
        + switch (kind) {
          case UP -> "m0,-3.5 3.5,7h-7z";
          case DOWN -> "m0,3.5 3.5,-7h-7z";
          case DIAMOND -> "m0,-5 5,5 -5,5 -5,-5z";
          default -> "m-2.5,0a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0z";
        };
  }

  /** A list with a sample for each name, which shows all the layers that share the name. */
  static void legend(Element parent, List<Layer> layers) {
    Element list = parent.appendElement("ul").addClass("legend");
    for (String name : layers.stream().map(Layer::name).distinct().toList()) {
      Element item = list.appendElement("li");
      Element sample =
          item.appendElement("svg").attr("viewBox", "0 0 24 10").attr("aria-hidden", "true");
      Set<Layer.Kind> shown = EnumSet.noneOf(Layer.Kind.class);
      for (int i = 0; i < layers.size(); i++) {
        Layer layer = layers.get(i);
        if (layer.name().equals(name) && shown.add(layer.kind())) {
          // A band looks as strong as it does on top of the wider bands of its colour.
          layers.subList(0, i).stream()
              .filter(
                  under -> isBand(layer) && isBand(under) && under.colour().equals(layer.colour()))
              .forEach(under -> draw(sample, under, sample(under.kind())));
          draw(sample, layer, sample(layer.kind()));
        }
      }
      item.appendText(name);
    }
  }

  private static boolean isBand(Layer layer) {
    return layer.kind() == Layer.Kind.BAND;
  }

  private static String sample(Layer.Kind kind) {
    return switch (kind) {
      case BAND, BAR, PERIOD -> "M0,0h24v10h-24z";
      case CIRCLE, UP, DOWN, DIAMOND -> symbol(kind, 12, 5);
      case MARK -> "M12,0v10";
      default -> "M0,5h24";
    };
  }

  private static Element line(
      Element parent, String path, String colour, double width, String dash) {
    return Canvas.stroke(parent, path, colour, width).attr("stroke-dasharray", dash);
  }
}
