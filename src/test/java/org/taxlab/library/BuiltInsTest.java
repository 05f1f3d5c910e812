package org.taxlab.library;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.Compared.run;
import static org.taxlab.analysis.Compared.series;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.Workers;

/** Checks what the descriptions claim, with the seeds and paths that users get. */
class BuiltInsTest {
  private static final Series COMPLIANCE = series(Series.COMPLIANT_SHARE);

  @Test
  void namesAreUniqueAndEverythingIsDescribed() {
    assertThat(BuiltIns.scenarios()).extracting(Scenario::name).doesNotHaveDuplicates();
    assertThat(BuiltIns.scenarios()).noneMatch(scenario -> scenario.description().isBlank());
  }

  @Test
  void thePapersScenariosEndWhereTheirDescriptionsSay() {
    assertThat(compliance(PaperScenarios.flow())).isCloseTo(0.5, within(1e-12));
    assertThat(compliance(PaperScenarios.auditsConstant())).isGreaterThan(0.999);
    assertThat(compliance(PaperScenarios.auditsProportional())).isCloseTo(0.92, within(0.005));
    assertThat(compliance(PaperScenarios.imitationConstant())).isLessThan(0.001);
    assertThat(compliance(PaperScenarios.imitationProportional())).isCloseTo(0.08, within(0.005));
    assertThat(compliance(PaperScenarios.combinedConstant())).isCloseTo(0.5, within(0.01));
    assertThat(compliance(PaperScenarios.combinedMoreImitation())).isCloseTo(0.41, within(0.01));
  }

  /** The mean's standard error is 0.0007, so the tolerance is four of them. */
  @Test
  void theUsQuintilesHoldTheirSharesAndTheirCompliance() {
    Scenario us = UsQuintiles.scenario();
    for (int j = 0; j < 5; j++) {
      assertThat(Equilibrium.of(us).state().rowSum(j)).isCloseTo(0.2, within(1e-10));
      assertThat(atHorizon(us, Series.classShareKey(j)).mean()).isCloseTo(0.2, within(0.001));
    }
    assertThat(compliance(us)).isCloseTo(UsQuintiles.COMPLIANT_SHARE, within(0.003));
    assertThat(us.description()).contains("Data", "Assumed", "Calibrated");
  }

  /** The means are equal in theory, so a change of the random numbers fails this 1 time in 20. */
  @Test
  void rareAuditsGiveTheSameMeanAndNearlyTwiceTheSpread() {
    ComparisonResult result = run(WorkedComparisons.frequentOrThorough());
    assertThat(result.atHorizon(1, COMPLIANCE).verdict()).isEqualTo(Effect.Verdict.WITHIN_NOISE);
    assertThat(result.peak(1, COMPLIANCE)).isEmpty();
    double frequent = result.of(0).summary(COMPLIANCE.key()).sd()[100];
    assertThat(result.of(1).summary(COMPLIANCE.key()).sd()[100] / frequent).isBetween(1.8, 2.0);
  }

  @Test
  void targetedAndBlanketAuditsCostExactlyTheSameOnAverage() {
    for (Scenario scenario : WorkedComparisons.targetedOrBlanket().scenarios()) {
      Scenario few = scenario.withRun(scenario.run().withPaths(200));
      double perAudit =
          atHorizon(few, Series.AUDIT_COST).mean() / atHorizon(few, Series.AUDITS).mean();
      double auditsPerTime = requireNonNull(scenario.audit()).intensity();
      assertThat(perAudit * auditsPerTime).as(scenario.name()).isCloseTo(0.002, within(1e-12));
    }
  }

  @Test
  void targetingLowersComplianceAndPaysOnlyWhenAimedAtThePoor() {
    ComparisonResult result = run(WorkedComparisons.targetedOrBlanket());
    int rich = 1;
    int poor = 2;
    assertThat(result.atHorizon(rich, COMPLIANCE).high()).isLessThan(-0.05);
    assertThat(result.atHorizon(poor, COMPLIANCE).high()).isLessThan(-0.05);
    assertThat(result.atHorizon(rich, series("x_1_2")).low()).isGreaterThan(0.05);
    assertThat(result.atHorizon(poor, series("x_3_2")).low()).isGreaterThan(0.05);
    assertThat(result.atHorizon(rich, series(Series.NET_REVENUE)).high()).isNegative();
    assertThat(result.atHorizon(poor, series(Series.NET_REVENUE)).low()).isPositive();
  }

  @Test
  void aCrackdownReachesTwoThirdsAndThenFades() {
    ComparisonResult result = run(WorkedComparisons.temporaryCrackdown());
    List<Effect> effects = result.effects(1, COMPLIANCE);
    assertThat(effects.subList(0, 21)).allMatch(e -> e.verdict() == Effect.Verdict.UNCHANGED);
    assertThat(effects.get(40).baseline()).isCloseTo(0.5, within(0.01));
    assertThat(effects.get(40).reformed()).isCloseTo(2.0 / 3, within(0.01));
    assertThat(effects.get(100).difference()).isCloseTo(0, within(0.001));
  }

  private static double compliance(Scenario scenario) {
    return atHorizon(scenario, Series.COMPLIANT_SHARE).mean();
  }

  private static Estimate atHorizon(Scenario scenario, String key) {
    double rate = HorizonRun.candidateRate(List.of(scenario));
    return requireNonNull(HorizonRun.estimate(scenario, rate, Workers.serial()).get(key));
  }
}
