package org.taxlab.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Compared;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Resources;
import org.taxlab.questions.fit.FitAnswer;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/** Holds the built-in countries to their tables, to the fit and to their notes. */
class CountriesTest {
  /** Row 20 of HMRC's table, which rounds to three digits. */
  @Test
  void theUksTaxDueIsHmrcsTotal() {
    Scenario uk = UnitedKingdom.scenario();
    assertThat(atStart(uk, Series.TAX_DUE)).isCloseTo(274_000e6, within(500e6));
    assertThat(uk.accounts().taxpayers()).isCloseTo(36_700e3, within(50e3));
    assertThat(atStart(uk, Series.LOST_SHARE)).isCloseTo(0.064, within(1e-12));
  }

  /** The row "All returns" less the row "No adjusted gross income", in rounded thousands. */
  @Test
  void theUsTaxDueIsTheIrssTotal() {
    Scenario us = UsReturns.scenario();
    assertThat(atStart(us, Series.TAX_DUE))
        .isCloseTo((2_139_922_072L - 128_418) * 1e3, within(9e3));
    assertThat(us.accounts().taxpayers()).isCloseTo(161_336_659 - 3_254_225, within(9.0));
  }

  /** The compliant share's standard error is about 0.0003, a tenth of the tolerance. */
  @Test
  void classesKeepTheirSizesAndTheUsItsCompliance() {
    for (Scenario country : List.of(UnitedKingdom.scenario(), UsReturns.scenario())) {
      double[] due = mean(country, Series.TAX_DUE);
      assertThat(due[20]).isCloseTo(due[0], withinPercentage(0.1));
    }
    assertThat(mean(UsReturns.scenario(), Series.COMPLIANT_SHARE)[20])
        .isCloseTo(0.7, within(0.003));
  }

  @Test
  void theUksValuesAndDrawsAreThoseOfTheFit() {
    FitAnswer fit =
        (FitAnswer)
            UnitedKingdom.history()
                .ask(new Resources(Budget.COMMAND_LINE, Workers.serial()), ProgressListener.none());
    Scenario uk = UnitedKingdom.scenario();

    assertThat(fit.findings().get(0)).doesNotContain("poor");
    assertThat(uk.audit().intensity())
        .isCloseTo(fit.fitted().audit().intensity(), withinPercentage(1));
    assertThat(uk.imitation().intensity())
        .isCloseTo(fit.fitted().imitation().intensity(), withinPercentage(1));
    assertThat(uk.initial().columnSum(0))
        .isCloseTo(fit.fitted().initial().columnSum(0), within(1e-9));
    assertThat(uk.accounts()).isEqualTo(fit.fitted().accounts());
    for (int parameter = 0; parameter < 2; parameter++) {
      int position = parameter;
      double[] kept =
          UnitedKingdom.draws().stream()
              .mapToDouble(
                  draw -> Double.parseDouble(draw.split(",", -1)[position].split("=", -1)[1]))
              .toArray();
      for (double percent : new double[] {5, 50, 95}) {
        assertThat(StatUtils.percentile(kept, percent))
            .isCloseTo(
                StatUtils.percentile(fit.result().drawsOf(parameter), percent),
                withinPercentage(10));
      }
    }
  }

  @Test
  void twiceTheAuditsHalveTheGapAndPay() {
    Comparison comparison = UnitedKingdom.moreAudits();
    ComparisonResult result = Compared.run(comparison);
    Effect gap = result.atHorizon(1, Series.named(comparison.baseline(), "", Series.LOST_SHARE));
    assertThat(gap.baseline()).isCloseTo(0.06, within(0.005));
    assertThat(gap.reformed()).isCloseTo(0.03, within(0.005));
    assertThat(result.atHorizon(1, Series.named(comparison.baseline(), "", Series.TREASURY)).low())
        .isPositive();
  }

  private static double atStart(Scenario scenario, String key) {
    return mean(scenario.withRun(scenario.run().withPaths(1)), key)[0];
  }

  private static double[] mean(Scenario scenario, String key) {
    return Simulation.run(scenario, Workers.serial(), ProgressListener.none()).summary(key).mean();
  }
}
