package org.taxlab.questions.sensitivity;

import java.util.List;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.model.Series;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;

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
        (result, finished) -> new SensitivityAnswer(question, result, finished));
  }

  private static int samples(Question question) {
    return question
        .options()
        .count(SAMPLES, Sensitivity.MIN_SAMPLES, Integer.MAX_VALUE)
        .orElse(Sensitivity.DEFAULT_SAMPLES);
  }
}
