package org.taxlab.questions.sweep;

import java.util.Arrays;
import java.util.List;
import org.taxlab.analysis.Sweep;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;

/** The means at the horizon on a grid of parameter values. */
public final class SweepQuestion implements QuestionType {

  public static final SweepQuestion TYPE = new SweepQuestion();

  public static final Option VARY =
      Option.of(
              "vary",
              Option.Kind.AXIS,
              "Setting to vary",
              "Evenly spaced values, such as audit.intensity=0.5:2:4. Repeat it for a grid.")
          .asRequired()
          .repeating();
  public static final Option SERIES =
      Option.of(
              "series",
              Option.Kind.SERIES,
              "Outcome",
              "Report these series only, such as gini,revenue (default: all).")
          .repeating();

  /** One more than a round number, so that the values themselves are round. */
  private static final Dial VALUES =
      new Dial(
          VARY.field(),
          "Values of a setting",
          2,
          question -> axes(question).stream().mapToInt(Sweep.Axis::count).max().orElse(0),
          (question, steps) ->
              question.withOptions(
                  question
                      .options()
                      .withAll(
                          VARY,
                          axes(question).stream()
                              .map(
                                  axis ->
                                      Assignment.text(
                                          axis.range().path(),
                                          axis.range().from(),
                                          axis.range().to(),
                                          Math.min(axis.count(), steps + 1)))
                              .toList())));

  private SweepQuestion() {}

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public String help() {
    return "Gives the means at the horizon on a grid of parameter values.";
  }

  @Override
  public List<Option> options() {
    return List.of(VARY, SERIES, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Dial> dials() {
    return List.of(Dial.PATHS, VALUES, Dial.HORIZON);
  }

  @Override
  public Computation prepare(Question question) {
    List<String> series =
        question.options().texts(SERIES).stream()
            .flatMap(keys -> Arrays.stream(keys.split(",", -1)))
            .map(String::strip)
            .filter(key -> !key.isEmpty())
            .toList();
    Sweep sweep = new Sweep(question.scenarioAsRun(), axes(question), series);
    return Computation.<Sweep.Result>of(
        sweep::check,
        (resources, progress) -> resources.run(sweep, progress),
        (result, finished) -> new SweepAnswer(question, result, finished));
  }

  private static List<Sweep.Axis> axes(Question question) {
    return Assignment.all(question.options(), VARY).stream().map(Assignment::axis).toList();
  }
}
