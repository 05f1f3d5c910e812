package org.taxlab.questions.output.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jsoup.nodes.Element;
import org.taxlab.ui.charts.Layer;
import org.taxlab.ui.charts.Unpacked;

/** Draws bars, which always rise or hang from zero. */
final class SvgBars {
  /** The part of a category's width that its bars take. */
  private static final double FILLED = 0.7;

  /** The set and the category are counted from 0. */
  private record Bar(int set, int category, double from, double to) {}

  private SvgBars() {}

  static void draw(Unpacked.Columns chart, Element svg) {
    List<Bar> bars = bars(chart);
    DoubleStream ends = bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to()));
    Ticks y =
        Ticks.covering(
            DoubleStream.concat(ends, SvgChart.values(chart.layers(), "low", "high")), chart.y());
    Canvas canvas = Canvas.withValues(svg, y, chart.y());
    canvas.namesBelow(chart.x());
    Element area = canvas.area();
    double slot = 1.0 / chart.x().names().size();
    double width = FILLED * slot / (chart.stacked() ? 1 : chart.layers().size());
    for (Bar bar : bars) {
      Layer layer = chart.layers().get(bar.set());
      double centre =
          slot * (bar.category() + (1 - FILLED) / 2)
              + width * (0.5 + (chart.stacked() ? 0 : bar.set()));
      double half = 0.46 * width;
      Pen.draw(
          area,
          layer,
          canvas.box(centre - half, y.fraction(bar.from()), centre + half, y.fraction(bar.to())));
      double[] lows = layer.column("low");
      if (lows.length > 0) {
        double low = y.fraction(lows[bar.category()]);
        double high = y.fraction(layer.column("high")[bar.category()]);
        if (Double.isFinite(low + high)) {
          String caps =
              "M%sm-3,0h6M%sm-3,0h6".formatted(canvas.at(centre, low), canvas.at(centre, high));
          Canvas.stroke(
              area, canvas.line(centre, low, centre, high) + caps, Palette.named("ink"), 1);
        }
      }
    }
  }

  private static List<Bar> bars(Unpacked.Columns chart) {
    List<Bar> bars = new ArrayList<>();
    double[] above = new double[chart.x().names().size()];
    double[] below = new double[above.length];
    for (int set = 0; set < chart.layers().size(); set++) {
      double[] values = chart.layers().get(set).column("y");
      for (int category = 0; category < values.length; category++) {
        double value = values[category];
        if (Double.isFinite(value)) {
          double[] stack = value < 0 ? below : above;
          bars.add(new Bar(set, category, stack[category], stack[category] + value));
          stack[category] += chart.stacked() ? value : 0;
        }
      }
    }
    return bars;
  }
}
