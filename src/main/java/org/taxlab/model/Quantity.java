package org.taxlab.model;

/** The one description of each numeric field: for forms, messages, sweeps and the manual. */
public enum Quantity {
  INCOME(
      "economy.incomes",
      "Income",
      "r",
      1e-9,
      1e15,
      "Average income of the class, in any unit. Classes go from poorest to richest."),
  TAX_RATE(
      "economy.taxRates",
      "Tax rate",
      "τ",
      0,
      1,
      "Share of a received payment that the class owes as tax."),
  SECTOR_COMPLIANCE(
      "economy.sectorCompliance",
      "Share of tax paid",
      "θ",
      0,
      1,
      "A sector holds the people who pay the same share of the tax that they owe. The first is the"
          + " compliant one."),
  TRANSACTION(
      "economy.transaction",
      "Payment size",
      "S",
      1e-12,
      1e15,
      "Money that changes hands in one trade; at most the smallest gap between incomes."),
  PAYMENT_PROBABILITY(
      "economy.paymentProbabilities",
      "Payment probability",
      "p",
      0,
      1,
      "Chance that the row's class pays the column's class when two of their members meet."),
  INITIAL_SHARE(
      "initial",
      "Starting share",
      "x₀",
      0,
      1.001,
      "Share of the population that starts in this class and sector. All shares add up to 1."),
  AUDIT_INTENSITY(
      "audit.intensity",
      "Audit intensity",
      "γ",
      0,
      1e6,
      "How often audits happen. Unless their rate is constant, they grow rarer as evaders do, so"
          + " doubling γ need not double them."),
  AUDIT_EFFECTIVENESS(
      "audit.effectiveness",
      "Audit effectiveness",
      "δ",
      0,
      1,
      "Share of evaders who become compliant at each audit."),
  AUDIT_CLASS_WEIGHT(
      "audit.classWeights",
      "Audit weight",
      "",
      0,
      1,
      "How fully an audit covers the class: 1 is everyone, 0 is no one."),
  AUDIT_COST(
      "audit.cost",
      "Audit cost",
      "",
      0,
      1e15,
      "One audit is a wave over everyone. This is its cost per head of the population, not per case, in the unit of the incomes."),
  IMITATION_INTENSITY(
      "imitation.intensity",
      "Imitation frequency",
      "η",
      0,
      1e6,
      "How often people copy the evaders around them."),
  IMITATION_STRENGTH(
      "imitation.strength",
      "Imitation strength",
      "ε",
      0,
      1,
      "Share of people who start to evade, or to evade more, at each wave of imitation."),
  AUDIT_RESPONSE_THRESHOLD(
      "audit.response.threshold",
      "Audit response threshold",
      "",
      0,
      1,
      "The compliant share below which audits come at their full rate."),
  AUDIT_RESPONSE_END(
      "audit.response.end",
      "Audit response end",
      "",
      0,
      1,
      "The compliant share from which audits come at their lowest rate."),
  AUDIT_RESPONSE_FACTOR(
      "audit.response.factor",
      "Audit response factor",
      "",
      0,
      1,
      "The share of the full audit rate that is left at high compliance."),
  IMITATION_RESPONSE_THRESHOLD(
      "imitation.response.threshold",
      "Imitation response threshold",
      "",
      0,
      1,
      "The compliant share below which imitation comes at its full rate."),
  IMITATION_RESPONSE_END(
      "imitation.response.end",
      "Imitation response end",
      "",
      0,
      1,
      "The compliant share from which imitation comes at its lowest rate."),
  IMITATION_RESPONSE_FACTOR(
      "imitation.response.factor",
      "Imitation response factor",
      "",
      0,
      1,
      "The share of the full imitation rate that is left at high compliance."),
  BETA_SHAPE(
      "alpha, beta",
      "Beta shape",
      "",
      1e-3,
      1e6,
      "Shape of a beta distribution. Its mean is alpha / (alpha + beta)."),
  CHANGE_TIME(
      "changes.at",
      "Reform time",
      "t",
      0,
      1e9,
      "When the reform takes effect, counted from 0 at the start. A reform after the horizon has no effect."),
  HORIZON(
      "run.horizon",
      "Time horizon",
      "T",
      1e-9,
      1e9,
      "How long to simulate, in years with accounts, and otherwise in model units of time, which are not years."),
  SAMPLES(
      "run.samples",
      "Output times",
      "",
      2,
      10_001,
      "Number of evenly spaced times at which results are kept, start and end included."),
  PATHS(
      "run.paths",
      "Paths",
      "",
      1,
      10_000_000,
      "Number of random histories to simulate. More paths give steadier statistics."),
  DENSITY_TIME(
      "run.densityTimes",
      "Density time",
      "t",
      0,
      1e9,
      "A time, up to the horizon, at which to show the whole spread of outcomes."),
  STEP(
      "run.step",
      "Euler step",
      "Δt",
      1e-9,
      1e9,
      "Time step of the paper's method. Smaller steps are more accurate and slower."),
  CHANGE_END(
      "changes.until",
      "Reform end",
      "",
      0,
      1e9,
      "When the reform ends, and the other settings apply again. Without an end it lasts."),
  FACTOR(
      "changes.scale",
      "Factor",
      "",
      0,
      1e6,
      "Multiplies a setting while the reform is in force: 2 doubles it, 0.5 halves it."),
  AUDIT_YEARS_BACK(
      "audit.yearsBack",
      "Years of back tax",
      "",
      0,
      100,
      "Years of evaded tax that an audit recovers from those it catches. It needs accounts."),
  AUDIT_FINE(
      "audit.fine",
      "Fine",
      "",
      0,
      100,
      "The fine as a share of the back tax: 0.2 adds a fifth. It deters nobody, and needs accounts."),
  TAXPAYERS(
      "accounts.taxpayers",
      "Taxpayers",
      "N",
      1,
      1e12,
      "How many people or households the classes stand for. Each has its class's income every year."),
  FIRST_YEAR(
      "accounts.firstYear",
      "First year",
      "",
      1,
      9999,
      "The calendar year at time 0. Without it, years are counted from 0."),
  DISCOUNT_RATE(
      "accounts.discountRate",
      "Discount rate",
      "",
      0,
      1,
      "How much less the treasury values money a year later: 0.03 is 3% a year.");

