package org.taxlab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.model.Economy;

/** Seeded tables give the classes that they were made from, however they are laid out and saved. */
class SameClassesTest {
  private static final int TABLES = 6;

  private record Truth(String name, double count, double income, double rate) {}

  @ParameterizedTest
  @EnumSource(Format.class)
  void inEveryLayout(Format format) {
    for (int seed = 0; seed < TABLES; seed++) {
      List<Truth> classes = classes(new SplittableRandom(seed));
      boolean totals = seed % 2 == 0;
      List<List<Object>> table = table(classes, totals);
      for (List<List<Object>> laidOut : List.of(table, transposed(table), stacked(table))) {
        List<List<Object>> titled = new ArrayList<>(laidOut);
        titled.add(0, List.of(totals ? "Amounts in thousands of euros" : "Means in euros"));

        assertGives(
            Tables.read(format.write(titled), Choices.NONE),
            classes,
            "seed " + seed + ": " + titled);
      }
    }
  }

  @Test
  void sharesGiveNoTotals() {
    assertThat(Tables.imported("Income ($),Share,Tax rate\n10,0.6,0.1\n20,0.4,0.2").totals())
        .isEqualTo(new Totals("", "$", null, null, null));
    assertThat(Tables.imported("Income,People\n10,600\n20,400").totals())
        .isEqualTo(new Totals("", null, 1000.0, 14_000.0, null));
  }

  private static void assertGives(Imported imported, List<Truth> classes, String table) {
    Economy economy = imported.scenario().economy();
    double people = classes.stream().mapToDouble(Truth::count).sum();
    assertThat(economy.classNames())
        .as(table)
        .isEqualTo(classes.stream().map(Truth::name).toList());
    for (int j = 0; j < classes.size(); j++) {
      assertClose(economy.incomes().get(j), classes.get(j).income(), table);
      assertClose(economy.taxRates().get(j), classes.get(j).rate(), table);
      assertClose(imported.scenario().initial().rowSum(j), classes.get(j).count() / people, table);
    }
    assertThat(imported.warnings()).as(table).isEmpty();
    assertThat(imported.totals().currency()).as(table).isEqualTo("EUR");
    assertClose(imported.totals().taxpayers(), people, table);
    assertClose(
        imported.totals().tax(),
        classes.stream().mapToDouble(c -> c.count() * c.income() * c.rate()).sum(),
        table);
  }

  private static void assertClose(double actual, double expected, String table) {
    assertThat(actual).as(table).isCloseTo(expected, withinPercentage(1e-9));
  }

  /**
   * Round figures, so that no total has three decimals, which text could not tell from thousands.
   */
  private static List<Truth> classes(SplittableRandom random) {
    List<Truth> classes = new ArrayList<>();
    int low = 5000;
    for (int j = random.nextInt(2, 12); j > 0; j--) {
      int high = low + 2000 * random.nextInt(1, 30);
      classes.add(
          new Truth(
              low + " to " + high,
              100 * random.nextInt(1, 9000),
              (low + high) / 2.0,
              random.nextInt(1, 50) / 100.0));
      low = high;
    }
    return classes;
  }

  private static List<List<Object>> table(List<Truth> classes, boolean totals) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Band",
            "Households",
            totals ? "Total income" : "Mean income",
            totals ? "Total tax" : "Mean tax"));
    for (Truth c : classes) {
      double income = totals ? c.income() * c.count() / 1000 : c.income();
      rows.add(List.of(c.name(), c.count(), income, Math.rint(income * c.rate() * 100) / 100));
    }
    return rows;
  }

  private static List<List<Object>> transposed(List<List<Object>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  private static List<List<Object>> stacked(List<List<Object>> rows) {
    List<List<Object>> stacked = new ArrayList<>(List.of(List.of("Band", "Measure", "Value")));
    for (List<Object> row : rows.subList(1, rows.size())) {
      for (int column = 1; column < row.size(); column++) {
        stacked.add(List.of(row.get(0), rows.get(0).get(column), row.get(column)));
      }
    }
    return stacked;
  }
}
