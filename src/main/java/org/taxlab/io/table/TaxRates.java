package org.taxlab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
    double highest = Arrays.stream(written).max().orElse(0);
    if (unit == null && highest <= 1 && !Arrays.equals(rates, written)) {
      checkLowPercentages(column, written, highest);
    }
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

  /** The header's word holds, unless another column shows the rates to be parts of 1. */
  private void checkLowPercentages(Column column, double[] written, double highest) {
    String number = NumberText.display(highest);
    Question.Answer percent =
        new Question.Answer(
            Setting.TAX_UNIT, Choices.text(Unit.PERCENT), number + " means " + number + "%");
    String hundredfold = NumberText.display(100 * highest) + "%";
    Question.Answer parts =
        new Question.Answer(
            Setting.TAX_UNIT, Choices.text(Unit.ONES), number + " means " + hundredfold);
    for (Column other : header.columnsOf(Heading.Kind.TAX, Heading.Kind.SHARE)) {
      if (numbers
          .readIfWhole(other)
          .filter(values -> showsParts(other, values, written))
          .isPresent()) {
        Problem problem =
            new Problem(
                Notes.capital(header.name(column)),
                "in percent by its header",
                "holds parts of 1 to judge by %s. Say whether %s means %s%% or %s"
                    .formatted(header.name(other), number, number, hundredfold));
        throw Question.of(problem, List.of(percent, parts)).stop();
      }
    }
    notes.warn(
        parts,
        "No tax rate is above %s%%. The header says percent, but the table may mean %s.",
        number,
        hundredfold);
  }

  /** Tax paid that fits the rates as written, or other "percentages" that add up to 1. */
  private boolean showsParts(Column other, double[] values, double[] rates) {
    double sum = Arrays.stream(values).sum();
    if (header.heading(other).is(Heading.Kind.SHARE)) {
      return header.heading(other).saysPercent()
          && !numbers.hasPercentSigns(other)
          && Population.close(sum, 1);
    }
    double due = figures.indices().mapToDouble(i -> rates[i] * figures.amounts()[i]).sum();
    return Stream.of(due, due * figures.scale()).anyMatch(tax -> sum > tax / 2 && sum < tax * 2);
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
                    Figures.tidy(
                        taxes[i]
                            * scale
                            / (total == figures.total()
                                ? figures.amounts()[i] * figures.scale()
                                : figures.perHead(i) * (total ? figures.weights()[i] : 1))))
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
}
