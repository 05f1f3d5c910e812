package org.taxlab.questions.sensitivity;

import java.util.List;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sensitivity;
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

/** Which of several settings an outcome depends on, by Sobol indices. */
public final class SensitivityQuestion implements QuestionType {

  public static final SensitivityQuestion TYPE = new SensitivityQuestion();

  public static final Option VARY =
      Option.of(
              "vary",
              Option.Kind.RANGE,
              "Setting",
              "A parameter and its range, such as audit.intensity=0.5:2. Repeat it for each.")
          .asRequired()
          .repeating();
  public static final Option SERIES =
      Option.of(
          "series",
          Option.Kind.SERIES,
          "Outcome",
          "The series (default: " + Series.COMPLIANT_SHARE + ").");
  public static final Option SAMPLES =
      Option.of(
          "samples",
          Option.Kind.WHOLE,
          "Samples",
          "Samples, each of 2 points and 1 more per parameter; best a power of 2 (default: "
              + Sensitivity.DEFAULT_SAMPLES
              + ").");

  private static final Dial SAMPLE_COUNT =
      new Dial(
          SAMPLES.field(),
          SAMPLES.label(),
          Sensitivity.MIN_SAMPLES,
          SensitivityQuestion::samples,
          (question, samples) -> question.with(SAMPLES, Integer.highestOneBit(samples)));

  private static final long BYTES_PER_POINT = 200;

  private SensitivityQuestion() {}

  @Override
  public String name() {
    return "sensitivity";
  }

  @Override
  public String help() {
    return "Gives first-order and total Sobol indices of a series' mean at the horizon. A point takes the scenario's paths, by default up to "
        + usualPaths()
        + ".";
  }

  @Override
  public List<Option> options() {
    return List.of(VARY, SERIES, SAMPLES, Options.PATHS, Options.SEED);
  }

  @Override
  public int usualPaths() {
    return Sensitivity.USUAL_PATHS;
  }

  @Override
  public List<Dial> dials() {
    return List.of(Dial.PATHS, SAMPLE_COUNT, Dial.HORIZON);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "sensitivity",
            Aim.EFFECT,
            "Rank the settings",
            "Which settings matter most?",
            SensitivityQuestion::prompts));
  }

  @Override
  public Computation prepare(Question question) {
    Sensitivity study =
        new Sensitivity(
            question.scenarioAsRun(),
            Assignment.all(question.options(), VARY).stream().map(Assignment::range).toList(),
            question.options().text(SERIES).orElse(Series.COMPLIANT_SHARE),
            samples(question));
    return Computation.<Sensitivity.Result>of(
            study::check,
            (resources, progress) -> resources.run(study, progress),
            (result, finished) -> new SensitivityAnswer(question, result, finished))
        .holding(study.size() * BYTES_PER_POINT);
  }

  private static int samples(Question question) {
    return question
        .options()
        .count(SAMPLES, Sensitivity.MIN_SAMPLES, Integer.MAX_VALUE)
        .orElse(Sensitivity.DEFAULT_SAMPLES);
  }

  private static List<Prompt> prompts(Suggestions suggest) {
    List<ParameterRange> ranges =
        suggest.usualSettings().stream().limit(3).map(suggest::around).toList();
    int pointsPerSample = ranges.size() + 2;
    int samples =
        suggest.size(ranges, size -> size * pointsPerSample, 256, 128, 64, Sensitivity.MIN_SAMPLES);
    return List.of(
        Prompt.of(SERIES, suggest.outcome(Series.TAX_GAP)),
        Prompt.of(VARY, ranges.stream().map(Assignment::text).toList())
            .ranging(Suggestions::around)
            .extensible(),
        Prompt.of(SAMPLES, samples)
            .atMost(16_384)
            .hinting("Random combinations of the settings. More give narrower intervals."),
        suggest
            .paths(ranges, samples * pointsPerSample, 64)
            .hinting("Random histories for each combination. A few are enough."));
  }
}
