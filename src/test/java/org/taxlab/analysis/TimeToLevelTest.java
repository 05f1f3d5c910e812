package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.model.Rate.CONSTANT;

import java.util.List;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Faults;
import org.taxlab.simulation.HittingTimes.Prospect;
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
    TimeToLevel.Result result = run(AUDITS_ALONE, 0.999);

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

  /** At effectiveness 0.99 the evading share even underflows to 0 within the horizon. */
  @ParameterizedTest
  @CsvSource({"1, 0.5", "10, 0.99"})
  void allOrNoneIsOnlyApproachedByPartialEvents(double intensity, double size) {
    Scenario rising = few("level-never-reached").withAudit(new Audit(CONSTANT, intensity, size));
    Scenario falling =
        rising.withAudit(null).withImitation(new Imitation(CONSTANT, intensity, size));

    for (TimeToLevel.Result result : List.of(run(rising, 1), run(falling, 0))) {
      assertThat(result.prospect()).isEqualTo(Prospect.ONLY_APPROACHED);
      assertThat(result.distribution().shareNever()).isEqualTo(1);
      assertThat(result.neverInterval()).isEqualTo(new Interval(1, 1));
    }
    assertThat(run(rising, 0.2).prospect()).isEqualTo(Prospect.NO_MECHANISM);
    assertThat(run(rising, 0.2).neverInterval()).isEqualTo(new Interval(1, 1));
  }

  /** The mean wait is 1, with a standard error of 0.022: 1 false alarm in 100,000 seeds. */
  @Test
  void allIsReachedAtTheFirstAuditThatCatchesEveryoneAndNotBefore() {
    Change thorough = new Change(70, new Audit(CONSTANT, 1, 1), null, List.of());

    TimeToLevel.Result result = run(few("level-never-reached").withChanges(List.of(thorough)), 1);

    assertThat(result.distribution().time().mean()).isCloseTo(71, within(0.1));
  }

  /** Halving 1/2 takes 49 events to get to 2⁻⁵⁰, and so a time of 49 ± 0.16; 4.4 errors. */
  @Test
  void levelsBesideTheEndsAreNotMetByRounding() {
    double tiny = 0x1p-50;

    assertThat(run(few("level-never-reached"), 1 - tiny).distribution().time().mean())
        .isCloseTo(49, within(0.7));
    Scenario falling = few("level-never-reached").withAudit(null);
    assertThat(
            run(falling.withImitation(new Imitation(CONSTANT, 1, 0.5)), tiny)
                .distribution()
                .time()
                .mean())
        .isCloseTo(49, within(0.7));
  }

  private static Scenario few(String fault) {
    Scenario scenario = Faults.scenario(fault);
    return scenario.withRun(scenario.run().withPaths(2000));
  }

  private static TimeToLevel.Result run(Scenario scenario, double level) {
    return new TimeToLevel(scenario, level)
        .run(Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }
}
