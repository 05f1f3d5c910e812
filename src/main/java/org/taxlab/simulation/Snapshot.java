package org.taxlab.simulation;

/**
 * The paths of a block at one output time, in the order in which they reached it. Writing in that
 * order, and into one array, touches far fewer cache lines than a row for each quantity would.
 */
final class Snapshot {
  /** The rows that follow the groups: audits, imitations, net revenue and audit cost. */
  static final int TOTALS = 4;

  private final int groups;
  private final int stride;
  private final double[] cells;

  /** Which path, counted from the block's first, stands at each position. */
  private final int[] paths;

  private int size;

  Snapshot(LaneEconomy economy, int lanes) {
    groups = economy.groups;
    // Rows a power of two apart would all compete for the same few cache lines.
    stride = lanes + 8;
    cells = new double[(groups + TOTALS) * stride];
    paths = new int[lanes];
  }

  int size() {
    return size;
  }

  void add(int path, double[][] x, int lane, PathEvents events) {
    int cell = size;
    for (int row = 0; row < groups; row++, cell += stride) {
      cells[cell] = x[row][lane];
    }
    cells[cell] = events.audits();
    cells[cell + stride] = events.imitations();
    cells[cell + 2 * stride] = x[groups][lane] - events.auditCost();
    cells[cell + 3 * stride] = events.auditCost();
    paths[size++] = path;
  }

  /** Copies the groups and the totals out, row by row, and empties this snapshot. */
  void drainInto(double[][] rows, int[] pathsInOrder) {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(cells, row * stride, rows[row], 0, size);
    }
    System.arraycopy(paths, 0, pathsInOrder, 0, size);
    size = 0;
  }
}
