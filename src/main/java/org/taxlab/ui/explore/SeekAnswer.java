package org.taxlab.ui.explore;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.GoalSeek.Solution;
import org.taxlab.analysis.GoalSeek.Trial;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Reading;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Words and draws a goal seek. */
final class SeekAnswer {
  private SeekAnswer() {}

  static Answer partial(GoalSeek.Result seek) {
    return answer(seek, "Searching: values tried so far, " + seek.trials().size() + ".");
  }

  static Answer finished(GoalSeek.Result seek) {
    Solution solution = seek.solution();
    if (solution == null) {
      return answer(seek, outOfReach(seek)).finished(StudyTables.of(seek), List.of(), List.of());
    }
    ParameterRange range = seek.experiment().ranges().get(0);
    List<String> warnings = new ArrayList<>();
    if (!solution.unique()) {
      warnings.add("The target is met again at a higher value. This is the lowest that was found.");
    }
    Interval interval = solution.interval();
    if (interval.low() < interval.high()
        && (interval.contains(range.from()) || interval.contains(range.to()))) {
      warnings.add(
          "The interval stops at an end of the range that was searched, and may go further.");
    }
    return answer(seek, found(seek, solution))
        .finished(StudyTables.of(seek), Phrases.tidy(solution.value()), warnings);
  }

  private static String found(GoalSeek.Result seek, Solution solution) {
    Series series = Phrases.series(seek.experiment());
    Interval interval = solution.interval();
    List<String> numbers =
        Phrases.distinct(List.of(solution.value(), interval.low(), interval.high()));
    String doubt =
        interval.low() < interval.high()
            ? " (95% interval " + numbers.get(1) + " to " + numbers.get(2) + ")"
            : "";
    return "%s reaches %s at %s %s%s."
        .formatted(
            Phrases.subject(series),
            ResultPlots.format(series, seek.target()),
            Phrases.name(Phrases.parameter(seek.experiment(), 0)),
            doubt.isEmpty() ? NumberText.display(solution.value()) : numbers.get(0),
            doubt);
  }

  private static String outOfReach(GoalSeek.Result seek) {
    Series series = Phrases.series(seek.experiment());
    ParameterRange range = seek.experiment().ranges().get(0);
    String low = ResultPlots.format(series, seek.reachable().low());
    String high = ResultPlots.format(series, seek.reachable().high());
    String reach = low.equals(high) ? "stays at " + low : "only goes from " + low + " to " + high;
    return "%s is out of reach. %s %s with %s from %s."
        .formatted(
            ResultPlots.format(series, seek.target()),
            Phrases.subject(series),
            Double.isNaN(seek.reachable().low()) ? "is undefined" : reach,
            Phrases.name(Phrases.parameter(seek.experiment(), 0)),
            Phrases.span(range.from(), range.to()));
  }

  private static Answer answer(GoalSeek.Result seek, String headline) {
    Experiment experiment = seek.experiment();
    List<Double> values = seek.trials().stream().map(Trial::value).toList();
    List<Reading> readings = seek.trials().stream().map(Trial::reading).toList();
    // The trials lie far apart, so the line between them is only a guide.
    Plot.Builder plot =
        Curves.withBand(experiment, headline, values, readings)
            .points(
                "Values tried",
                Colour.MEAN,
                Plot.Symbol.CIRCLE,
                Curves.each(values, Double::doubleValue),
                Curves.each(readings, Reading::mean))
            .level("Target", Colour.EQUILIBRIUM, seek.target());
    Solution solution = seek.solution();
    if (solution != null) {
      Curves.highlight(plot, "Answer", solution.value(), solution.achieved().mean());
    }
    return Answer.of(
        experiment,
        headline,
        Phrases.paragraph(Phrases.basis(experiment), Curves.bandNote(experiment), Phrases.OPENS),
        List.of(new Answer.Figure(plot.build(), values.stream().map(Phrases::tidy).toList(), 1)));
  }
}
