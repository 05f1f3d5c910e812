package org.taxlab.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taxlab.io.NumberText;
import org.taxlab.model.Problem;

/** Checks by their numbers that classes, given in the table's order, make up one population. */
record Population(List<IncomeClass> classes, boolean weighted) {
  /** Published figures are rounded. */
  private static final double ROUNDING = 0.015;

  /**
   * A row that sums up the others though no label says so. Its weight alone does not tell: the
   * bottom half is as large as all other classes together.
   */
  Optional<IncomeClass> unlabelledTotal() {
    return Stream.of(classes.get(classes.size() - 1), classes.get(0))
        .filter(candidate -> classes.size() > 2 && sumsUpTheRest(candidate))
        .findFirst();
  }

  /** Refuses shares that exceed the whole, and warns of those that fall short of it. */
  void checkShares(String column, Notes notes) {
    double sum = weightOf(classes);
    double whole =
        classes.stream().allMatch(c -> c.weight() <= 1) && !close(sum, 100) ? sum : sum / 100;
    if (whole > 1 + ROUNDING) {
      Problem problem =
          new Problem(
              "The sum of the shares in " + column,
              NumberText.percent(whole),
              "must be at most 100%: leave out totals and rows that overlap");
      throw Question.of(problem, Setting.CLASSES).stop();
    }
    if (whole < 1 - ROUNDING) {
      notes.warn(
          "The shares add up to only %s, and were scaled to 100%%. Check that no row is missing.",
          NumberText.percent(whole));
    }
  }

  /** From poorest to richest, refusing two classes with one income. */
  List<IncomeClass> sorted(Places places, Column income) {
    List<IncomeClass> sorted =
        classes.stream().sorted(Comparator.comparingDouble(IncomeClass::income)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      if (sorted.get(i).income() == sorted.get(i - 1).income()) {
        Problem problem =
            new Problem(
                places.cell(sorted.get(i).row(), income),
                "an income of " + NumberText.display(sorted.get(i).income()),
                "must differ from that of "
                    + places.row(sorted.get(i - 1).row())
                    + ": merge the two classes, or leave one out");
        throw Question.of(problem, Setting.CLASSES).stop();
      }
    }
    return sorted;
  }

  static double weightOf(List<IncomeClass> classes) {
    return classes.stream().mapToDouble(IncomeClass::weight).sum();
  }

  static boolean close(double value, double target) {
    return Math.abs(value - target) <= ROUNDING * target;
  }

  private boolean sumsUpTheRest(IncomeClass candidate) {
    List<IncomeClass> rest =
        classes.stream().filter(other -> other.row() != candidate.row()).toList();
    double mean = rest.stream().mapToDouble(c -> c.income() * c.weight()).sum() / weightOf(rest);
    boolean unnamed =
        candidate.name().isEmpty() && rest.stream().noneMatch(c -> c.name().isEmpty());
    boolean outOfOrder =
        rest.stream().anyMatch(c -> c.income() < candidate.income())
            && rest.stream().anyMatch(c -> c.income() > candidate.income());
    boolean meanIncome = outOfOrder && close(candidate.income(), mean);
    boolean summedIncome =
        close(candidate.income(), rest.stream().mapToDouble(IncomeClass::income).sum());
    if (!weighted) {
      return (meanIncome && rest.size() > 2) || (unnamed && (meanIncome || summedIncome));
    }
    return close(candidate.weight(), weightOf(rest))
        && !isWhole(weightOf(classes))
        && (unnamed || meanIncome || summedIncome || isWhole(candidate.weight()));
  }

  private static boolean isWhole(double weight) {
    return close(weight, 1) || close(weight, 100);
  }
}
