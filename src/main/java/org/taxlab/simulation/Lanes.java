package org.taxlab.simulation;

/**
 * Arrays with one entry per path, and general arithmetic on them.
 *
 * <p>The JIT compiler turns a loop into vector instructions only if it is small (about eight
 * arrays), has no branch and uses one index for all arrays. Every hot loop in this package keeps to
 * that, which is why they are many and short. Vector and scalar arithmetic round alike, so a path's
 * numbers do not depend on its lane.
 */
final class Lanes {
  private static final int PER_CACHE_LINE = 8;
  private static final int HEADER = 2;

  private Lanes() {}

  /** Padded to whole cache lines, so that arrays made in a row share their alignment. */
  static double[] row(int lanes) {
    int lines = (lanes + HEADER + PER_CACHE_LINE - 1) / PER_CACHE_LINE;
    return new double[lines * PER_CACHE_LINE - HEADER];
  }

  static double[][] rows(int count, int lanes) {
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = row(lanes);
    }
    return rows;
  }

  /**
   * 1 if {@code a < b}, else 0, without a branch. Where the answer is a coin toss, a branch would
   * be mispredicted half of the time.
   */
  static int isBelow(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  static void swap(double[] row, int one, int other) {
    double kept = row[one];
    row[one] = row[other];
    row[other] = kept;
  }

  static void swap(int[] row, int one, int other) {
    int kept = row[one];
    row[one] = row[other];
    row[other] = kept;
  }

  /** {@code out = a·x + b·y}, where {@code out} may be {@code x} or {@code y}. */
  static void combine(double[] out, double a, double[] x, double b, double[] y, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a * x[i] + b * y[i];
    }
  }

  /** {@code out = a·x}. */
  static void scale(double[] out, double a, double[] x, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = a * x[i];
    }
  }

  /** {@code out = x·y}. */
  static void multiply(double[] out, double[] x, double[] y, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = x[i] * y[i];
    }
  }

  /** {@code out = x/y}. */
  static void divide(double[] out, double[] x, double[] y, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = x[i] / y[i];
    }
  }

  /** {@code sum += a·x·y}. */
  static void addProduct(double[] sum, double a, double[] x, double[] y, int lanes) {
    for (int i = 0; i < lanes; i++) {
      sum[i] += a * x[i] * y[i];
    }
  }
}
