package org.taxlab.ui.compare;

import org.taxlab.io.report.Figure;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Turns the report's figures into the screen's charts. */
final class Plots {
  private Plots() {}

  static Plot of(Figure figure) {
    Axis y = axis(figure.y());
    Plot.Builder plot =
        Plot.builder(
            figure.title(),
            figure.summary(),
            axis(figure.x()),
            figure.kind() == Figure.Kind.DENSITIES ? y.fromZero() : y);
    for (Figure.Band band : figure.bands()) {
      plot.band(band.name(), Colour.variant(band.scenario()), band.xs(), band.low(), band.high());
    }
    if (figure.kind() == Figure.Kind.DIFFERENCES) {
      plot.level("No difference", Colour.NEUTRAL, 0);
    }
    for (Figure.Curve curve : figure.curves()) {
      Colour colour = Colour.variant(curve.scenario());
      // Every other curve is dashed, so that one lying on another lets it show through.
      if (curve.scenario() % 2 == 0) {
        plot.dashed(curve.name(), colour, curve.xs(), curve.ys());
      } else {
        plot.line(curve.name(), colour, curve.xs(), curve.ys());
      }
    }
    figure.reformTimes().forEach(time -> plot.mark("Timed reform", Colour.REFORM, time));
    return plot.build();
  }

  private static Axis axis(Figure.Scale scale) {
    return scale.percent() ? Axis.percent(scale.label()) : Axis.of(scale.label());
  }
}
