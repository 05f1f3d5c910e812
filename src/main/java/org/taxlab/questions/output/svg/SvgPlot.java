package org.taxlab.questions.output.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.taxlab.ui.charts.Layer;
import org.taxlab.ui.charts.Unpacked;

/** Draws curves, bands and points. */
final class SvgPlot {
  private final Ticks x;
  private final Ticks y;
  private final Canvas canvas;

  private SvgPlot(Unpacked.Curves plot, Element svg) {
    x = Ticks.spanning(SvgChart.values(plot.layers(), "x"), plot.x());
    y = Ticks.covering(SvgChart.values(plot.layers(), "y", "low", "high"), plot.y());
    canvas = Canvas.withValues(svg, y, plot.y());
    canvas.valuesBelow(x, plot.x());
  }

  static void draw(Unpacked.Curves plot, Element svg) {
    SvgPlot drawing = new SvgPlot(plot, svg);
    Element area = drawing.canvas.area();
    Set<String> paths = new HashSet<>();
    for (Layer layer : plot.layers()) {
      if (layer.kind() == Layer.Kind.AREA) {
        double[] xs = layer.column("x");
        Pen.shade(area, layer, drawing.band(xs, new double[xs.length], layer.column("y")));
      }
      Element drawn = Pen.draw(area, layer, drawing.outline(layer));
      // Sample paths of one name would tangle, so all but the first are faint.
      if (layer.kind() == Layer.Kind.PATH && !paths.add(layer.name())) {
        drawn.attr("opacity", "0.4");
      }
    }
  }

  private String outline(Layer layer) {
    double[] xs = layer.column("x");
    double[] ys = layer.column("y");
    return switch (layer.kind()) {
      case LINE, DASHED, FAINT, PATH, AREA, BAR -> curve(xs, ys);
      case BAND -> band(xs, layer.column("low"), layer.column("high"));
      case CIRCLE, UP, DOWN, DIAMOND -> points(layer.kind(), xs, ys);
      case LEVEL -> canvas.line(0, y.fraction(ys[0]), 1, y.fraction(ys[0]));
      case MARK -> canvas.line(x.fraction(xs[0]), 0, x.fraction(xs[0]), 1);
      case PERIOD -> canvas.box(x.fraction(xs[0]), 0, x.fraction(xs[1]), 1);
    };
  }

  private String curve(double[] xs, double[] ys) {
    StringBuilder path = new StringBuilder();
    for (List<Integer> stretch : stretches(xs, ys)) {
      path.append('M');
      stretch.forEach(i -> path.append(at(xs[i], ys[i])));
      // A value between two gaps would otherwise not show.
      path.append(stretch.size() == 1 ? "m-1,0h2" : "");
    }
    return path.toString();
  }

  private String band(double[] xs, double[] low, double[] high) {
    StringBuilder path = new StringBuilder();
    for (List<Integer> stretch : stretches(xs, low, high)) {
      path.append('M');
      stretch.forEach(i -> path.append(at(xs[i], low[i])));
      Collections.reverse(stretch);
      stretch.forEach(i -> path.append(at(xs[i], high[i])));
      path.append('Z');
    }
    return path.toString();
  }

  private String points(Layer.Kind kind, double[] xs, double[] ys) {
    return stretches(xs, ys).stream()
        .flatMap(List::stream)
        .map(i -> Pen.symbol(kind, canvas.across(x.fraction(xs[i])), canvas.up(y.fraction(ys[i]))))
        .collect(Collectors.joining());
  }

  private String at(double xValue, double yValue) {
    return canvas.at(x.fraction(xValue), y.fraction(yValue));
  }

  /** The unbroken runs of positions at which every column is defined. */
  private static List<List<Integer>> stretches(double[]... columns) {
    List<List<Integer>> stretches = new ArrayList<>();
    boolean broken = true;
    for (int i = 0; i < columns[0].length; i++) {
      int position = i;
      boolean defined =
          Arrays.stream(columns).allMatch(column -> Double.isFinite(column[position]));
      if (defined) {
        if (broken) {
          stretches.add(new ArrayList<>());
        }
        stretches.get(stretches.size() - 1).add(i);
      }
      broken = !defined;
    }
    return stretches;
  }
}
