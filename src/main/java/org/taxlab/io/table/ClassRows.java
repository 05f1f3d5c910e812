package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taxlab.io.Words;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;

/** Finds the rows that are classes, and checks those that the user picked. */
final class ClassRows {
  private static final Pattern REMARK = Pattern.compile("(?i)#|\\*|//|(?:sources?|notes?)\\b");

  /** Beyond this many rows with numbers, no leaving out of totals can bring a table in range. */
  private static final int MOST_CANDIDATES = 2 * Economy.MAX_CLASSES;

  private final Header header;
  private final Sheet sheet;
  private final Collection<Column> numeric;

  /** Judges rows by the given columns, or by all while none is known. */
  ClassRows(Header header, Collection<Column> numeric) {
    this.header = header;
    this.sheet = header.sheet();
    this.numeric = numeric.isEmpty() ? header.columns() : numeric;
  }

  /** The rows with numbers, less totals; none if there are too many to be one table of classes. */
  List<Integer> likely(Set<String> notes) {
    int[] withNumbers =
        rowsBelowHeader().filter(this::hasNumber).limit(MOST_CANDIDATES + 1).toArray();
    if (withNumbers.length == 0 || withNumbers.length > MOST_CANDIDATES) {
      return List.of();
    }
    int first = withNumbers[0];
    int last = withNumbers[withNumbers.length - 1];
    List<Integer> candidates =
        IntStream.rangeClosed(first, last)
            .filter(row -> !sheet.isBlank(row) && (hasNumber(row) || isSpoiltClass(row)))
            .limit(MOST_CANDIDATES)
            .boxed()
            .toList();
    RowLabels labels = new RowLabels(header, candidates);
    List<Integer> rows = new ArrayList<>();
    for (int row : candidates) {
      labels
          .objection(row)
          .ifPresentOrElse(
              what -> notes.add("Row " + row + " was left out: it is " + what + "."),
              () -> rows.add(row));
    }
    List<Integer> wordy =
        rowsBelowHeader().filter(row -> !candidates.contains(row)).limit(50).boxed().toList();
    if (!wordy.isEmpty()) {
      notes.add(
          "Left out as notes, with no numbers to read: row"
              + (wordy.size() > 1 ? "s " : " ")
              + RowList.format(wordy)
              + ".");
    }
    return rows;
  }

  /** Refuses rows that cannot be the classes of one population. Empty rows are dropped. */
  List<Integer> checked(List<Integer> picked) {
    for (int row : picked) {
      if (row > sheet.rowCount() || row == header.row()) {
        String what =
            row == header.row() ? "the header" : "beyond the last row (" + sheet.rowCount() + ")";
        throw new InvalidInputException("Row " + row, what, "must hold a class");
      }
    }
    List<Integer> rows =
        picked.stream().filter(row -> !sheet.isBlank(row)).distinct().sorted().toList();
    if (rows.size() < Economy.MIN_CLASSES || rows.size() > Economy.MAX_CLASSES) {
      throw wrongCount(String.valueOf(rows.size()));
    }
    RowLabels labels = new RowLabels(header, rows);
    for (int row : rows) {
      checkWidth(row);
      labels
          .objection(row)
          .ifPresent(
              what -> {
                throw new InvalidInputException(
                    "Row " + row, what, "must be a class of its own: leave it out");
              });
    }
    List<Integer> nested = labels.nestedRows();
    if (!nested.isEmpty()) {
      throw new InvalidInputException(
          "The choice of rows " + RowList.format(nested),
          "a set of groups that include each other",
          "must count everyone once: pick rows that do not overlap");
    }
    return rows;
  }

  /** The refusal for when {@link #likely} finds nothing. */
  InvalidInputException noneLikely() {
    return wrongCount(
        rowsBelowHeader().filter(this::hasNumber).skip(Economy.MAX_CLASSES).findAny().isPresent()
            ? "over " + Economy.MAX_CLASSES
            : "0");
  }

  private static InvalidInputException wrongCount(String count) {
    return new InvalidInputException(
        "The number of class rows",
        count,
        "must be between %s and %s: pick the rows, one for each class"
            .formatted(Economy.MIN_CLASSES, Economy.MAX_CLASSES));
  }

  /** An unquoted 23,800 in a comma-separated file moves every later cell one column on. */
  private void checkWidth(int row) {
    int width = sheet.width(header.row());
    if (header.row() == 0 || sheet.origin() == Sheet.Origin.WORKBOOK) {
      return;
    }
    for (int column : sheet.columnsOf(row).skip(width).toArray()) {
      if (sheet.isNumber(row, column)) {
        throw new InvalidInputException(
            new Column(column, "", "").cell(row),
            Words.quote(sheet.text(row, column)) + ", beyond the last header",
            "must stand under a header: if a number in this row has a comma in it, put that number in quotes");
      }
    }
  }

  private IntStream rowsBelowHeader() {
    return IntStream.rangeClosed(header.row() + 1, sheet.rowCount())
        .filter(row -> !sheet.isBlank(row));
  }

  private boolean hasNumber(int row) {
    boolean remark =
        REMARK.matcher(sheet.text(row, 0)).lookingAt()
            && !numeric.stream().allMatch(column -> sheet.isNumber(row, column.index()));
    return !remark && numeric.stream().anyMatch(column -> sheet.isNumber(row, column.index()));
  }

  /**
   * A row such as "Middle, n/a, n/a" is kept, to be refused by name, unless it repeats the header.
   */
  private boolean isSpoiltClass(int row) {
    return !REMARK.matcher(sheet.text(row, 0)).lookingAt()
        && sheet.columnsOf(row).filter(column -> !sheet.text(row, column).isEmpty()).count() > 1
        && numeric.stream()
            .anyMatch(
                column ->
                    sheet.isWords(row, column.index())
                        && !sheet.text(row, column.index()).equals(column.header()));
  }
}
