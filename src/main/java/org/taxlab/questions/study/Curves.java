package org.taxlab.questions.study;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Reading;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Question;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Draws a series against an experiment's first parameter. */
public final class Curves {
  private Curves() {}

  /**
   * The mean as a line, in a band that shows how well it is known, with the scenario's own value.
   */
  public static Plot.Builder withBand(
      Experiment experiment,
      Series series,
      String summary,
      List<Double> values,
      List<Reading> readings) {
    ParameterRange range = experiment.ranges().get(0);
    String label = series.label();
    Plot.Builder plot =
        Plot.builder(
            label + " by " + Phrases.name(Phrases.parameter(experiment, 0)),
            summary,
            Axis.of(Phrases.withSymbol(Phrases.parameter(experiment, 0)))
                .between(range.from(), range.to()),
            Axis.of(experiment.base(), series));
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
  public static void addSpread(
      Plot.Builder plot, Series series, List<Double> values, List<Reading> readings) {
    plot.band(
        "Spread of paths (± 1 standard deviation)",
        Colour.NEUTRAL,
        each(values, Double::doubleValue),
        each(readings, reading -> Math.max(series.min(), reading.mean() - reading.sd())),
        each(readings, reading -> Math.min(series.max(), reading.mean() + reading.sd())));
  }

  /** Explains the band, if there is one. */
  public static String bandNote(Experiment experiment) {
    return experiment.isRandom()
        ? "The 95% interval shows how well that mean is known, not how much paths vary, and may be thinner than the line."
        : "";
  }

  public static Plot.Builder highlight(Plot.Builder plot, String name, double x, double y) {
    return plot.points(
        name, Colour.EQUILIBRIUM, Plot.Symbol.DIAMOND, new double[] {x}, new double[] {y});
  }

  public static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  /** The scenario at a point of the experiment, with the asker's own number of paths. */
  public static Candidate candidate(Question question, Experiment experiment, List<Double> values) {
    Scenario point = experiment.scenarioAt(values);
    return new Candidate(
        point.withRun(point.run().withPaths(question.scenario().run().paths())),
        Phrases.settings(Phrases.parameters(experiment), values),
        question.scenario());
  }

  /** A plot whose first line has a point for each of these values of the first parameter. */
  public static AnswerFigure clickable(
      Plot.Builder plot, Question question, Experiment experiment, List<Double> values) {
    return new AnswerFigure(
        plot.build(),
        (column, row) ->
            column >= 0 && column < values.size()
                ? Optional.of(
                    candidate(question, experiment, List.of(Phrases.tidy(values.get(column)))))
                : Optional.empty());
  }
}
