package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.io.NumberText;
import org.taxlab.model.Economy;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;

/** A scenario's classes, rounded for holding against the table that they came from. */
@Internal
public final class ClassSummary {
  public static final List<String> HEADINGS = List.of("Class", "Income", "Share", "Tax rate");

  /** Of more than twice as many classes, only the poorest and the richest are printed. */
  private static final int AT_EACH_END = 12;

  private ClassSummary() {}

  public static List<List<String>> rows(Scenario scenario) {
    Economy economy = scenario.economy();
    return IntStream.range(0, economy.classes())
        .mapToObj(
            j ->
                List.of(
                    economy.className(j),
                    NumberText.display(economy.incomes().get(j)),
                    NumberText.display(100 * scenario.initial().rowSum(j), 3) + "%",
                    NumberText.display(100 * economy.taxRates().get(j), 3) + "%"))
        .toList();
  }

  /** The same under their headings, aligned for a terminal. */
  public static List<String> lines(Scenario scenario) {
    List<List<String>> rows = new ArrayList<>(rows(scenario));
    int unlisted = rows.size() - 2 * AT_EACH_END;
    if (unlisted > 1) {
      rows.subList(AT_EACH_END, AT_EACH_END + unlisted).clear();
      rows.add(AT_EACH_END, List.of("(" + unlisted + " more)", "", "", ""));
    }
    rows.add(0, HEADINGS);
    int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
    return rows.stream()
        .map(row -> ("  %-" + width + "s %12s %9s %9s").formatted(row.toArray()).stripTrailing())
        .toList();
  }
}
