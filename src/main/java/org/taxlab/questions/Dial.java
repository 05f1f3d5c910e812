package org.taxlab.questions;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.taxlab.model.Quantity;
import org.taxlab.model.RunSettings;

/**
 * A setting that can be turned down to make a question smaller.
 *
 * @param field where it stands in a question file
 * @param least the lowest value at which the answer is still worth having
 * @param setter gives the question with about this value
 */
public record Dial(
    String field,
    String label,
    int least,
    ToDoubleFunction<Question> value,
    BiFunction<Question, Integer, Question> setter) {

  public static final Dial PATHS =
      new Dial(
          Options.PATHS.field(),
          "Paths",
          100,
          question -> question.scenarioAsRun().run().paths(),
          (question, paths) -> question.with(Options.PATHS, paths));

  /** One more than a round number, so that the times themselves are round. */
  public static final Dial OUTPUT_TIMES =
      ofRun(
          Quantity.SAMPLES,
          5,
          RunSettings::samples,
          (run, steps) -> run.withSamples(Math.min(run.samples(), steps + 1)));

  /** The latest ones stay. */
  public static final Dial DENSITY_TIMES =
      new Dial(
          "scenario.run.densityTimes",
          "Density times",
          1,
          question -> question.scenario().run().effectiveDensityTimes().length,
          (question, count) ->
              withRun(question, latestDensityTimes(question.scenario().run(), count)));

  public static final Dial HORIZON =
      ofRun(Quantity.HORIZON, 1, RunSettings::horizon, (run, horizon) -> run.withHorizon(horizon));

  /** Those of a question that keeps statistics at every output time. */
  public static final List<Dial> OVER_TIME = List.of(DENSITY_TIMES, PATHS, OUTPUT_TIMES, HORIZON);

  private static Dial ofRun(
      Quantity quantity,
      int least,
      ToDoubleFunction<RunSettings> value,
      BiFunction<RunSettings, Integer, RunSettings> setter) {
    return new Dial(
        "scenario." + quantity.path(),
        quantity.label(),
        least,
        question -> value.applyAsDouble(question.scenario().run()),
        (question, wanted) -> withRun(question, setter.apply(question.scenario().run(), wanted)));
  }

  private static Question withRun(Question question, RunSettings run) {
    return question.withScenario(question.scenario().withRun(run));
  }

  private static RunSettings latestDensityTimes(RunSettings run, int count) {
    double[] times = run.effectiveDensityTimes();
    return run.withDensityTimes(
        Arrays.stream(times).skip(Math.max(0, times.length - count)).boxed().toList());
  }
}
