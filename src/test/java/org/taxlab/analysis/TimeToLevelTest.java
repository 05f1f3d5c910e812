package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.distribution.continuous.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class TimeToLevelTest {
  private static final Scenario AUDITS_ALONE =
      ConstantRates.scenario(10_000, 1).withImitation(null);

  /**
   * From 50%, the ninth audit is the first to pass 80%, so the time follows a gamma law. The
   * tolerances are over four standard errors: under 1 false alarm in 10,000 seeds.
   */
  @Test
  void auditsAloneReachTheLevelAtTheNinthAudit() {
    GammaDistribution exact = new GammaDistribution(9, 1);
    double reached = exact.cumulativeProbability(ConstantRates.HORIZON);

    TimeToLevel.Result result = run(AUDITS_ALONE, 0.8);

    double never = result.distribution().shareNever();
    double margin = 1.96 * Math.sqrt(never * (1 - never) / 10_000);
    assertThat(never).isCloseTo(1 - reached, within(0.02));
    assertThat(result.neverInterval().low()).isCloseTo(never - margin, within(2e-4));
    assertThat(result.neverInterval().high()).isCloseTo(never + margin, within(2e-4));
    assertThat(result.distribution().quantiles()[2])
        .isCloseTo(exact.inverseCumulativeProbability(reached / 2), within(0.15));
  }

  @Test
  void levelThatNoPathReachesKeepsAnIntervalOfSomeWidth() {
    TimeToLevel.Result result = run(AUDITS_ALONE, 0.2);

    assertThat(result.distribution().shareNever()).isEqualTo(1);
    assertThat(result.neverInterval().low()).isBetween(0.999, 0.9999);
    assertThat(result.neverInterval().high()).isEqualTo(1);
  }

  @Test
  void withoutEventsThereIsNoDoubt() {
    assertThat(run(AUDITS_ALONE.withoutEvents(), 0.8).neverInterval())
        .isEqualTo(new Interval(1, 1));
    assertThat(run(AUDITS_ALONE, 0.5).neverInterval()).isEqualTo(new Interval(0, 0));
  }

  private static TimeToLevel.Result run(Scenario scenario, double level) {
    return new TimeToLevel(scenario, level)
        .run(Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }
}
