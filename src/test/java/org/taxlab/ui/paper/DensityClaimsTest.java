package org.taxlab.ui.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.paper.Stationarity;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * What the tour says about the stationary densities. Seeds are fixed. Under others, the two tests
 * that hold a distance against the estimated noise would each fail a few times in a hundred, and
 * the rest less than once in a thousand.
 */
class DensityClaimsTest {

  private static final List<String> KEYS = Groups.ALL.stream().map(Series::key).toList();
  private static final Stationarity STUDY = study(run -> run);

  @Test
  void earlyDensitiesDifferBeyondNoise() {
    for (String key : KEYS) {
      assertThat(STUDY.distanceOverTime(0, key, 0, 3))
          .isGreaterThan(2 * STUDY.noise(key).typical());
      assertThat(STUDY.distanceOverTime(1, key, 0, 1)).isGreaterThan(0.5);
    }
  }

  @Test
  void lateDensitiesNearlyCoincideWhateverTheStart() {
    for (String key : KEYS) {
      assertThat(DensitiesExhibit.late(STUDY, key))
          .hasSize(3)
          .allMatch(distance -> distance < 0.045);
      assertThat(DensitiesExhibit.between(STUDY, key))
          .hasSize(3)
          .allMatch(distance -> distance < 0.06);
    }
  }

  /**
   * For a kernel estimate of a normal density with Silverman's width h = 0.9σ·n^(-1/5), the
   * difference of two has variance 2f(x)/(2√π·n·h), so half its mean absolute integral is below.
   */
  @Test
  void theMeasuredNoiseIsWhatTheoryExpects() {
    double effectiveCount = 0.9 * Math.pow(10_000, 0.8);
    double integralOfRootDensity = Math.pow(8 * Math.PI, 0.25);
    double expected =
        0.5
            * Math.sqrt(2 / Math.PI / (Math.sqrt(Math.PI) * effectiveCount))
            * integralOfRootDensity;

    assertThat(STUDY.noise("x_1_1").typical()).isCloseTo(expected, within(0.005));
  }

  @Test
  void aTraceOfTheStartIsLeftAtTheHorizon() {
    assertThat(STUDY.noise("x_2_2").explains(STUDY.distanceBetweenStarts(0, 1, "x_2_2"))).isFalse();
    assertThat(STUDY.shift(1, "x_2_2").low()).isGreaterThan(STUDY.shift(0, "x_2_2").high());
  }

  @Test
  void theTraceIsGoneAtFourTimesTheHorizon() {
    Stationarity later =
        study(run -> run.withHorizon(400).withSamples(2).withDensityTimes(List.of(390.0, 400.0)));

    assertThat(later.distanceBetweenStarts(0, 1, "x_2_2")).isLessThan(later.noise("x_2_2").limit());
    assertThat(centre(later.shift(1, "x_2_2")))
        .isCloseTo(centre(later.shift(0, "x_2_2")), within(0.0015));
  }

  /** The expected shifts come from an independent implementation of the model. */
  @Test
  void theCompliantAreRicherThanAtEquilibriumAndTheMiddleClassHardlyShifts() {
    Map.of("x_1_1", -0.0065, "x_3_1", 0.0063, "x_1_2", 0.0063, "x_3_2", -0.0065)
        .forEach(
            (key, expected) -> {
              assertThat(centre(STUDY.shift(0, key))).isCloseTo(expected, within(0.002));
              assertThat(STUDY.shift(0, key).contains(STUDY.flowShift(0, key))).isFalse();
            });
    assertThat(centre(STUDY.shift(0, "x_2_1"))).isCloseTo(0, within(0.002));
    assertThat(centre(STUDY.shift(0, "x_2_2"))).isCloseTo(0, within(0.0025));
  }

  private static double centre(Interval interval) {
    return (interval.low() + interval.high()) / 2;
  }

  private static Stationarity study(UnaryOperator<RunSettings> change) {
    List<Scenario> starts =
        CombinedStops.DENSITIES.settings().stream()
            .map(Setting::scenario)
            .map(scenario -> scenario.withRun(change.apply(scenario.run())))
            .toList();
    try (Workers workers = Workers.threads(2)) {
      return Stationarity.study(starts, workers, ProgressListener.none());
    }
  }
}
