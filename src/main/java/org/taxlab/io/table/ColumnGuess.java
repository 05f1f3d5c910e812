package org.taxlab.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.taxlab.io.DecimalMark;
import org.taxlab.model.Problem;

/** Which column plays which role, as far as the user's choices and the headers tell. */
public final class ColumnGuess {
  /** Below this many people, or this much for each, an income is not taken for a class's total. */
  private static final double CROWD = 1e5;

  private static final double LEAST_INCOME = 100;

  private final Header header;
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Map<Role, Problem> doubts = new EnumMap<>(Role.class);

  ColumnGuess(Header header, Map<Role, Column> chosen, Set<Role> absent) {
    this.header = header;
    columns.putAll(chosen);
    if (isOpen(Role.SHARE, absent)) {
      take(Role.SHARE, best(Role.SHARE));
    }
    if (isOpen(Role.INCOME, absent)) {
      guessIncome();
    }
    if (isOpen(Role.RATE, absent)) {
      guessTax();
    }
  }

  /** The roles that are settled. Class names are found later, from the chosen rows. */
  public Map<Role, Column> columns() {
    return Map.copyOf(columns);
  }

  /** What only the user can settle. */
  public Map<Role, Problem> doubts() {
    return new EnumMap<>(doubts);
  }

  static boolean hasIncome(Header header) {
    return header.columns().stream()
        .anyMatch(column -> column.wording().fit(Role.INCOME) > 0 && header.hasNumbers(column));
  }

  private boolean isOpen(Role role, Set<Role> absent) {
    return role.alternatives().stream()
        .noneMatch(r -> columns.containsKey(r) || absent.contains(r));
  }

  private void guessIncome() {
    List<Column> found = best(Role.INCOME);
    if (found.isEmpty()) {
      doubt(Role.INCOME, "not known from the headers", unused());
      return;
    }
    take(found.size() == 1 && isTotal(found.get(0)) ? Role.TOTAL_INCOME : Role.INCOME, found);
  }

  private boolean isTotal(Column income) {
    Column count = columns.get(Role.SHARE);
    if (count == null || income.wording().saysAverage()) {
      return false;
    }
    double people = sum(count);
    boolean counted = people > 101;
    return counted
        && (income.wording().saysTotal()
            || (people >= CROWD && sum(income) >= LEAST_INCOME * people));
  }

  private void guessTax() {
    List<Column> rates = best(Role.RATE);
    List<Column> amounts = best(Role.TAX);
    if (!rates.isEmpty() && (amounts.isEmpty() || !rates.get(0).wording().saysMarginal())) {
      take(Role.RATE, rates);
    } else if (!amounts.isEmpty()) {
      take(hasPercentSigns(amounts.get(0)) ? Role.RATE : Role.TAX, amounts);
    } else {
      // Default rates would hide a column of real ones under a header that is not recognised.
      List<Column> others = unused().stream().filter(c -> c.wording().fit(Role.NAME) == 0).toList();
      if (!others.isEmpty()) {
        doubt(Role.RATE, "not known from the headers", others);
      }
    }
  }

  private void take(Role role, List<Column> found) {
    if (found.size() == 1) {
      columns.put(role, found.get(0));
    } else if (found.size() > 1) {
      doubt(role, "unclear, as several headers fit", found);
    }
  }

  private void doubt(Role role, String state, List<Column> candidates) {
    String from = candidates.isEmpty() ? "" : " from " + Header.labels(candidates);
    doubts.put(
        role, new Problem("The " + role.label() + " column", state, "must be chosen" + from));
  }

  private List<Column> best(Role role) {
    List<Column> unused = unused();
    int top = unused.stream().mapToInt(column -> column.wording().fit(role)).max().orElse(0);
    return unused.stream().filter(column -> top > 0 && column.wording().fit(role) == top).toList();
  }

  private List<Column> unused() {
    return header.numericColumnsBesides(columns.values());
  }

  private boolean hasPercentSigns(Column column) {
    return cells(column).stream().anyMatch(CellNumber::isPercentage);
  }

  /** Good for the order of size only: an ambiguous number counts as its larger reading. */
  private double sum(Column column) {
    double sum = 0;
    for (String cell : cells(column)) {
      sum +=
          Math.max(
              CellNumber.read(cell, DecimalMark.POINT).orElse(0),
              CellNumber.read(cell, DecimalMark.COMMA).orElse(0));
    }
    return sum * column.wording().scale();
  }

  private List<String> cells(Column column) {
    return header.sample().stream().map(row -> header.sheet().text(row, column.index())).toList();
  }
}
