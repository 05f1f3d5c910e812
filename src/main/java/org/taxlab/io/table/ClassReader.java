package org.taxlab.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;

/** Works out each class's income, weight and tax rate from the chosen rows and columns. */
final class ClassReader {
  private final Header header;
  private final Map<Role, Column> columns;
  private final List<Integer> rows;
  private final SheetNumbers numbers;
  private final Set<String> notes;

  ClassReader(
      Header header,
      Map<Role, Column> columns,
      List<Integer> rows,
      @Nullable DecimalMark mark,
      Set<String> notes) {
    this.header = header;
    this.columns = columns;
    this.rows = rows;
    this.numbers = new SheetNumbers(header, rows, mark, notes);
    this.notes = notes;
  }

  /** The classes in the table's order. Tax rates are NaN if the table has none. */
  List<IncomeClass> read() {
    Column income =
        column(Role.INCOME)
            .or(() -> column(Role.TOTAL_INCOME))
            .orElseThrow(
                () -> new InvalidInputException("The income column", "missing", "must be chosen"));
    if (numbers.hasPercentSigns(income) && columns.containsKey(Role.INCOME)) {
      throw new InvalidInputException(
          "The income column " + income.label(), "in percent", "must hold amounts of money");
    }
    double[] weights = column(Role.SHARE).map(this::weights).orElseGet(() -> all(1));
    double[] amounts = numbers.read(income);
    double[] incomes = incomes(income, amounts, weights);
    double[] rates =
        column(Role.RATE)
            .map(this::rates)
            .or(() -> column(Role.TAX).map(tax -> ratesPaid(tax, income, amounts)))
            .orElseGet(() -> all(Double.NaN));
    Optional<Column> names = column(Role.NAME).or(() -> new RowLabels(header, rows).nameColumn());
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new IncomeClass(
                    rows.get(i), name(names, rows.get(i)), incomes[i], weights[i], rates[i]))
        .toList();
  }

  private double[] weights(Column column) {
    double[] values =
        numbers.hasPercentSigns(column) ? numbers.fractions(column) : numbers.read(column);
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] > Quantity.INCOME.max()) {
        throw numbers.refusal(column, i, "must be a share or a count, from 0 to 1e15");
      }
    }
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      throw numbers.refusal(column, 0, "must be above 0 in at least one class");
    }
    notes.add("Population shares come from column " + column.label() + ".");
    double scale = scale(column);
    return Arrays.stream(values).map(value -> value * scale).toArray();
  }

  private double[] incomes(Column column, double[] amounts, double[] counts) {
    boolean total = columns.containsKey(Role.TOTAL_INCOME);
    Column count = columns.get(Role.SHARE);
    if (total && count == null) {
      throw new InvalidInputException(
          "The share or count column",
          "missing",
          "must be chosen, to divide each class's total income by");
    }
    notes.add(
        total
            ? "Incomes are each class's total in column "
                + column.label()
                + ", divided by its count."
            : "Incomes per head come from column " + column.label() + ".");
    if (!total && column.wording().saysTotal()) {
      notes.add(
          "If that column holds whole classes' incomes, choose it as the total income instead.");
    }
    double scale = scale(column);
    if (scale == 1 && header.titleNamesUnit()) {
      notes.add(
          "A title names a unit such as thousands. It was not applied: only a column's own header is.");
    }
    double[] incomes = new double[amounts.length];
    for (int i = 0; i < incomes.length; i++) {
      if (total && count != null && counts[i] == 0) {
        throw numbers.refusal(count, i, "must be above 0, to divide the class's total income by");
      }
      incomes[i] = amounts[i] * scale / (total ? counts[i] : 1);
      if (!Quantity.INCOME.allows(incomes[i])) {
        throw numbers.refusal(column, i, Quantity.INCOME.rule());
      }
    }
    return incomes;
  }

  private double[] rates(Column column) {
    double[] rates = numbers.fractions(column);
    for (int i = 0; i < rates.length; i++) {
      if (!Quantity.TAX_RATE.allows(rates[i])) {
        throw numbers.refusal(
            column,
            i,
            "must be between 0 and 1, or between 0% and 100% with a % sign in the cell or its header");
      }
    }
    notes.add("Tax rates come from column " + column.label() + ".");
    return rates;
  }

  private double[] ratesPaid(Column column, Column income, double[] amounts) {
    if (numbers.hasPercentSigns(column)) {
      throw new InvalidInputException(
          "The tax paid column " + column.label(),
          "in percent",
          "must hold amounts of money: choose it as the tax rate instead");
    }
    if (columns.containsKey(Role.TOTAL_INCOME) && column.wording().saysAverage()) {
      throw new InvalidInputException(
          "The tax paid column " + column.label(),
          "an amount per head",
          "must be a whole class's, as the income column is");
    }
    double[] taxes = numbers.read(column);
    // Tax with no unit of its own is in the income's unit, unless it would then exceed the income.
    boolean sameUnit =
        column.wording().scale() == 1
            && IntStream.range(0, taxes.length).allMatch(i -> taxes[i] <= amounts[i]);
    double taxUnit = sameUnit ? 1 : scale(column);
    double incomeUnit = sameUnit ? 1 : income.wording().scale();
    double[] rates = new double[taxes.length];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = quotient(taxes[i] * taxUnit, amounts[i] * incomeUnit);
      if (!Quantity.TAX_RATE.allows(rates[i])) {
        throw numbers.refusal(
            column, i, "must be between 0 and the income in cell " + income.letter() + rows.get(i));
      }
    }
    notes.add(
        "Tax rates are the tax paid in column " + column.label() + ", divided by the income.");
    return rates;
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

  private double scale(Column column) {
    double scale = column.wording().scale();
    if (scale > 1) {
      notes.add(
          "Column %s was multiplied by %s, as its header says."
              .formatted(column.label(), NumberText.display(scale)));
    }
    return scale;
  }

  private String name(Optional<Column> names, int row) {
    return names
        .map(
            column ->
                Words.shorten(header.sheet().text(row, column.index()), Scenario.MAX_NAME_LENGTH))
        .map(name -> name.replaceAll("\\s+", " "))
        .orElse("");
  }

  private Optional<Column> column(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  private double[] all(double value) {
    return rows.stream().mapToDouble(row -> value).toArray();
  }
}
