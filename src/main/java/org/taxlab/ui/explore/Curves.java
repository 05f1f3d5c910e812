package org.taxlab.ui.explore;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Reading;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Draws an experiment's first series against its first parameter. */
final class Curves {
  private Curves() {}

  /**
   * The mean as a line, in a band that shows how well it is known, with the scenario's own value.
   */
  static Plot.Builder withBand(
      Experiment experiment, String summary, List<Double> values, List<Reading> readings) {
    ParameterRange range = experiment.ranges().get(0);
    String label = Phrases.series(experiment).label();
    Plot.Builder plot =
        Plot.builder(
            label + " by " + Phrases.name(Phrases.parameter(experiment, 0)),
            summary,
            Axis.of(Phrases.withSymbol(Phrases.parameter(experiment, 0)))
                .between(range.from(), range.to()),
            Axis.of(Phrases.series(experiment)));
    double[] xs = each(values, Double::doubleValue);
    if (experiment.isRandom()) {
      double errors = Interval.standardErrors(experiment.base().run().paths());
      plot.band(
          "95% interval of the mean",
          Colour.MEAN,
          xs,
          each(readings, reading -> reading.mean() - errors * reading.standardError()),
          each(readings, reading -> reading.mean() + errors * reading.standardError()));
    }
    double own = Phrases.parameter(experiment, 0).valueIn(experiment.base());
    return plot.line(
            experiment.isRandom() ? "Mean" : label, Colour.MEAN, xs, each(readings, Reading::mean))
        .mark(
            "This scenario",
            Colour.FLOW,
            range.from() <= own && own <= range.to() ? own : Double.NaN);
  }

  /** Adds a band of one standard deviation either side, within what the series can be. */
  static void addSpread(
      Plot.Builder plot, Series series, List<Double> values, List<Reading> readings) {
    plot.band(
        "Spread of paths (± 1 standard deviation)",
        Colour.NEUTRAL,
        each(values, Double::doubleValue),
        each(readings, reading -> Math.max(series.min(), reading.mean() - reading.sd())),
        each(readings, reading -> Math.min(series.max(), reading.mean() + reading.sd())));
  }

  /** Explains the band, if there is one. */
  static String bandNote(Experiment experiment) {
    return experiment.isRandom()
        ? "The 95% interval shows how well that mean is known, not how much paths vary, and may be thinner than the line."
        : "";
  }

  static Plot.Builder highlight(Plot.Builder plot, String name, double x, double y) {
    return plot.points(
        name, Colour.EQUILIBRIUM, Plot.Symbol.DIAMOND, new double[] {x}, new double[] {y});
  }

  static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
