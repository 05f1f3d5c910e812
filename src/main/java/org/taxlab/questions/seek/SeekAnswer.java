package org.taxlab.questions.seek;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.GoalSeek.Solution;
import org.taxlab.analysis.GoalSeek.Trial;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Reading;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Words and draws a goal seek. */
record SeekAnswer(Question question, GoalSeek.Result seek, boolean finished) implements Answer {
  @Override
  public String asked() {
    Series series = Phrases.series(seek.experiment());
    return "At which %s is %s %s %s?"
        .formatted(
            Phrases.name(Phrases.parameter(seek.experiment(), 0)),
            Phrases.object(series),
            ResultPlots.format(series, seek.target()),
            Phrases.when(seek.experiment()));
  }

  @Override
  public List<String> findings() {
    Solution solution = seek.solution();
    if (!finished) {
      return List.of("Searching: values tried so far, " + seek.trials().size() + ".");
    }
    return List.of(solution == null ? outOfReach(seek) : found(seek, solution));
  }

  @Override
  public boolean isNoteworthy() {
    return seek.solution() == null;
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(Caveat.all(seek.experiment().caveats()));
    Solution solution = seek.solution();
    if (solution == null) {
      return caveats;
    }
    if (!solution.unique()) {
      caveats.add(
          new Caveat(
              "The target is met again at a higher value. This is the lowest that was found."));
    }
    ParameterRange range = seek.experiment().ranges().get(0);
    Interval interval = solution.interval();
    if (interval.low() < interval.high()
        && (interval.contains(range.from()) || interval.contains(range.to()))) {
      caveats.add(
          new Caveat(
              "The interval stops at an end of the range that was searched, and may go further.",
              SeekQuestion.VARY));
    }
    return caveats;
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(Phrases.basis(seek.experiment()), Curves.bandNote(seek.experiment())));
  }

  @Override
  public List<ReadableTable> tables() {
    Series series = Phrases.series(seek.experiment());
    return List.of(
        new ReadableTable(
            "The values that were tried",
            List.of(
                Phrases.withSymbol(Phrases.parameter(seek.experiment(), 0)),
                series.label(),
                "Standard error"),
            seek.trials().stream()
                .map(
                    trial ->
                        List.of(
                            ReadableTable.Cell.number(trial.value()),
                            ReadableTable.Cell.of(series, trial.reading().mean()),
                            ReadableTable.Cell.of(series, trial.reading().standardError())))
                .toList()));
  }

  @Override
  public Data data() {
    return Data.of(StudyJson.of(seek), StudyTables.of(seek), scenario());
  }

  @Override
  public Optional<Candidate> recommended() {
    return Optional.ofNullable(seek.solution())
        .map(
            solution ->
                Curves.candidate(
                    question, seek.experiment(), List.of(Phrases.tidy(solution.value()))));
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

  @Override
  public List<AnswerFigure> figures() {
    Experiment experiment = seek.experiment();
    List<Double> values = seek.trials().stream().map(Trial::value).toList();
    List<Reading> readings = seek.trials().stream().map(Trial::reading).toList();
    // The trials lie far apart, so the line between them is only a guide.
    Plot.Builder plot =
        Curves.withBand(experiment, Phrases.series(experiment), findings().get(0), values, readings)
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
    return List.of(Curves.clickable(plot, question, experiment, values));
  }
}
