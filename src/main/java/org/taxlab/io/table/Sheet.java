package org.taxlab.io.table;

import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.Internal;

/** A grid of trimmed text. Rows count from 1, as a spreadsheet shows them, and columns from 0. */
public final class Sheet {
  private final Grid grid;

  Sheet(Grid grid) {
    this.grid = grid;
  }

  /** The name of the workbook's sheet, or empty for text. */
  public String name() {
    return grid.name();
  }

  public int rowCount() {
    return grid.rowCount();
  }

  /** The cell's text, which is empty beyond the edges. */
  public String text(int row, int column) {
    return grid.text(row, column);
  }

  public boolean isBlank(int row) {
    return grid.isBlank(row);
  }

  @Internal
  public Grid grid() {
    return grid;
  }
}
