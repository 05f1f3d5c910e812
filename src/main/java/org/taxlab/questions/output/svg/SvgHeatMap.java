package org.taxlab.questions.output.svg;

import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Element;
import org.taxlab.ui.charts.Unpacked;

/** Draws a heat map with its scale of colours. */
final class SvgHeatMap {
  private static final int SCALE_STEPS = 30;

  private SvgHeatMap() {}

  static void draw(Unpacked.Cells map, Element svg) {
    Ticks scale =
        Ticks.spanning(
            map.layers().stream().flatMapToDouble(row -> Arrays.stream(row.cells())), map.value());
    Canvas canvas = new Canvas(svg, map.y().names(), 80);
    canvas.namesLeft(map.y());
    canvas.namesBelow(map.x());
    Element cells = svg.appendElement("g").attr("shape-rendering", "crispEdges");
    double width = 1.0 / map.x().names().size();
    double height = 1.0 / map.y().names().size();
    for (int row = 0; row < map.layers().size(); row++) {
      double[] values = map.layers().get(row).cells();
      for (int column = 0; column < values.length; column++) {
        double x = column * width;
        double y = row * height;
        String box = canvas.box(x, y, x + width, y + height);
        if (map.layers().get(row).invalid().containsKey(column)) {
          Canvas.fill(cells, box, Palette.named("grid"));
          canvas.text("×", canvas.across(x + width / 2), canvas.up(y + height / 2) + 3, "middle");
        } else if (Double.isFinite(values[column])) {
          Canvas.fill(cells, box, Palette.heat(scale.fraction(values[column])));
        }
      }
    }
    for (double step = 0; step < SCALE_STEPS; step++) {
      String box = canvas.box(1.03, step / SCALE_STEPS, 1.06, (step + 1) / SCALE_STEPS);
      Canvas.fill(cells, box, Palette.heat((step + 0.5) / SCALE_STEPS));
    }
    List<String> labels = scale.labels(map.value());
    for (int i = 0; i < labels.size(); i++) {
      double y = canvas.up(scale.fraction(scale.values().get(i)));
      canvas.text(labels.get(i), canvas.across(1.07), y + 3, "start");
    }
  }

  static void legend(Element parent, Unpacked.Cells map) {
    Element list = parent.appendElement("ul").addClass("legend");
    list.appendElement("li").text("Colour: " + map.value().label());
    if (map.layers().stream().anyMatch(row -> !row.invalid().isEmpty())) {
      list.appendElement("li").text("× Not a valid setting");
    }
  }
}
