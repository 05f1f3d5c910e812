package org.taxlab.io.table;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.taxlab.io.InputFile;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;

/**
 * A grid of trimmed text. Rows count from 1, as a spreadsheet shows them, and columns from 0. All
 * cells share one string, so that a table takes little more memory than its file.
 */
public final class Sheet {
  static final int MAX_CELLS = 2_000_000;

  /** Columns further right are never looked at. */
  static final int MAX_COLUMNS = 256;

  /** Where the cells came from, which says something about how their numbers are written. */
  enum Origin {
    COMMA_SEPARATED,
    OTHER_TEXT,
    WORKBOOK
  }

  private final String name;
  private final Origin origin;
  private final String text;
  private final int[] cellStarts;
  private final int[] rowStarts;
  private final BitSet storedNumbers;

  private Sheet(String name, Origin origin, Builder cells) {
    this.name = name;
    this.origin = origin;
    this.text = cells.text.toString();
    this.cellStarts = cells.cellStarts.build().toArray();
    this.rowStarts = cells.rowStarts.build().toArray();
    this.storedNumbers = cells.storedNumbers;
  }

  /** The name of the workbook's sheet, or empty for text. */
  public String name() {
    return name;
  }

  public int rowCount() {
    return rowStarts.length - 1;
  }

  /** The cell's text, which is empty beyond the edges. */
  public String text(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    int cell = rowStarts[row - 1] + column;
    return text.substring(cellStarts[cell], cellStarts[cell + 1]);
  }

  public boolean isBlank(int row) {
    return width(row) == 0 || cellStarts[rowStarts[row - 1]] == cellStarts[rowStarts[row]];
  }

  Origin origin() {
    return origin;
  }

  int width(int row) {
    return row < 1 || row > rowCount() ? 0 : rowStarts[row] - rowStarts[row - 1];
  }

  IntStream columnsOf(int row) {
    return IntStream.range(0, Math.min(width(row), MAX_COLUMNS));
  }

  boolean isNumber(int row, int column) {
    return CellNumber.isNumber(text(row, column));
  }

  /** Whether the cell holds something other than a number. */
  boolean isWords(int row, int column) {
    return !text(row, column).isEmpty() && !isNumber(row, column);
  }

  boolean hasNumber(int row) {
    return columnsOf(row).anyMatch(column -> isNumber(row, column));
  }

  /** Whether a workbook stores the cell as a number, which leaves no doubt about its marks. */
  boolean isStoredNumber(int row, int column) {
    return column < width(row) && storedNumbers.get(rowStarts[row - 1] + column);
  }

  static InvalidInputException tooManyCells() {
    return new InvalidInputException(
        InputFile.FIELD,
        "too large a table",
        "must have at most " + NumberText.count(MAX_CELLS) + " cells: copy out the rows you need");
  }

  /** Collects cells row by row, within the limits. */
  static final class Builder {
    private static final int MAX_CHARACTERS = 2 * TableFile.MAX_BYTES;

    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder cellStarts = IntStream.builder().add(0);
    private final IntStream.Builder rowStarts = IntStream.builder().add(0);
    private final BitSet storedNumbers = new BitSet();
    private int cells;
    private int rows;

    void add(String cell) {
      text.append(CellNumber.trim(cell));
      cellStarts.add(text.length());
      if (++cells > MAX_CELLS || text.length() > MAX_CHARACTERS) {
        throw tooManyCells();
      }
    }

    void addStoredNumber(String number) {
      storedNumbers.set(cells);
      add(number);
    }

    void endRow() {
      rowStarts.add(cells);
      if (++rows > MAX_CELLS) {
        throw tooManyCells();
      }
    }

    int rows() {
      return rows;
    }

    Sheet build(String name, Origin origin) {
      return new Sheet(name, origin, this);
    }
  }
}
