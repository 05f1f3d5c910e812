package org.taxlab.io.table.cells;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * One sheet's trimmed text. Rows count from 1, as a spreadsheet shows them, and columns from 0. All
 * cells share one string, so that a table takes little more memory than its file.
 */
public final class Grid {
  /** Columns further right are never looked at. */
  public static final int MAX_COLUMNS = 256;

  /** Where the cells came from, which says something about how their numbers are written. */
  public enum Origin {
    COMMA_SEPARATED,
    OTHER_TEXT,
    WORKBOOK
  }

  /** What a file says about a cell besides its text. */
  public enum Kind {
    TEXT,
    /** Stored as a number, which leaves no doubt about its marks. */
    NUMBER,
    /** A formula that no spreadsheet has worked out yet. */
    UNCOMPUTED
  }

  /** Cells of a row merged into one, with inclusive ends. */
  record Merge(int row, int firstColumn, int lastColumn) {}

  /** Cell {@code i} is the text from {@code starts[i]} to {@code starts[i + 1]}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cells(String text, int[] starts, int[] rowStarts, byte[] kinds) {}

  private static final List<Kind> KINDS = List.of(Kind.values());

  private final String name;
  private final Origin origin;
  private final Cells cells;
  private final BitSet hiddenRows;
  private final BitSet hiddenColumns;
  private final List<Merge> merges;

  Grid(
      String name,
      Origin origin,
      Cells cells,
      BitSet hiddenRows,
      BitSet hiddenColumns,
      List<Merge> merges) {
    this.name = name;
    this.origin = origin;
    this.cells = cells;
    this.hiddenRows = hiddenRows;
    this.hiddenColumns = hiddenColumns;
    this.merges = merges;
  }

  /** A column as a spreadsheet shows it: A to Z, then AA. */
  public static String letter(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** The column that up to three letters stand for. */
  public static int column(String letters) {
    return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (n, c) -> 26 * n + c - 'A' + 1) - 1;
  }

  /** The name of the workbook's sheet, or empty for text. */
  public String name() {
    return name;
  }

  public Origin origin() {
    return origin;
  }

  public int rowCount() {
    return cells.rowStarts.length - 1;
  }

  public int width(int row) {
    return row < 1 || row > rowCount() ? 0 : cells.rowStarts[row] - cells.rowStarts[row - 1];
  }

  /** The cell's text, which is empty beyond the edges. */
  public String text(int row, int column) {
    TimeLimit.check();
    if (column >= width(row)) {
      return "";
    }
    int cell = cells.rowStarts[row - 1] + column;
    return cells.text.substring(cells.starts[cell], cells.starts[cell + 1]);
  }

  /** The text that a spreadsheet shows across the cell, which may be that of a merged one. */
  public String shown(int row, int column) {
    for (Merge merge : merges) {
      if (merge.row == row && merge.firstColumn <= column && column <= merge.lastColumn) {
        return text(row, merge.firstColumn);
      }
    }
    return text(row, column);
  }

  public Kind kind(int row, int column) {
    return column < width(row)
        ? KINDS.get(cells.kinds[cells.rowStarts[row - 1] + column])
        : Kind.TEXT;
  }

  public boolean isBlank(int row) {
    return width(row) == 0
        || cells.starts[cells.rowStarts[row - 1]] == cells.starts[cells.rowStarts[row]];
  }

  public boolean isHiddenRow(int row) {
    return hiddenRows.get(row);
  }

  public boolean isHiddenColumn(int column) {
    return hiddenColumns.get(column);
  }

  /** The rows after this one that hold anything. */
  public IntStream filledRowsBelow(int row) {
    return IntStream.rangeClosed(row + 1, rowCount()).filter(below -> !isBlank(below));
  }

  /** The columns in which the row holds anything. */
  public IntStream filledColumns(int row) {
    return IntStream.range(0, Math.min(width(row), MAX_COLUMNS))
        .filter(column -> !text(row, column).isEmpty());
  }

  /** Whether the cell holds a number, or a formula that stands in for one. */
  public boolean isNumber(int row, int column) {
    return kind(row, column) != Kind.TEXT || CellNumber.isNumber(text(row, column));
  }

  /** Whether the cell holds something other than a number or a sign that one is missing. */
  public boolean isWords(int row, int column) {
    String text = text(row, column);
    return !text.isEmpty() && !isNumber(row, column) && !CellNumber.isMissing(text);
  }

  public boolean hasNumber(int row) {
    return filledColumns(row).anyMatch(column -> isNumber(row, column));
  }
}
