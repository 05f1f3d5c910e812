package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * Holds events and levers against closed forms. Each of about 20 comparisons allows 4.5 standard
 * errors, so a sound engine fails for about 1 seed in 7,000.
 */
class EventLawTest {
  private static final Audit AUDIT = new Audit(Rate.CONSTANT, 0.3, 0.1);
  private static final Imitation IMITATION = new Imitation(Rate.CONSTANT, 0.1, 0.1);
  private static final Scenario CONSTANT =
      Runs.combined(8000).withAudit(AUDIT).withImitation(IMITATION);

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void meanComplianceRelaxesAndFollowsATemporaryCrackdown(double candidateRate) {
    Scenario crackdown =
        CONSTANT.withChanges(
            List.of(
                new Change(60, AUDIT.withIntensity(2), null, List.of()),
                new Change(80, AUDIT, null, List.of())));

    var atHorizon = HorizonRun.estimate(crackdown, candidateRate, Workers.serial());

    assertAgrees(
        atHorizon.get(Series.COMPLIANT_SHARE),
        relax(relax(relax(0.5, 0.03, 0.01, 60), 0.2, 0.01, 20), 0.03, 0.01, 20));
    assertAgrees(atHorizon.get(Series.AUDITS), 0.3 * 80 + 2 * 20);
    assertAgrees(atHorizon.get(Series.IMITATIONS), 10);
  }

  @Test
  void randomSizesHaveTheMeanAndVarianceOfTheirDistributions() {
    assertSecondMoment(new JumpSize.Uniform(0, 0.2), 0.1, 0.04 / 3);
    assertSecondMoment(new JumpSize.Beta(0.5, 4.5), 0.1, 0.5 * 1.5 / (5 * 6));
  }

  @Test
  void targetedAuditsLeaveOtherClassesAloneAndCostLess() {
    Scenario targeted =
        CONSTANT
            .withImitation(null)
            .withAudit(AUDIT.withClassWeights(List.of(0.0, 0.5, 1.0)).withCost(2));

    SamplePath.Event audit = Runs.path(targeted, 0).events().get(0);

    assertThat(audit.after().row(0)).isEqualTo(audit.before().row(0));
    assertThat(audit.after().get(1, 1)).isCloseTo(0.95 * audit.before().get(1, 1), within(1e-15));
    assertThat(audit.valueBefore(Series.NET_REVENUE) - audit.valueAfter(Series.NET_REVENUE))
        .isCloseTo(2 * (0.5 * audit.before().rowSum(1) + audit.before().rowSum(2)), within(1e-14));
  }

  @Test
  void reformChangesNothingBeforeItsTime() {
    Scenario reformed =
        CONSTANT.withChanges(List.of(new Change(50, AUDIT.withIntensity(3), null, List.of())));

    double[] before = Runs.path(CONSTANT, 3).values(Series.AUDITS);
    double[] after = Runs.path(reformed, 3).values(Series.AUDITS);

    assertThat(after).startsWith(Arrays.copyOf(before, 51));
    assertThat(after[100]).isGreaterThan(before[100]);
  }

  @Test
  void pairedDifferenceAgreesWithTheClosedFormAndIsZeroAgainstItself() {
    Scenario reform = CONSTANT.withAudit(AUDIT.withIntensity(0.45));

    PairedResult paired =
        PairedRun.run(
            List.of(CONSTANT, reform, CONSTANT), Workers.serial(), ProgressListener.none());

    PairedResult.Difference gain = paired.differences().get(0).get(Series.COMPLIANT_SHARE);
    assertAgrees(
        new Estimate(gain.mean()[100], gain.sd()[100], paired.paths()),
        relax(0.5, 0.045, 0.01, 100) - relax(0.5, 0.03, 0.01, 100));
    assertThat(paired.differences().get(1)).containsKeys("x_3_2", "classShare_3", "gini");
    paired.differences().get(1).values().forEach(none -> assertThat(none.mean()).containsOnly(0));
  }

  @Test
  void timeToALevelIsTheTimeOfTheAuditThatCrossesIt() {
    // From one half, 5 audits of effectiveness 0.1 pass 70%, and the fifth comes at a gamma time.
    Scenario audits =
        CONSTANT.withImitation(null).withRun(CONSTANT.run().withHorizon(20).withSamples(5));

    var hits = HittingTimes.run(audits, 0.7, Workers.serial(), ProgressListener.none());

    for (int t = 1; t < 5; t++) {
      double reached = 1 - new PoissonDistribution(0.3 * hits.times()[t]).cumulativeProbability(4);
      assertAgrees(
          new Estimate(hits.shareReached()[t], Math.sqrt(reached * (1 - reached)), 8000), reached);
    }
    PoissonDistribution byHorizon = new PoissonDistribution(6);
    assertAgrees(
        hits.time(),
        5
            / 0.3
            * (1 - byHorizon.cumulativeProbability(5))
            / (1 - byHorizon.cumulativeProbability(4)));
  }

  /** The evading share is a product of Poisson-many factors 1 − δ. */
  private static void assertSecondMoment(JumpSize size, double mean, double meanSquare) {
    Scenario scenario =
        CONSTANT
            .withImitation(null)
            .withAudit(AUDIT.withEffectiveness(size))
            .withRun(CONSTANT.run().withHorizon(10).withPaths(40_000));

    Estimate compliant =
        HorizonRun.estimate(scenario, 0, Workers.serial()).get(Series.COMPLIANT_SHARE);

    double evading = 0.5 * Math.exp(-3 * mean);
    assertAgrees(compliant, 1 - evading);
    double sd = Math.sqrt(0.25 * Math.exp(3 * (meanSquare - 2 * mean)) - evading * evading);
    assertThat(compliant.sd()).isCloseTo(sd, within(4.5 * compliant.standardError()));
  }

  private static double relax(double start, double up, double down, double time) {
    double limit = up / (up + down);
    return limit + (start - limit) * Math.exp(-(up + down) * time);
  }

  private static void assertAgrees(Estimate estimate, double exact) {
    assertThat(estimate.mean()).isCloseTo(exact, within(4.5 * estimate.standardError()));
  }
}
