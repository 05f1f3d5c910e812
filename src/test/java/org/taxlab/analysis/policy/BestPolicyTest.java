package org.taxlab.analysis.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.law.LawReferences;
import org.taxlab.model.Change;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

class BestPolicyTest {

  @ParameterizedTest
  @ValueSource(strings = {"law-paper", "law-tipping"})
  void theRuleComesNearTheBoundAndSpendsItsBudget(String name) {
    JsonNode expected = LawReferences.expected(name).get("bestPolicy");
    double allowed = expected.get("audits").asDouble();
    double bound = expected.get("noRuleExceeds").asDouble();

    BestPolicy.Result found =
        best(
            LawReferences.scenario(name),
            Objective.COMPLIANCE,
            expected.get("maxIntensity").asDouble(),
            allowed);

    assertThat(found.policy().value().value()).isBetween(bound - 0.003, bound + 1e-4);
    assertThat(found.bound()).isCloseTo(bound, within(5e-4));
    assertThat(found.policy().audits()).isBetween(0.99 * allowed, allowed);
    assertThat(found.steady().value().value())
        .isCloseTo(expected.get("steady").asDouble(), within(2e-4));
    assertSimulatesTo(found.policy());
  }

  @ParameterizedTest
  @ValueSource(doubles = {20})
  void aBudgetTooSmallToTipIsStillSpentWell(double allowed) {
    BestPolicy.Result found =
        best(LawReferences.scenario("law-tipping"), Objective.COMPLIANCE, 6, allowed);

    assertThat(found.policy().audits()).isBetween(0.99 * allowed, 1.0001 * allowed);
    assertThat(found.bound() - found.policy().value().value()).isBetween(0.0, 0.003);
  }

  @Test
  void otherReformsStayAndTimedIntensitiesGo() {
    Scenario scenario =
        LawReferences.scenario("law-paper")
            .withChanges(
                List.of(
                    Change.scaling(
                        20, 30, Map.of("audit.intensity", 9.0, "imitation.intensity", 2.0)),
                    Change.scaling(60, 70, Map.of("audit.effectiveness", 2.0))));

    BestPolicy.Result found = best(scenario, Objective.COMPLIANCE, 4, 50);

    for (Regime regime : found.policy().scenario().regimes()) {
      assertThat(regime.audit().intensity()).isLessThanOrEqualTo(4);
      assertThat(regime.imitation().intensity())
          .isEqualTo(regime.start() >= 20 && regime.start() < 30 ? 2 : 1);
      assertThat(regime.audit().effectiveness().mean())
          .isEqualTo(regime.start() >= 60 && regime.start() < 70 ? 0.2 : 0.1);
    }
    assertThat(found.bound() - found.policy().value().value()).isBetween(0.0, 0.003);
    assertSimulatesTo(found.policy());
  }

  @Test
  void moneyIsMeasuredOnFreshPathsAndBeatsEverySteadyIntensity() {
    Scenario tipping = LawReferences.scenario("law-tipping");
    Scenario scenario =
        tipping.withAudit(tipping.audit().withCost(0.002)).withRun(tipping.run().withPaths(1000));

    BestPolicy.Result found = best(scenario, Objective.NET_REVENUE, 6, Double.POSITIVE_INFINITY);

    assertThat(found.isExact()).isFalse();
    assertThat(found.bound()).isNaN();
    assertThat(found.gain().interval().low()).isPositive();
    for (double intensity : new double[] {0, 0.5, 1, 1.5, 2, 3, 6}) {
      assertThat(netRevenue(AuditRule.steady(intensity).applyTo(scenario)))
          .isLessThan(found.policy().value().value());
    }
    Interval interval = found.policy().value().interval();
    assertThat(netRevenue(found.policy().scenario()))
        .isCloseTo(found.policy().value().value(), within(2 * (interval.high() - interval.low())));
  }

  @Test
  void auditsThatCannotPayAreNotMade() {
    Scenario paper = LawReferences.scenario("law-paper");
    Scenario dear = paper.withAudit(paper.audit().withCost(10)).withRun(paper.run().withPaths(200));

    BestPolicy.Result found = best(dear, Objective.NET_REVENUE, 4, Double.POSITIVE_INFINITY);

    assertThat(found.policy()).isEqualTo(found.steady());
    assertThat(found.policy().audits()).isZero();
  }

  @Test
  void unequalWeightsAreSampledWithinTheBudget() {
    Scenario paper = LawReferences.scenario("law-paper");
    Scenario targeted =
        paper
            .withAudit(paper.audit().withClassWeights(List.of(0.5, 1.0, 1.0)))
            .withRun(paper.run().withPaths(1000));

    BestPolicy.Result found = best(targeted, Objective.COMPLIANCE, 4, 50);

    assertThat(found.isExact()).isFalse();
    assertThat(found.gain().interval().low()).isPositive();
    assertThat(found.policy().audits()).isCloseTo(50, within(1.5));
  }

  /** Seeded. The tolerances are at least five standard errors: a false alarm in 10⁶ seeds. */
  private static void assertSimulatesTo(BestPolicy.Outcome outcome) {
    Scenario scenario = outcome.scenario();
    Result run =
        Simulation.run(
            scenario.withRun(scenario.run().withSamples(201).withPaths(4000)),
            Workers.serial(),
            ProgressListener.none());
    double[] mean = run.summary(Series.COMPLIANT_SHARE).mean();
    Result.Summary audits = run.summary(Series.AUDITS);

    assertThat((Arrays.stream(mean).sum() - (mean[0] + mean[200]) / 2) / 200)
        .isCloseTo(outcome.value().value(), within(0.004));
    assertThat(audits.mean()[200])
        .isCloseTo(outcome.audits(), within(5 * audits.sd()[200] / Math.sqrt(4000)));
  }

  private static double netRevenue(Scenario scenario) {
    return HorizonRun.estimate(scenario, 0, Workers.serial()).get(Series.NET_REVENUE).mean();
  }

  private static BestPolicy.Result best(
      Scenario scenario, Objective objective, double ceiling, double allowed) {
    return new BestPolicy(scenario, objective, ceiling, allowed)
        .run(Budget.COMMAND_LINE, Workers.serial(), done -> {});
  }
}
