package org.taxlab.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bookkeeping beside the model, which moves nobody. With it, a unit of time is a year and incomes
 * are yearly.
 *
 * @param currency a code such as {@code GBP}, or any short name; empty if unknown
 * @param firstYear the calendar year at time 0; null to count years from 0
 * @param discountRate a year
 */
public record Accounts(
    String currency, double taxpayers, @Nullable Integer firstYear, double discountRate) {
  public static final int MAX_CURRENCY_LENGTH = 12;

  static final Group SHAPE =
      new Group(
          Accounts.class,
          Field.of(
                  "currency",
                  "Currency",
                  "The currency of the incomes, such as USD, GBP or EUR.",
                  new Shape.Text(MAX_CURRENCY_LENGTH))
              .optional(""),
          Field.number(Quantity.TAXPAYERS),
          Field.number(Quantity.FIRST_YEAR).optional(null),
          Field.number(Quantity.DISCOUNT_RATE).optional(0.0));

  public Accounts {
    Checks checks = new Checks();
    checks.shortText("accounts.currency", currency, MAX_CURRENCY_LENGTH);
    checks.inRange(Quantity.TAXPAYERS, taxpayers);
    if (firstYear != null) {
      checks.inRange(Quantity.FIRST_YEAR, firstYear);
    }
    checks.inRange(Quantity.DISCOUNT_RATE, discountRate);
    checks.throwIfAny();
  }

  /** Accounts with no currency, no calendar and no discounting. */
  public Accounts(double taxpayers) {
    this("", taxpayers, null, 0);
  }

  /** The rate ρ for which {@link #discount} is exp(−ρt). */
  public double continuousRate() {
    return StrictMath.log1p(discountRate);
  }

  /** What a unit of money at this time is worth at time 0. */
  public double discount(double time) {
    return StrictMath.exp(-continuousRate() * time);
  }

  /**
   * The tax due, paid and lost in a year spent in this state, and the share lost, by series key.
   */
  public Map<String, Double> yearly(Economy economy, Matrix state) {
    double due = 0;
    double paid = 0;
    for (int j = 0; j < economy.classes(); j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        double owed = owed(economy, j) * state.get(j, a);
        due += owed;
        paid += owed * economy.sectorCompliance().get(a);
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(Series.TAX_DUE, due);
    values.put(Series.TAX_PAID, paid);
    values.put(Series.TAX_LOST, due - paid);
    values.put(Series.LOST_SHARE, due > 0 ? 1 - paid / due : 0);
    return values;
  }

  /** The back tax and fines that one audit of this state brings, on average. */
  public double recovery(Economy economy, Audit audit, Matrix state) {
    List<Double> compliance = economy.sectorCompliance();
    double evaded = 0;
    for (int j = 0; j < economy.classes(); j++) {
      for (int a = 1; a < economy.sectors(); a++) {
        evaded +=
            audit.weight(j)
                * owed(economy, j)
                * (compliance.get(0) - compliance.get(a))
                * state.get(j, a);
      }
    }
    return audit.recoveryFactor() * audit.effectiveness().mean() * evaded;
  }

  /** What one audit of this state costs. */
  public double spending(Audit audit, Matrix state) {
    return taxpayers
        * audit.cost()
        * IntStream.range(0, state.rows())
            .mapToDouble(j -> audit.weight(j) * state.rowSum(j))
            .sum();
  }

  private double owed(Economy economy, int classIndex) {
    return taxpayers * economy.incomes().get(classIndex) * economy.taxRates().get(classIndex);
  }

  public Accounts withFirstYear(@Nullable Integer changed) {
    return new Accounts(currency, taxpayers, changed, discountRate);
  }
}
