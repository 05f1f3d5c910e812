package org.taxlab.io.table;

import java.util.Arrays;
import java.util.List;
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
  private final Header header;
  private final Grid sheet;
  private final ClassRows classes;
  private final List<Integer> rows;
  private final DecimalMarks marks;
  private final Notes notes;

  SheetNumbers(Header header, ClassRows classes, @Nullable DecimalMark mark, Notes notes) {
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
    return Math.max(CellNumber.read(cell, DecimalMark.POINT).orElse(0), withComma);
  }

  /** The values as written, before any unit in the header. */
  double[] read(Column column) {
    for (int row : rows) {
      if (sheet.kind(row, column.index()) == Grid.Kind.UNCOMPUTED) {
        throw new InvalidInputException(
            header.places().cell(row, column),
            "a formula with no stored value",
            "must be worked out: open the file in a spreadsheet, recalculate and save it");
      }
    }
    require(column, i -> CellNumber.isNumber(text(column, i)), "must be a number");
    indices()
        .filter(i -> CellNumber.isFlagged(text(column, i)))
        .findFirst()
        .ifPresent(
            i ->
                notes.add(
                    "Flags beside the numbers in %s, as in %s, were passed over. The publisher's notes say what they mean.",
                    header.name(column), Words.quote(text(column, i))));
    return indices().mapToDouble(i -> marks.value(rows.get(i), column)).toArray();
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
          ? Optional.of(marks.value(row, column))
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
    if (unit == null && marked && aboveOne == 0 && bare.length > 0) {
      Problem problem =
          problem(column, bare[0], "could be a percentage, as the header says, or a part of 1");
      throw Question.of(
              problem,
              List.of(
                  Units.answer(Setting.TAX_UNIT, Unit.PERCENT),
                  Units.answer(Setting.TAX_UNIT, Unit.ONES)))
          .stop();
    }
    // One 1.5 among 0.1 and 0.2 is a slip, but one 0.6 among 9.5 and 24 is a low rate.
    boolean mostly =
        2 * aboveOne > bare.length || Arrays.stream(bare).allMatch(i -> values[i] >= 1);
    if (unit == null ? aboveOne > 0 && (marked || mostly) : unit == Unit.PERCENT) {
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
      List<Integer> unwanted = Arrays.stream(broken).mapToObj(rows::get).toList();
      String way =
          rows.size() - broken.length < Economy.MIN_CLASSES
              ? ""
              : ": leave out " + header.places().rows(unwanted);
      throw classes.withoutRows(problem(column, broken[0], rule + way), unwanted).stop();
    }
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
