package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/** Reads the chosen rows of a column as numbers. */
final class SheetNumbers {
  private static final int CELLS_LISTED = 20;

  private final Header header;
  private final Grid sheet;
  private final ClassRows classes;
  private final List<Integer> rows;
  private final DecimalMarks marks;
  private final @Nullable Column count;
  private final Notes notes;

  SheetNumbers(
      Header header,
      ClassRows classes,
      @Nullable Column count,
      @Nullable DecimalMark mark,
      Notes notes) {
    this.count = count;
    this.header = header;
    this.sheet = header.grid();
    this.classes = classes;
    this.rows = classes.rows();
    this.marks = new DecimalMarks(header, rows, mark, notes);
    this.notes = notes;
  }

  /** Good for the order of size only: an ambiguous number counts as its larger reading. */
  static double roughly(Header header, int row, Column column) {
    String cell = header.text(row, column);
    boolean stored = header.grid().kind(row, column.index()) == Grid.Kind.NUMBER;
    double withComma =
        stored ? Double.NEGATIVE_INFINITY : CellNumber.read(cell, DecimalMark.COMMA).orElse(0);
    double larger = Math.max(CellNumber.read(cell, DecimalMark.POINT).orElse(0), withComma);
    return header.places().inColumnUnit(larger, row, column);
  }

  /** Stops unless every class has a number in each of the columns, naming all cells that do not. */
  void requireNumbers(List<Column> columns) {
    List<Map.Entry<Integer, Column>> bad = new ArrayList<>();
    for (int row : rows) {
      for (Column column : columns) {
        if (sheet.kind(row, column.index()) == Grid.Kind.UNCOMPUTED) {
          throw new InvalidInputException(
              header.places().cell(row, column),
              "a formula with no stored value",
              "must be worked out: open the file in a spreadsheet, recalculate and save it");
        }
        if (!CellNumber.isNumber(header.text(row, column))) {
          bad.add(Map.entry(row, column));
        }
      }
    }
    if (bad.isEmpty()) {
      return;
    }
    List<String> others =
        bad.stream()
            .skip(1)
            .map(
                cell ->
                    "%s (%s)"
                        .formatted(
                            header.places().address(cell.getKey(), cell.getValue()),
                            header.content(cell.getKey(), cell.getValue())))
            .toList();
    String rule =
        others.isEmpty()
            ? "must be a number. Correct it in the table"
            : "must be a number, as must "
                + Notes.listed(others, CELLS_LISTED)
                + ". Correct them in the table";
    throw refusal(
        header.problem(bad.get(0).getKey(), bad.get(0).getValue(), rule),
        ", or else ",
        bad.stream().map(Map.Entry::getKey).distinct().toList());
  }

  /** The values of a column that has passed {@link #requireNumbers}, before its header's unit. */
  double[] read(Column column) {
    indices()
        .filter(i -> CellNumber.isFlagged(text(column, i)))
        .findFirst()
        .ifPresent(
            i ->
                notes.add(
                    "Flags beside the numbers in %s, as in %s, were passed over. The publisher's notes say what they mean.",
                    header.name(column), Words.quote(text(column, i))));
    return indices().mapToDouble(i -> value(rows.get(i), column)).toArray();
  }

  /** For checks, which do without a column that has gaps. */
  Optional<double[]> readIfWhole(Column column) {
    double[] values =
        rows.stream()
            .flatMap(row -> readCell(row, column).stream())
            .mapToDouble(value -> value)
            .toArray();
    return values.length == rows.size() ? Optional.of(values) : Optional.empty();
  }

  /** For checks, which do without a cell that is no clear number. */
  Optional<Double> readCell(int row, Column column) {
    try {
      return CellNumber.isNumber(header.text(row, column))
          ? Optional.of(value(row, column))
          : Optional.empty();
    } catch (Unsettled unclear) {
      return Optional.empty();
    }
  }

  /**
   * The values as parts of 1, whether they are written as 0.25, 25% or 25.
   *
   * @param unit that of the numbers with no % sign, or null to tell it from the column
   */
  double[] fractions(Column column, @Nullable Unit unit) {
    double[] values = read(column);
    int[] bare = indices().filter(i -> values[i] != 0 && !isPercentage(column, i)).toArray();
    long aboveOne = Arrays.stream(bare).filter(i -> values[i] > 1).count();
    boolean marked = header.heading(column).saysPercent();
    // One 1.5 among 0.1 and 0.2 is a slip, but one 0.6 among 9.5 and 24 is a low rate.
    boolean mostly =
        2 * aboveOne > bare.length || Arrays.stream(bare).allMatch(i -> values[i] >= 1);
    if (unit == null
        ? bare.length > 0 && (marked || (aboveOne > 0 && mostly))
        : unit == Unit.PERCENT) {
      notes.add("The numbers in %s were read as percentages.", header.name(column));
      for (int i : bare) {
        values[i] = DecimalMark.POINT.read(NumberText.format(values[i]) + "%").orElse(0);
      }
    }
    return values;
  }

  boolean hasPercentSigns(Column column) {
    return indices().anyMatch(i -> isPercentage(column, i));
  }

  /** Stops at the first class that breaks the rule, offering to leave out all that do. */
  void require(Column column, IntPredicate sound, String rule) {
    int[] broken = indices().filter(sound.negate()).toArray();
    if (broken.length > 0) {
      throw refusal(
          problem(column, broken[0], rule),
          ": ",
          Arrays.stream(broken).mapToObj(rows::get).toList());
    }
  }

  /** Adds the offer to do without these rows, and its price, if enough would be left. */
  private Unsettled refusal(Problem problem, String joint, List<Integer> unwanted) {
    if (rows.size() - unwanted.size() < Economy.MIN_CLASSES) {
      return Question.of(problem).stop();
    }
    String way =
        "leave out %s%s, which drops %s"
            .formatted(
                header.places().layout() != Layout.STACKED
                    ? ""
                    : unwanted.size() > 1 ? "the classes in " : "the class in ",
                header.places().rows(unwanted),
                shareOf(unwanted));
    return classes
        .withoutRows(
            new Problem(problem.field(), problem.value(), problem.rule() + joint + way), unwanted)
        .stop();
  }

  private String shareOf(List<Integer> some) {
    return Optional.ofNullable(count)
        .flatMap(this::readIfWhole)
        .filter(people -> Arrays.stream(people).allMatch(n -> n >= 0))
        .map(
            people ->
                some.stream().mapToDouble(row -> people[rows.indexOf(row)]).sum()
                    / Arrays.stream(people).sum())
        .filter(Double::isFinite)
        .map(share -> NumberText.display(100 * share, 2) + "% of the people")
        .orElse("the people of %s of the %s classes".formatted(some.size(), rows.size()));
  }

  private double value(int row, Column column) {
    return header.places().inColumnUnit(marks.value(row, column), row, column);
  }

  Problem problem(Column column, int index, String rule) {
    return header.problem(rows.get(index), column, rule);
  }

  private boolean isPercentage(Column column, int index) {
    return CellNumber.isPercentage(text(column, index));
  }

  private String text(Column column, int index) {
    return sheet.text(rows.get(index), column.index());
  }

  private IntStream indices() {
    return IntStream.range(0, rows.size());
  }
}
