package org.taxlab.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Compared;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** With constant audits alone and next to no trade, lost tax decays like exp(−γδt). */
class MoneyFindingTest {

  private static final double YEARS = 10;
  private static final Accounts ACCOUNTS = new Accounts("GBP", 1e9, 2024, 0.03);
  private static final Audit AUDIT =
      new Audit(Rate.CONSTANT, 1, 0.1).withCost(0.05).withRecovery(2, 0.5);
  private static final Scenario BASELINE =
      PaperExample.COMBINED
          .withEconomy(PaperExample.ECONOMY.withTransaction(1e-6))
          .withAccounts(ACCOUNTS)
          .withImitation(null)
          .withAudit(AUDIT)
          .withRun(new RunSettings(YEARS, 11, 4000, 1));
  private static final Scenario DOUBLED =
      BASELINE.withAudit(AUDIT.withIntensity(2)).withName("More");

  private static double lostAtStart(int j) {
    Economy economy = BASELINE.economy();
    return ACCOUNTS.taxpayers()
        * economy.incomes().get(j)
        * economy.taxRates().get(j)
        * (1 - economy.sectorCompliance().get(1))
        * BASELINE.initial().get(j, 1);
  }

  private static double discountedDecay(double rate) {
    double total = rate + Math.log(1.03);
    return (1 - Math.exp(-total * YEARS)) / total;
  }

  /** Recoveries less the tax lost, discounted. */
  private static double receipts(double intensity) {
    double lost = lostAtStart(0) + lostAtStart(1) + lostAtStart(2);
    return lost * discountedDecay(0.1 * intensity) * (2 * 1.5 * 0.1 * intensity - 1);
  }

  private static String point(Scenario reform, String heading) {
    return Finding.all(Compared.run(BASELINE, reform)).get(0).points().stream()
        .filter(point -> point.heading().equals(heading))
        .findAny()
        .orElseThrow()
        .text();
  }

  /** Each tolerance is over four standard errors: a false alarm for under one seed in 1,000. */
  @Test
  void theReturnAndEachClassesTaxMatchTheClosedForm() {
    ComparisonResult result = Compared.run(BASELINE, DOUBLED);
    double exact = (receipts(2) - receipts(1)) / (ACCOUNTS.taxpayers() * 0.05 * discountedDecay(0));

    assertThat(new AuditReturn(result, 1).perUnit()).isCloseTo(exact, within(0.03 * exact));
    List<Series> classes = Topic.CLASS_TAXES.series(result);
    assertThat(classes).hasSize(3);
    for (int j = 0; j < 3; j++) {
      Effect effect = result.atHorizon(1, classes.get(j));
      assertThat(effect.difference())
          .isCloseTo(lostAtStart(j) * (Math.exp(-1) - Math.exp(-2)), within(2.2 * effect.margin()));
    }
    Finding finding = Finding.all(result).get(0);
    assertThat(finding.headline())
        .matches("“More” gains the treasury £\\S+ in all by 2034, .*3% a year.*");
    assertThat(String.join(" ", finding.details()))
        .containsPattern("in 2034, .*“Class 1” \\+£\\S+; ")
        .contains("Each £1 more spent brings in about £")
        .doesNotContain("revenue");
  }

  @Test
  void noReturnIsGivenWhereItWouldMislead() {
    String heading = "Return on audits";
    assertThat(point(BASELINE.withAudit(AUDIT.withRecovery(3, 0.5)), heading))
        .contains("hardly differs");
    assertThat(point(BASELINE.withAudit(AUDIT.withIntensity(1.002)), heading))
        .contains("hardly differs");
    assertThat(point(DOUBLED.withImitation(new Imitation(Rate.CONSTANT, 1, 0.1)), heading))
        .contains("changes more than audits");
  }

  @Test
  void accountsThatDifferAreNamedAndAReformWithoutThemIsToldInCompliance() {
    Scenario plain = BASELINE.withAudit(new Audit(Rate.CONSTANT, 2, 0.1)).withAccounts(null);
    Scenario dollars = DOUBLED.withAccounts(new Accounts("USD", 1e9, 2024, 0));
    ComparisonResult result = Compared.run(BASELINE, plain, dollars);

    assertThat(String.join(" ", Caveats.of(result.comparison())))
        .contains(
            "has no accounts", "currency “USD” instead of “GBP”, discount rate 0 instead of 0.03");
    assertThat(Finding.all(result).get(0).headline()).contains("raises mean compliance in 2034");
  }

  @Test
  void tinyAmountsAreWrittenOut() {
    Series gini = Compared.series(Series.GINI);
    assertThat(Amounts.of(BASELINE).gap(gini, 3.44e-6, 3)).isEqualTo("0.00000344");
  }
}
