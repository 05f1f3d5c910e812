package org.taxlab.io.table.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.taxlab.io.InputFile;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;

/** Collects a sheet's cells in any order, within the limits on a file. */
public final class GridBuilder {
  public static final int MAX_CELLS = 2_000_000;

  private static final int MAX_CHARACTERS = 2 * Workbooks.MAX_BYTES;

  /** Only headers have use for merges, and they come first. */
  private static final int MERGED_ROWS = 200;

  private static final int MAX_MERGES = 2000;

  /** A row, a column and a serial number each take this many bits of a cell's key. */
  private static final int BITS = 21;

  private static final int MASK = (1 << BITS) - 1;

  /** What the sheets of one file have taken so far. */
  static final class Usage {
    private long cells;
    private long characters;
  }

  private final Usage usage;
  private final StringBuilder text = new StringBuilder();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet zeroFormulas = new BitSet();
  private final List<Grid.Merge> merges = new ArrayList<>();
  private long[] keys = new long[64];
  private int[] ends = new int[64];
  private byte[] kinds = new byte[64];
  private int count;
  private int rows;
  private boolean computed;

  public GridBuilder() {
    this(new Usage());
  }

  GridBuilder(Usage usage) {
    this.usage = usage;
  }

  static InvalidInputException tooManyCells() {
    return new InvalidInputException(
        InputFile.FIELD,
        "too large a table",
        "must have at most " + NumberText.count(MAX_CELLS) + " cells: copy out the rows you need");
  }

  @SuppressWarnings("EnumOrdinal") // A byte for each cell, which never leaves memory.
  public void put(int row, int column, String cell, Grid.Kind kind) {
    Workbooks.require(row >= 1 && column >= 0);
    String trimmed = CellNumber.trim(cell);
    // Blanks count too: a workbook can repeat one long run of them in every cell.
    usage.characters += cell.length();
    if (row > MAX_CELLS || column > MAX_CELLS || usage.characters > MAX_CHARACTERS) {
      throw tooManyCells();
    }
    take(1);
    if (count == keys.length) {
      keys = Arrays.copyOf(keys, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      kinds = Arrays.copyOf(kinds, 2 * count);
    }
    keys[count] = ((long) row << (2 * BITS)) | ((long) column << BITS) | count;
    ends[count] = text.append(trimmed).length();
    kinds[count++] = (byte) kind.ordinal();
    rows = Math.max(rows, row);
  }

  /** Puts a workbook's cell; an empty one takes no room. */
  void put(int row, int column, Value value) {
    if (value.formula() && value.kind() == Grid.Kind.NUMBER) {
      boolean zero = value.text().equals("0") || value.text().equals("0%");
      zeroFormulas.set(count, zero);
      computed |= !zero;
    }
    if (!value.text().isEmpty()) {
      put(row, column, value.text(), value.kind());
    }
  }

  public void hideRow(int row) {
    if (row > 0 && row <= MAX_CELLS) {
      hiddenRows.set(row);
    }
  }

  /** Both ends are included. */
  public void hideColumns(int first, int last) {
    if (first >= 0 && first <= last && first < Grid.MAX_COLUMNS) {
      hiddenColumns.set(first, Math.min(last, Grid.MAX_COLUMNS) + 1);
    }
  }

  /** Says that the cell in {@code firstColumn} is shown across the row as far as the last. */
  void merge(int row, int firstColumn, int lastColumn) {
    if (row <= MERGED_ROWS
        && firstColumn >= 0
        && firstColumn < lastColumn
        && merges.size() < MAX_MERGES) {
      merges.add(new Grid.Merge(row, firstColumn, lastColumn));
    }
  }

  @SuppressWarnings("EnumOrdinal")
  public Grid build(String name, Grid.Origin origin) {
    Arrays.sort(keys, 0, count);
    int[] rowStarts = rowStarts();
    int[] starts = new int[rowStarts[rows] + 1];
    byte[] sortedKinds = new byte[rowStarts[rows]];
    StringBuilder sorted = new StringBuilder(text.length());
    // Some programs write 0 for every formula, and leave the sums to whoever opens the file.
    boolean placeholders = !computed && zeroFormulas.cardinality() > 1;
    int next = 0;
    for (int i = 0; i < count; i++) {
      int serial = (int) (keys[i] & MASK);
      int cell = rowStarts[row(keys[i]) - 1] + column(keys[i]);
      Workbooks.require(cell >= next);
      Arrays.fill(starts, next, cell + 1, sorted.length());
      sorted.append(text, serial == 0 ? 0 : ends[serial - 1], ends[serial]);
      sortedKinds[cell] =
          placeholders && zeroFormulas.get(serial)
              ? (byte) Grid.Kind.UNCOMPUTED.ordinal()
              : kinds[serial];
      next = cell + 1;
    }
    starts[next] = sorted.length();
    Grid.Cells cells = new Grid.Cells(sorted.toString(), starts, rowStarts, sortedKinds);
    return new Grid(
        name, origin, cells, hiddenRows.get(0, rows + 1), hiddenColumns, List.copyOf(merges));
  }

  /** Gaps take room too, so each row, and each cell up to a row's last, counts. */
  private int[] rowStarts() {
    int[] widths = new int[rows + 1];
    for (int i = 0; i < count; i++) {
      widths[row(keys[i])] = column(keys[i]) + 1;
    }
    take(Arrays.stream(widths, 1, rows + 1).mapToLong(width -> Math.max(1, width)).sum() - count);
    for (int row = 1; row <= rows; row++) {
      widths[row] += widths[row - 1];
    }
    return widths;
  }

  private void take(long cells) {
    TimeLimit.check();
    usage.cells += cells;
    if (usage.cells > MAX_CELLS) {
      throw tooManyCells();
    }
  }

  private static int row(long key) {
    return (int) (key >> (2 * BITS));
  }

  private static int column(long key) {
    return (int) ((key >> BITS) & MASK);
  }
}
