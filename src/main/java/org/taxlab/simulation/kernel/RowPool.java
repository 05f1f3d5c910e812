package org.taxlab.simulation.kernel;

import java.util.Arrays;

/**
 * Hands out the rows of one block: arrays with an entry for each lane.
 *
 * <p>A vector loop is up to a fifth slower if its arrays start at different places within a cache
 * line. So rows are padded to whole lines and allocated in one go, with no other object between
 * them. Only speed depends on how well that works. A row also has room for a last whole vector.
 */
final class RowPool {
  static final int PER_CACHE_LINE = 8;
  private static final int ARRAY_HEADER = 2;

  private final int length;
  private final double[][] stock;
  private int taken;

  /** Rows beyond the {@code expected} number are made when asked for. */
  RowPool(int lanes, int expected) {
    length = ((lanes - 1) / PER_CACHE_LINE + 2) * PER_CACHE_LINE - ARRAY_HEADER;
    stock = new double[expected][length];
  }

  double[] row() {
    return taken < stock.length ? stock[taken++] : new double[length];
  }

  double[][] rows(int count) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> row());
    return rows;
  }
}
