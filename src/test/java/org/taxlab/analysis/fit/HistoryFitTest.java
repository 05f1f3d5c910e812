package org.taxlab.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Interval;

class HistoryFitTest {
  /** At a true rate of 90%, fewer than 8 of 12 has a chance of 0.4% for each parameter. */
  @Test
  void intervalsHoldTheTruthOfSimulatedHistories() {
    CoverageStudy.Tally tally = CoverageStudy.run(12, 0.002);

    assertThat(tally.audits()).isGreaterThanOrEqualTo(8);
    assertThat(tally.imitations()).isGreaterThanOrEqualTo(8);
    assertThat(tally.poor()).isLessThanOrEqualTo(3);
  }

  @Test
  void aNormalLikelihoodGivesItsOwnIntervalsAndSpread() {
    // The first axis has standard deviation 0.1, and the second follows it to within 0.02.
    ToDoubleFunction<double[]> surface =
        at -> -(Math.pow((at[0] - 0.5) / 0.1, 2) + Math.pow((at[1] - at[0]) / 0.02, 2)) / 2;

    Profiles profiles = new Profiles(surface, 2, 2);
    List<double[]> draws = JointDraws.of(surface, profiles.plausible());

    assertThat(profiles.interval(0).low()).isCloseTo(0.5 - 0.196, within(0.002));
    assertThat(profiles.interval(1).high())
        .isCloseTo(0.5 + 1.96 * Math.hypot(0.1, 0.02), within(0.002));
    // With about 150 independent draws these are four standard errors.
    assertThat(rootMeanSquare(draws, at -> at[0] - 0.5)).isCloseTo(0.1, within(0.025));
    assertThat(rootMeanSquare(draws, at -> at[1] - at[0])).isCloseTo(0.02, within(0.005));
  }

  @Test
  void anAxisThatDoesNotMatterReachesBothEnds() {
    Profiles profiles = new Profiles(at -> -Math.pow((at[0] - 0.5) / 0.1, 2), 2, 2);

    assertThat(profiles.interval(1)).isEqualTo(new Interval(0, 1));
  }

  private static double rootMeanSquare(List<double[]> draws, ToDoubleFunction<double[]> value) {
    return Math.sqrt(draws.stream().mapToDouble(value).map(x -> x * x).average().orElseThrow());
  }
}
