package org.taxlab.io.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.Measures;
import org.taxlab.model.Accounts;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * What each extra unit spent on audits brings in, for a reform that shares accounts with the
 * baseline.
 */
record AuditReturn(ComparisonResult result, int reform) {

  /** Below this part of the baseline's spending, a difference is too small to divide by. */
  private static final double NEAR_ZERO = 0.01;

  /** So is one whose interval reaches further than this part of it. */
  private static final double TOO_NOISY = 0.5;

  String inWords() {
    Effect spending = effect(Series.AUDIT_SPENDING);
    Amounts amounts = Amounts.of(result);
    double extra = Math.abs(spending.difference());
    if (spending.baseline() == 0 && spending.reformed() == 0) {
      return "Nothing is spent on audits here, so no return is given. While audits are free, more of them always seem to pay.";
    }
    if (!(extra > NEAR_ZERO * spending.baseline() && spending.margin() < TOO_NOISY * extra)) {
      return "Audit spending hardly differs, or not beyond noise, so no return is given.";
    }
    boolean more = spending.difference() > 0;
    String spent =
        "Audits cost %s %s %s%s."
            .formatted(
                amounts.size(spending),
                more ? "more" : "less",
                amounts.when(spending.series(), spending.time()),
                isDiscounted(amounts.measures())
                    ? ", or "
                        + amounts.measures().money(Math.abs(discountedSpending()), 3)
                        + " when discounted"
                    : "");
    if (!changesAuditsAlone()) {
      return spent + " No return is given, since the reform changes more than audits.";
    }
    Measures measures = amounts.measures();
    double perUnit = perUnit();
    // Each error at its worst, since the two are not independent.
    double margin =
        effect(Series.TREASURY).margin() / Math.abs(discountedSpending())
            + Math.abs(perUnit - 1) * spending.margin() / extra;
    return "%s Each %s %s %s about %s (sampling error ±%s) in tax, back tax and fines within that time%s; %s would break even."
        .formatted(
            spent,
            measures.money(1),
            more ? "more spent" : "saved",
            more == (perUnit >= 0) ? "brings in" : "loses",
            inCents(measures, Math.abs(perUnit)),
            inCents(measures, Math.max(0.01, margin)),
            isDiscounted(measures) ? ", with both sides discounted" : "",
            measures.money(1));
  }

  private static String inCents(Measures measures, double amount) {
    return measures.currencySign() + String.format(Locale.ROOT, "%,.2f", amount);
  }

  private static boolean isDiscounted(Measures measures) {
    return measures.accounts() != null && measures.accounts().discountRate() > 0;
  }

  /** Extra receipts over extra spending, both discounted. */
  double perUnit() {
    return 1 + effect(Series.TREASURY).difference() / discountedSpending();
  }

  /** Spending is taken to be even between two output times. */
  private double discountedSpending() {
    Accounts accounts = requireNonNull(result.comparison().baseline().accounts());
    double[] times = result.paired().times();
    double[] spent = result.difference(reform, series(Series.AUDIT_SPENDING)).mean();
    double sum = 0;
    for (int i = 1; i < times.length; i++) {
      double decay = accounts.continuousRate() * (times[i] - times[i - 1]);
      double average = decay == 0 ? 1 : -StrictMath.expm1(-decay) / decay;
      sum += (spent[i] - spent[i - 1]) * accounts.discount(times[i - 1]) * average;
    }
    return sum;
  }

  private boolean changesAuditsAlone() {
    return besidesAudits(result.of(0).scenario())
        .equals(besidesAudits(result.of(reform).scenario()));
  }

  /** The start, the accounts, and each change of the other rules with its time. */
  private static List<Object> besidesAudits(Scenario scenario) {
    List<Object> rest =
        new ArrayList<>(List.of(scenario.initial(), requireNonNull(scenario.accounts())));
    List<Object> inForce = List.of();
    for (Regime regime : scenario.regimes()) {
      List<Object> rules = List.of(regime.economy(), regime.imitation());
      if (!rules.equals(inForce)) {
        rest.add(List.of(regime.start(), rules));
        inForce = rules;
      }
    }
    return rest;
  }

  private Effect effect(String key) {
    return result.atHorizon(reform, series(key));
  }

  private Series series(String key) {
    return Series.named(result.comparison().baseline(), "series", key);
  }
}
