package org.taxlab.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;

/** Each class's tax rate, from a column of rates or of tax paid. */
final class TaxRates {
  private static final String NO_REFUNDS = "must not be negative, as the model has no refunds";

  /** Rates all below this are more often a slip of units. */
  private static final double LEAST_LIKELY = 0.002;

  private final Header header;
  private final SheetNumbers numbers;
  private final Units units;
  private final Figures figures;
  private final Notes notes;

  TaxRates(Header header, SheetNumbers numbers, Units units, Figures figures, Notes notes) {
    this.header = header;
    this.numbers = numbers;
    this.units = units;
    this.figures = figures;
    this.notes = notes;
  }

  double[] stated(Column column, @Nullable Unit unit) {
    double[] written = numbers.read(column);
    numbers.require(column, i -> written[i] >= 0, NO_REFUNDS);
    double[] rates = numbers.fractions(column, unit);
    for (int i : figures.indices().filter(i -> !Quantity.TAX_RATE.allows(rates[i])).toArray()) {
      Problem problem =
          numbers.problem(
              column,
              i,
              "must be between 0 and 1, or between 0% and 100% in a column of percentages");
      throw (rates[i] == written[i] && rates[i] <= 100 && !numbers.hasPercentSigns(column)
              ? Question.of(problem, List.of(Units.answer(Setting.TAX_UNIT, Unit.PERCENT)))
              : Question.of(problem, Setting.RATE, Setting.TAX))
          .stop();
    }
    notes.add("Tax rates come from %s.", header.name(column));
    if (header.heading(column).wording().has("marginal statutory")) {
      notes.warn(
          "Those are marginal rates, but the model applies them to all of a class's income.");
    }
    return rates;
  }

  double[] paid(Column column) {
    if (numbers.hasPercentSigns(column)) {
      Problem problem =
          new Problem(
              "The tax paid in " + header.name(column),
              "in percent",
              "must be amounts of money: choose it as the tax rate instead");
      throw Question.of(problem, List.of(header.answer(Setting.RATE, column))).stop();
    }
    double[] taxes = numbers.read(column);
    numbers.require(column, i -> taxes[i] >= 0, NO_REFUNDS);
    boolean total = isTotal(column, taxes);
    if (total != figures.total() && !figures.counted()) {
      Problem problem =
          new Problem(
              "The tax paid in " + header.name(column),
              "an amount per head",
              "must be a whole class's, as the income is, unless a column counts the people");
      throw Question.of(problem, Setting.TAX, Setting.SHARE).stop();
    }
    double scale = scale(column, taxes, total);
    double[] rates =
        figures
            .indices()
            .mapToDouble(
                i ->
                    quotient(
                        taxes[i] * scale,
                        total == figures.total()
                            ? figures.amounts()[i] * figures.scale()
                            : figures.perHead(i) * (total ? figures.weights()[i] : 1)))
            .toArray();
    for (int i : figures.indices().filter(i -> !Quantity.TAX_RATE.allows(rates[i])).toArray()) {
      String rule =
          "must be between 0 and the income in cell "
              + header.places().address(figures.rows().get(i), figures.income());
      throw Question.of(numbers.problem(column, i, rule), Setting.TAX, Setting.TAX_UNIT).stop();
    }
    notes.add(
        "Tax rates are the tax paid in %s, divided by %s.",
        header.name(column), total ? "the class's whole income" : "the income");
    if (Arrays.stream(rates).allMatch(rate -> rate < LEAST_LIKELY)) {
      notes.warn(
          "No tax rate reaches %s. Check the unit of the taxes.", NumberText.percent(LEAST_LIKELY));
    }
    return rates;
  }

  /**
   * Beside incomes per head, "Total tax" may be one person's taxes, unless it exceeds the income.
   */
  private boolean isTotal(Column column, double[] taxes) {
    Heading heading = header.heading(column);
    if (figures.total() || heading.saysAverage()) {
      return !heading.saysAverage();
    }
    double scale = units.ofSumsIfAny(Setting.TAX_UNIT, column);
    return figures.counted()
        && (heading.saysTotal() || scale > 1)
        && 2 * figures.indices().filter(i -> taxes[i] * scale > figures.perHead(i)).count()
            > taxes.length;
  }

  private double scale(Column column, double[] taxes, boolean total) {
    Optional<Double> stated = units.stated(Setting.TAX_UNIT, column);
    if (stated.isPresent()) {
      return stated.get();
    }
    boolean likeIncome = total == figures.total();
    if (total && (!likeIncome || units.ofSumsIfAny(Setting.TAX_UNIT, column) > 1)) {
      return units.ofSums(Setting.TAX_UNIT, column);
    }
    // Tax with no unit of its own is in the income's unit, unless it would then exceed the income.
    boolean sameUnit =
        likeIncome && figures.indices().allMatch(i -> taxes[i] <= figures.amounts()[i]);
    if (sameUnit && figures.scale() > 1) {
      notes.add("%s was taken to be in the income's unit.", header.name(column));
    }
    return sameUnit ? figures.scale() : 1;
  }

  /**
   * Rounded to the 15 digits that spreadsheets keep, so that 1.2 of 12 is the 0.1 it looks like.
   */
  private static double quotient(double tax, double income) {
    double exact = tax / income;
    return Double.isFinite(exact)
        ? Double.parseDouble(new BigDecimal(exact, new MathContext(15)).toString())
        : exact;
  }
}
