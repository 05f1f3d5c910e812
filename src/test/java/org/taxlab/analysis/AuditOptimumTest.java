package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.ConstantRates.HORIZON;
import static org.taxlab.analysis.ConstantRates.JUMP;
import static org.taxlab.analysis.ConstantRates.START;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Flow;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * With payments so small that nobody changes class, revenue is proportional to 1 + c, so mean net
 * revenue has a closed form.
 */
class AuditOptimumTest {
  private static final double PAYMENT = 1e-6;
  private static final double REVENUE_AT_START =
      new Flow(PaperExample.ECONOMY.withTransaction(PAYMENT))
          .indicators(PaperExample.UNIFORM)
          .get(Series.REVENUE);
  private static final double COST = 0.05 * REVENUE_AT_START;

  /** About 70 comparisons at 4.5 standard errors: under 1 false alarm in 1,000 seeds. */
  @Test
  void curveAndOptimumMatchTheClosedForm() {
    AuditOptimum.Result result = run(new AuditOptimum(frozenEconomy(2000, 1), COST, 0, 8));

    for (AuditOptimum.Trial trial : result.curve()) {
      assertNear(trial.netRevenue(), exactNetRevenue(trial.intensity()));
      assertNear(trial.auditCost(), COST * trial.intensity() * HORIZON);
      assertNear(
          trial.compliantShare(), ConstantRates.meanCompliance(trial.intensity(), 1, HORIZON));
    }
    Interval interval = result.optimum().interval();
    assertThat(exactOptimum()).isBetween(interval.low(), interval.high());
    assertThat(interval.high() - interval.low()).isLessThan(1.2);
    assertThat(result.optimum().best().intensity()).isCloseTo(exactOptimum(), within(0.3));
  }

  @Test
  void freeAuditsAreBestAtTheTopAndDearOnesAtTheBottom() {
    Scenario scenario = frozenEconomy(300, 1);

    assertThat(run(new AuditOptimum(scenario, 0, 0, 4)).optimum().best().intensity()).isEqualTo(4);
    assertThat(run(new AuditOptimum(scenario, 100 * COST, 0, 4)).optimum().best().intensity())
        .isZero();
  }

  @Test
  void scenarioWithoutAuditsIsRefused() {
    assertThatThrownBy(() -> new AuditOptimum(frozenEconomy(10, 1).withAudit(null), COST, 0, 4))
        .hasMessageStartingWith("audit is absent");
  }

  static Scenario frozenEconomy(int paths, long seed) {
    Scenario scenario = ConstantRates.scenario(paths, seed);
    return scenario
        .withEconomy(scenario.economy().withTransaction(PAYMENT))
        .withAudit(scenario.audit().withCost(COST));
  }

  static double exactNetRevenue(double intensity) {
    double rate = JUMP * (intensity + 1);
    double limit = intensity / (intensity + 1);
    double compliantTime = limit * HORIZON + (START - limit) * -Math.expm1(-rate * HORIZON) / rate;
    return REVENUE_AT_START * (HORIZON + compliantTime) / (1 + START) - COST * intensity * HORIZON;
  }

  static double exactOptimum() {
    return IntStream.range(0, 8000)
        .mapToObj(i -> i / 1000.0)
        .max(Comparator.comparingDouble(AuditOptimumTest::exactNetRevenue))
        .orElseThrow();
  }

  private static void assertNear(Reading reading, double exact) {
    assertThat(reading.mean()).isCloseTo(exact, within(4.5 * reading.standardError()));
  }

  private static AuditOptimum.Result run(AuditOptimum search) {
    return search.run(Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }
}
