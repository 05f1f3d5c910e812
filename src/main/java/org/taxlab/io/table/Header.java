package org.taxlab.io.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/**
 * The row that names a sheet's columns, below any titles.
 *
 * @param row 0 if the sheet has none
 * @param sample the first rows below it that hold numbers, to judge columns by
 */
record Header(Sheet sheet, int row, List<Column> columns, List<Integer> sample) {
  private static final int ROWS_SEARCHED = 100;
  private static final int SAMPLE_ROWS = 200;
  private static final int UNIT_ROWS = 2;

  /** Finds the row with the most of the headers asked for, then with the most usual ones. */
  static Header find(Sheet sheet, Collection<String> askedFor) {
    List<Integer> top = filledRows(sheet, 0).limit(ROWS_SEARCHED).boxed().toList();
    int lastWithNumbers = top.stream().filter(sheet::hasNumber).reduce(0, Math::max);
    int best = 0;
    int bestScore = 0;
    boolean numbersSinceBest = false;
    for (int row : top) {
      int score = row < lastWithNumbers ? score(sheet, row, askedFor) : 0;
      // Of two that are as good, the upper is a title, unless it has a table of its own.
      if (score > bestScore || (score > 0 && score == bestScore && !numbersSinceBest)) {
        best = row;
        bestScore = score;
        numbersSinceBest = false;
      }
      numbersSinceBest |= sheet.hasNumber(row);
    }
    return at(sheet, best);
  }

  /** The column with this header, in any case; or else with this letter. */
  Column column(String field, String text) {
    List<Column> named = columns.stream().filter(column -> matches(column.header(), text)).toList();
    List<Column> exact =
        named.stream().filter(column -> column.header().equalsIgnoreCase(text.strip())).toList();
    List<Column> found = exact.isEmpty() ? named : exact;
    if (found.size() > 1) {
      throw new InvalidInputException(
          field,
          Words.quote(text),
          "must name one column, not " + labels(found) + ": give its letter");
    }
    return found.stream()
        .findFirst()
        .or(
            () ->
                columns.stream().filter(c -> c.letter().equalsIgnoreCase(text.strip())).findFirst())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    field,
                    Words.quote(text),
                    "must be the header or letter of a column" + nearest(text)));
  }

  boolean hasNumbers(Column column) {
    return sample.stream().anyMatch(row -> sheet.isNumber(row, column.index()));
  }

  List<Column> numericColumnsBesides(Collection<Column> used) {
    return columns.stream().filter(column -> !used.contains(column) && hasNumbers(column)).toList();
  }

  /** Whether a title gives a unit, as in "amounts are in thousands of dollars". */
  boolean titleNamesUnit() {
    return filledRows(sheet, 0)
        .takeWhile(above -> above < row)
        .anyMatch(
            above ->
                sheet
                    .columnsOf(above)
                    .anyMatch(c -> new Wording(sheet.text(above, c)).scale() > 1));
  }

  static String labels(List<Column> columns) {
    String listed = columns.stream().limit(12).map(Column::label).collect(Collectors.joining(", "));
    return columns.size() > 12 ? listed + ", …" : listed;
  }

  private String nearest(String text) {
    List<String> headers = columns.stream().map(Column::header).filter(h -> !h.isEmpty()).toList();
    return headers.isEmpty() ? "" : "; the nearest is " + Words.quote(Words.nearest(text, headers));
  }

  private static Header at(Sheet sheet, int row) {
    List<Integer> sample =
        filledRows(sheet, row).limit(SAMPLE_ROWS).filter(sheet::hasNumber).boxed().toList();
    int firstNumbers = sample.isEmpty() ? row : sample.get(0);
    int width = IntStream.rangeClosed(1, sheet.rowCount()).map(sheet::width).max().orElse(0);
    List<Column> columns =
        IntStream.range(0, Math.min(width, Sheet.MAX_COLUMNS))
            .filter(
                c ->
                    IntStream.concat(IntStream.of(row), sample.stream().mapToInt(r -> r))
                        .anyMatch(r -> !sheet.text(r, c).isEmpty()))
            .mapToObj(
                c -> new Column(c, sheet.text(row, c), subheader(sheet, row, firstNumbers, c)))
            .toList();
    return new Header(sheet, row, columns, sample);
  }

  private static String subheader(Sheet sheet, int row, int firstNumbers, int column) {
    return IntStream.range(row + 1, row == 0 ? 0 : Math.min(firstNumbers, row + 1 + UNIT_ROWS))
        .mapToObj(below -> sheet.text(below, column))
        .filter(text -> new Wording(text).scale() > 1 || new Wording(text).saysPercent())
        .collect(Collectors.joining(" "));
  }

  private static int score(Sheet sheet, int row, Collection<String> askedFor) {
    List<String> cells =
        sheet
            .columnsOf(row)
            .mapToObj(c -> sheet.text(row, c))
            .filter(cell -> !cell.isEmpty())
            .toList();
    long asked =
        askedFor.stream()
            .filter(name -> cells.stream().anyMatch(cell -> matches(cell, name)))
            .count();
    if (asked == 0 && sheet.hasNumber(row)) {
      return 0;
    }
    long usual =
        cells.stream()
            .map(Wording::new)
            .filter(cell -> Arrays.stream(Role.values()).anyMatch(role -> cell.fit(role) > 0))
            .count();
    // A lone cell is more often a title, however usual its words.
    return (int) (10_000 * asked + (cells.size() > 1 ? 10 * usual + Math.min(cells.size(), 9) : 1));
  }

  private static boolean matches(String header, String text) {
    String words = new Wording(text).words();
    return words.isEmpty()
        ? !header.isEmpty() && header.equals(text.strip())
        : words.equals(new Wording(header).words());
  }

  private static IntStream filledRows(Sheet sheet, int below) {
    return IntStream.rangeClosed(below + 1, sheet.rowCount()).filter(row -> !sheet.isBlank(row));
  }
}
