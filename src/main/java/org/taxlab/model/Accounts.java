package org.taxlab.model;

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

  public Accounts withFirstYear(@Nullable Integer changed) {
    return new Accounts(currency, taxpayers, changed, discountRate);
  }
}
