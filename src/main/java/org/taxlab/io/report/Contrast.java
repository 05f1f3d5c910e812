package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Quantity;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;

/** The table of what differs between a comparison's scenarios. */
public final class Contrast {
  private static final String SAME = "as baseline";

  /** A list that differs in more places than this gets one row instead of a row for each. */
  private static final int MOST_ROWS_PER_LIST = 6;

  /** A rule that was searched for has dozens of timed reforms. */
  private static final int LONGEST_CELL = 300;

  private static final int ALL_DIGITS = 17;

  private final List<Scenario> scenarios;
  private final List<List<String>> rows = new ArrayList<>();

  /** A list or table of numbers, row by row; {@code columns} is 1 for a list. */
  private record Numbers(List<Double> values, int columns, IntFunction<String> names) {
    boolean fits(Numbers other) {
      return values.size() == other.values.size() && columns == other.columns;
    }

    boolean differsAt(int index, Numbers other) {
      return !values.get(index).equals(other.values.get(index));
    }
  }

  private Contrast(List<Scenario> scenarios) {
    this.scenarios = scenarios;
  }

  /** A column for each scenario and a row for each setting that is not the same in all. */
  public static TextTable of(Comparison comparison) {
    Contrast contrast = new Contrast(comparison.scenarios());
    contrast.addPolicy();
    contrast.addEconomy();
    return new TextTable(
        "What differs",
        Stream.concat(Stream.of("Setting"), comparison.labels().stream()).toList(),
        List.copyOf(contrast.rows));
  }

  private void addPolicy() {
    List<Map<String, String>> policies = each(Policy::of);
    for (String label : policies.get(0).keySet()) {
      addRow(label, policies.stream().map(policy -> policy.getOrDefault(label, "")).toList());
    }
    if (scenarios.stream().anyMatch(s -> !atStart(s).audit().classWeights().isEmpty())) {
      addNumbers(Quantity.AUDIT_CLASS_WEIGHT, Contrast::auditWeights);
    }
  }

  private void addEconomy() {
    addRow("Classes", each(s -> Integer.toString(s.economy().classes())));
    addRow("Sectors", each(s -> Integer.toString(s.economy().sectors())));
    addNumbers(Quantity.TAX_RATE, s -> byClass(s, atStart(s).economy().taxRates()));
    addNumbers(
        Quantity.SECTOR_COMPLIANCE,
        s -> new Numbers(s.economy().sectorCompliance(), 1, s.economy()::sectorName));
    addNumbers(Quantity.INCOME, s -> byClass(s, s.economy().incomes()));
    addRow(
        Quantity.TRANSACTION.labelWithSymbol(), distinctly(each(s -> s.economy().transaction())));
    addNumbers(
        Quantity.INITIAL_SHARE,
        s -> cells(s.initial(), s.economy(), " · ", s.economy()::sectorName));
    // The standard probabilities follow from the incomes, which have their own row.
    if (scenarios.stream().anyMatch(s -> s.economy().paymentProbabilities() != null)) {
      addNumbers(
          Quantity.PAYMENT_PROBABILITY,
          s -> cells(s.economy().payments(), s.economy(), " to ", s.economy()::className));
    }
  }

  private void addNumbers(Quantity quantity, Function<Scenario, Numbers> read) {
    String label = quantity.labelWithSymbol();
    List<Numbers> all = each(read);
    Numbers baseline = all.get(0);
    if (all.stream().allMatch(baseline::fits)) {
      List<Integer> places = placesThatDiffer(baseline, all);
      if (places.size() <= MOST_ROWS_PER_LIST) {
        for (int place : places) {
          addRow(
              label + " · " + baseline.names().apply(place),
              distinctly(all.stream().map(own -> own.values().get(place)).toList()));
        }
        return;
      }
    }
    List<String> cells = new ArrayList<>(List.of(outline(baseline)));
    all.stream().skip(1).forEach(own -> cells.add(against(baseline, own)));
    rows.add(Stream.concat(Stream.of(label), cells.stream()).toList());
  }

  private void addRow(String label, List<String> cells) {
    String baseline = cells.get(0);
    if (!cells.stream().allMatch(baseline::equals)) {
      Stream<String> reforms = cells.stream().skip(1).map(own -> own.equals(baseline) ? SAME : own);
      rows.add(
          Stream.concat(Stream.of(label, baseline), reforms)
              .map(cell -> Words.shorten(cell, LONGEST_CELL))
              .toList());
    }
  }

  private static String against(Numbers baseline, Numbers own) {
    if (!own.fits(baseline)) {
      return outline(own);
    }
    List<Integer> places = placesThatDiffer(baseline, List.of(own));
    return places.stream()
        .max(
            Comparator.comparingDouble(
                i -> Math.abs(own.values().get(i) - baseline.values().get(i))))
        .map(
            most -> {
              List<String> pair =
                  distinctly(List.of(own.values().get(most), baseline.values().get(most)));
              return "%s changed, most in %s: %s instead of %s"
                  .formatted(places.size(), own.names().apply(most), pair.get(0), pair.get(1));
            })
        .orElse(SAME);
  }

  private static List<Integer> placesThatDiffer(Numbers baseline, List<Numbers> others) {
    return IntStream.range(0, baseline.values().size())
        .filter(i -> others.stream().anyMatch(other -> other.differsAt(i, baseline)))
        .boxed()
        .toList();
  }

  private static String outline(Numbers numbers) {
    List<Double> values = numbers.values();
    if (numbers.columns() > 1) {
      return values.size() / numbers.columns() + "×" + numbers.columns() + " table";
    }
    return values.size() <= MOST_ROWS_PER_LIST
        ? String.join("; ", values.stream().map(NumberText::display).toList())
        : "%s … %s (%s values)"
            .formatted(
                NumberText.display(values.get(0)),
                NumberText.display(values.get(values.size() - 1)),
                values.size());
  }

  /** Rounds for reading, but never so far that two different numbers look the same. */
  private static List<String> distinctly(List<Double> values) {
    return NumberText.distinctly(values, 4, ALL_DIGITS);
  }

  /** A timed reform at time 0 counts as part of the setting. */
  private static Regime atStart(Scenario scenario) {
    return scenario.regimes().get(0);
  }

  private static Numbers auditWeights(Scenario scenario) {
    IntStream classes = IntStream.range(0, scenario.economy().classes());
    return byClass(scenario, classes.mapToObj(atStart(scenario).audit()::weight).toList());
  }

  private static Numbers byClass(Scenario scenario, List<Double> values) {
    return new Numbers(values, 1, scenario.economy()::className);
  }

  private static Numbers cells(
      Matrix table, Economy economy, String joint, IntFunction<String> columnName) {
    int columns = table.columns();
    return new Numbers(
        IntStream.range(0, table.rows()).boxed().flatMap(row -> table.row(row).stream()).toList(),
        columns,
        i -> economy.className(i / columns) + joint + columnName.apply(i % columns));
  }

  private <T> List<T> each(Function<Scenario, T> read) {
    return scenarios.stream().map(read).toList();
  }
}