  private final String path;
  private final String label;
  private final String symbol;
  private final double min;
  private final double max;
  private final String help;

  Quantity(String path, String label, String symbol, double min, double max, String help) {
    this.path = path;
    this.label = label;
    this.symbol = symbol;
    this.min = min;
    this.max = max;
    this.help = help;
  }

  /** Where the field stands in a scenario file, without list positions. */
  public String path() {
    return path;
  }

  public String label() {
    return label;
  }

  /** The paper's symbol, or empty where the paper has none. */
  public String symbol() {
    return symbol;
  }

  /** Such as "Audit intensity γ". */
  public String labelWithSymbol() {
    return (label + " " + symbol).strip();
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public String help() {
    return help;
  }

  /** Whether the field counts something, and so takes whole numbers only. */
  public boolean isCount() {
    return this == SAMPLES || this == PATHS || this == FIRST_YEAR;
  }

  /** Whether it must stay 0 in a scenario without {@link Accounts}. */
  @Internal
  public boolean needsAccounts() {
    return this == AUDIT_YEARS_BACK || this == AUDIT_FINE;
  }

  /** False for NaN too. */
  public boolean allows(double value) {
    return value >= min && value <= max && (!isCount() || value == Math.rint(value));
  }

  /** The range in words, as the rule of a {@link Problem}. */
  public String rule() {
    if (this == INITIAL_SHARE) {
      // The range has the same slack as the sum of all shares, which is then normalised.
      return "must be between 0 and 1";
    }
    if (min > 0 && min < 1) {
      return "must be positive, between " + bound(min) + " and " + bound(max);
    }
    String kind = isCount() ? "a whole number " : "";
    return "must be " + kind + "between " + bound(min) + " and " + bound(max);
  }

  private static String bound(double value) {
    boolean extreme = value >= 1e9 || (value > 0 && value < 1e-3);
    return extreme ? "1e" + Math.round(Math.log10(value)) : Problem.number(value);
  }
}
