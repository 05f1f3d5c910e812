package org.taxlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The income classes, the compliance sectors and how people trade.
 *
 * @param paymentProbabilities payer by row, or null for the standard ones
 * @param classNames one for each class, or empty
 * @param sectorNames one for each sector, or empty
 */
public record Economy(
    List<Double> incomes,
    List<Double> taxRates,
    List<Double> sectorCompliance,
    double transaction,
    @Nullable Matrix paymentProbabilities,
    List<String> classNames,
    List<String> sectorNames) {

  public static final int MIN_CLASSES = 2;
  public static final int MAX_CLASSES = 200;
  public static final int MAX_SECTORS = 20;

  /** Lets S = 0.1 pass beside incomes 0.2 and 0.3, whose computed gap is a little smaller. */
  private static final double GAP_ROUNDING = 1e-9;

  static final Group SHAPE =
      new Group(
          Economy.class,
          names("classNames", Axis.CLASS),
          Field.numbers(Quantity.INCOME, Axis.CLASS),
          Field.numbers(Quantity.TAX_RATE, Axis.CLASS),
          names("sectorNames", Axis.SECTOR),
          Field.numbers(Quantity.SECTOR_COMPLIANCE, Axis.SECTOR),
          Field.number(Quantity.TRANSACTION),
          Field.table(Quantity.PAYMENT_PROBABILITY, Axis.PAYER, Axis.RECEIVER)
              .switched("Use my own payment probabilities", null));

  public Economy {
    incomes = List.copyOf(incomes);
    taxRates = List.copyOf(taxRates);
    sectorCompliance = List.copyOf(sectorCompliance);
    classNames = List.copyOf(classNames);
    sectorNames = List.copyOf(sectorNames);

    Checks checks = new Checks();
    checkCount(checks, Quantity.INCOME, incomes, MIN_CLASSES, MAX_CLASSES, "classes");
    checkCount(checks, Quantity.SECTOR_COMPLIANCE, sectorCompliance, 1, MAX_SECTORS, "sectors");
    checks.throwIfAny();
    checks.allInRange(Quantity.INCOME, incomes);
    checks.inRange(Quantity.TRANSACTION, transaction);
    checkGaps(checks, incomes, transaction);
    checks.onePer("class", incomes.size(), Quantity.TAX_RATE.path(), taxRates);
    checks.allInRange(Quantity.TAX_RATE, taxRates);
    checks.allInRange(Quantity.SECTOR_COMPLIANCE, sectorCompliance);
    checkNames(checks, "economy.classNames", classNames, "class", incomes.size());
    checkNames(checks, "economy.sectorNames", sectorNames, "sector", sectorCompliance.size());
    if (paymentProbabilities != null) {
      PaymentMatrix.check(checks, paymentProbabilities, incomes.size());
    }
    checks.throwIfAny();
  }

  /** An economy with the standard payment probabilities and no names. */
  public Economy(
      List<Double> incomes,
      List<Double> taxRates,
      List<Double> sectorCompliance,
      double transaction) {
    this(incomes, taxRates, sectorCompliance, transaction, null, List.of(), List.of());
  }

  public int classes() {
    return incomes.size();
  }

  public int sectors() {
    return sectorCompliance.size();
  }

  /** The payment probabilities in force: the user's own, or else the standard ones. */
  public Matrix payments() {
    return paymentProbabilities != null ? paymentProbabilities : PaymentMatrix.standard(incomes);
  }

  /** The name of the class counted from 0: the user's, or else a default. */
  public String className(int index) {
    boolean named = !classNames.isEmpty() && !classNames.get(index).isBlank();
    return named ? classNames.get(index) : defaultClassName(index);
  }

  public static String defaultClassName(int index) {
    return "Class " + (index + 1);
  }

  /** The name of the sector counted from 0: the user's, or else a default. */
  public String sectorName(int index) {
    if (!sectorNames.isEmpty() && !sectorNames.get(index).isBlank()) {
      return sectorNames.get(index);
    }
    return defaultSectorName(index, sectors());
  }

  public static String defaultSectorName(int index, int sectors) {
    if (index == 0) {
      return "Compliant";
    }
    return sectors == 2 ? "Evaders" : "Evaders " + index;
  }

  public Economy withTaxRates(List<Double> changed) {
    return new Economy(
        incomes,
        changed,
        sectorCompliance,
        transaction,
        paymentProbabilities,
        classNames,
        sectorNames);
  }

  public Economy withSectorCompliance(List<Double> changed) {
    return new Economy(
        incomes, taxRates, changed, transaction, paymentProbabilities, classNames, sectorNames);
  }

  public Economy withTransaction(double changed) {
    return new Economy(
        incomes,
        taxRates,
        sectorCompliance,
        changed,
        paymentProbabilities,
        classNames,
        sectorNames);
  }

  public Economy withPaymentProbabilities(@Nullable Matrix changed) {
    return new Economy(
        incomes, taxRates, sectorCompliance, transaction, changed, classNames, sectorNames);
  }

  public Economy withNames(List<String> ofClasses, List<String> ofSectors) {
    return new Economy(
        incomes,
        taxRates,
        sectorCompliance,
        transaction,
        paymentProbabilities,
        ofClasses,
        ofSectors);
  }

  private static Field names(String field, Axis axis) {
    Shape names = new Shape.Sequence(new Shape.Text(Scenario.MAX_NAME_LENGTH), axis);
    return Field.of(field, "Name", "Shown in charts and tables.", names).optional(List.of());
  }

  private static void checkCount(
      Checks checks, Quantity quantity, List<Double> values, int min, int max, String what) {
    if (values.size() < min || values.size() > max) {
      checks.fail(
          quantity.path(), Checks.listOf(values), "must list " + min + " to " + max + " " + what);
    }
  }

  private static void checkGaps(Checks checks, List<Double> incomes, double transaction) {
    double smallestGap = Double.POSITIVE_INFINITY;
    for (int j = 1; j < incomes.size(); j++) {
      double gap = incomes.get(j) - incomes.get(j - 1);
      if (gap > 0) {
        smallestGap = Math.min(smallestGap, gap);
      } else if (gap <= 0) {
        checks.fail(
            Checks.element(Quantity.INCOME.path(), j),
            incomes.get(j),
            "must be above the income before it ("
                + Problem.number(incomes.get(j - 1))
                + "): incomes are strictly increasing");
      }
    }
    if (Quantity.TRANSACTION.allows(transaction)
        && transaction > smallestGap * (1 + GAP_ROUNDING)) {
      checks.fail(
          Quantity.TRANSACTION.path(),
          transaction,
          "must be at most the smallest gap between incomes (" + Problem.number(smallestGap) + ")");
    }
  }

  private static void checkNames(
      Checks checks, String field, List<String> names, String what, int count) {
    if (!names.isEmpty()) {
      checks.onePer(what, count, field, names);
    }
    for (int i = 0; i < names.size(); i++) {
      checks.shortText(Checks.element(field, i), names.get(i), Scenario.MAX_NAME_LENGTH);
    }
  }
}
