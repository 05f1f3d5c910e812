package org.taxlab.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taxlab.io.DecimalMark;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;

/** Works out each class's income, weight and tax rate from the chosen rows and columns. */
final class ClassReader {
  private final Header header;
  private final Map<Role, Column> columns;
  private final List<Integer> rows;
  private final Choices choices;
  private final SheetNumbers numbers;
  private final Units units;
  private final Notes notes;
  private final Figures figures;

  ClassReader(
      Header header, Map<Role, Column> columns, ClassRows rows, Choices choices, Notes notes) {
    this.header = header;
    this.columns = columns;
    this.rows = rows.rows();
    this.choices = choices;
    this.numbers =
        new SheetNumbers(
            header,
            rows,
            columns.get(Role.SHARE),
            choices.constant(Setting.DECIMAL, List.of(DecimalMark.values())).orElse(null),
            notes);
    this.units = new Units(header, choices, notes);
    this.notes = notes;
    this.figures = readIncomes();
  }

  Figures figures() {
    return figures;
  }

  SheetNumbers numbers() {
    return numbers;
  }

  /** NaN for each class if the table has none. */
  double[] taxRates() {
    TaxRates taxes = new TaxRates(header, numbers, units, figures, notes);
    return column(Role.RATE)
        .map(
            rate ->
                taxes.stated(
                    rate,
                    choices
                        .constant(Setting.TAX_UNIT, List.of(Unit.ONES, Unit.PERCENT))
                        .orElse(null)))
        .or(() -> column(Role.TAX).map(taxes::paid))
        .orElseGet(() -> all(Double.NaN));
  }

  private Figures readIncomes() {
    boolean total = columns.containsKey(Role.TOTAL_INCOME);
    Column income =
        column(total ? Role.TOTAL_INCOME : Role.INCOME)
            .orElseThrow(
                () ->
                    Question.of(
                            new Problem("The income column", "missing", "must be chosen"),
                            Setting.INCOME,
                            Setting.TOTAL_INCOME)
                        .stop());
    Column count = columns.get(Role.SHARE);
    if (!total && numbers.hasPercentSigns(income)) {
      throw Question.of(
              new Problem(
                  "The income in " + header.name(income), "in percent", "must be amounts of money"),
              Setting.INCOME)
          .stop();
    }
    if (total && count == null) {
      throw Question.of(
              new Problem(
                  Setting.SHARE.field(),
                  "missing",
                  "must be chosen, to divide each class's total income by"),
              Setting.SHARE)
          .stop();
    }
    numbers.requireNumbers(
        columns.entrySet().stream()
            .filter(entry -> entry.getKey() != Role.NAME)
            .map(Map.Entry::getValue)
            .sorted(Comparator.comparingInt(Column::index))
            .toList());
    double[] amounts = numbers.read(income);
    numbers.require(
        income, i -> amounts[i] > 0, "must be positive, as the model has no class without income");
    notes.add(
        total
            ? "Incomes are each class's total in %s, divided by its count."
            : "Incomes per head come from %s.",
        header.name(income));
    double[] weights = count == null ? all(1) : weights(count, total);
    boolean counted = count != null && areCounts(count, weights);
    double typical = Arrays.stream(amounts).sorted().toArray()[(amounts.length - 1) / 2];
    double scale =
        total
            ? units.ofSums(Setting.INCOME_UNIT, income)
            : units.ofIncomesPerHead(income, typical, counted);
    double countScale = count != null && counted ? units.ofCounts(count, !total && scale == 1) : 1;
    double[] people =
        Arrays.stream(weights).map(weight -> Figures.tidy(weight * countScale)).toArray();
    Figures read =
        new Figures(income, total, scale, count, counted, countScale, rows, amounts, people);
    numbers.require(income, i -> Quantity.INCOME.allows(read.perHead(i)), Quantity.INCOME.rule());
    return read;
  }

  private double[] weights(Column column, boolean divisors) {
    double[] values =
        numbers.hasPercentSigns(column) ? numbers.fractions(column, null) : numbers.read(column);
    numbers.require(
        column,
        i -> values[i] >= 0 && values[i] <= Quantity.INCOME.max(),
        "must be a share or a count, from 0 to 1e15");
    if (divisors) {
      numbers.require(
          column, i -> values[i] > 0, "must be above 0, to divide the class's total income by");
    }
    numbers.require(
        column,
        i -> Arrays.stream(values).anyMatch(value -> value > 0),
        "must be above 0 in at least one class");
    notes.add("Population shares come from %s.", header.name(column));
    return values;
  }

  private boolean areCounts(Column column, double[] weights) {
    Heading heading = header.heading(column);
    if (choices.has(Setting.COUNT_UNIT) || heading.wording().scale() > 1) {
      return true;
    }
    boolean parts =
        Arrays.stream(weights).allMatch(w -> w <= 1)
            && Arrays.stream(weights).anyMatch(w -> w % 1 != 0);
    return !parts
        && !heading.saysPercent()
        && !numbers.hasPercentSigns(column)
        && (heading.is(Heading.Kind.COUNT) || !Population.close(Arrays.stream(weights).sum(), 100));
  }

  private Optional<Column> column(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  private double[] all(double value) {
    return rows.stream().mapToDouble(row -> value).toArray();
  }
}
