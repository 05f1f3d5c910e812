package org.taxlab.questions.sweep;

import java.util.List;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sweep;
import org.taxlab.model.Series;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;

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
                                          axis.range(), Math.min(axis.count(), steps + 1)))
                              .toList())));

  private static final long BYTES_PER_POINT = 160;
  private static final long BYTES_PER_READING = 48;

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
  public List<Offer> offers() {
    return List.of(
        new Offer(
                "curve",
                Aim.EFFECT,
                "Vary one setting",
                "How does an outcome change with one setting?",
                suggest -> prompts(suggest, 1, 1000, 21, 11, 5))
            .suiting(options -> options.all(VARY).size() < 2),
        new Offer(
            "map",
            Aim.EFFECT,
            "Vary two settings",
            "How do two settings act together?",
            suggest -> prompts(suggest, 2, 250, 11, 6, 3)));
  }

  @Override
  public Computation prepare(Question question) {
    List<String> series = question.options().seriesKeys(SERIES);
    Sweep sweep = new Sweep(question.scenarioAsRun(), axes(question), series);
    return Computation.<Sweep.Result>of(
            sweep::check,
            (resources, progress) -> resources.run(sweep, progress),
            (result, finished) -> new SweepAnswer(question, result, finished))
        .holding(
            sweep.size()
                * (BYTES_PER_POINT + BYTES_PER_READING * sweep.experiment().series().size()));
  }

  private static List<Sweep.Axis> axes(Question question) {
    return Assignment.all(question.options(), VARY).stream().map(Assignment::axis).toList();
  }

  private static List<Prompt> prompts(
      Suggestions suggest, int axes, int usualPaths, int... usualValues) {
    List<ParameterRange> ranges =
        suggest.usualSettings().stream().limit(axes).map(suggest::wide).toList();
    int values = suggest.size(ranges, size -> (int) Math.pow(size, axes), usualValues);
    Prompt vary =
        Prompt.of(VARY, ranges.stream().map(range -> Assignment.text(range, values)).toList());
    return List.of(
        Prompt.of(SERIES, suggest.outcome(Series.COMPLIANT_SHARE)),
        axes == 1
            ? vary.atMost(201)
            : vary.atMost(51).labelled("Setting across", "Setting upwards"),
        suggest.paths(ranges, (int) Math.pow(values, axes), usualPaths));
  }
}
