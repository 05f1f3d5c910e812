package org.taxlab.simulation.kernel;

/**
 * General arithmetic on rows, which have one entry per path.
 *
 * <p>The JIT compiler turns a loop into vector instructions only if it is small (at most seven
 * arrays), has no branch and uses one index for all arrays. With eight it depends on what the loop
 * is inlined into, and so on what ran before. Every hot loop in this package keeps to that, which
 * is why they are many and short. Vector and scalar arithmetic round alike, so a path's numbers do
 * not depend on its lane.
 */
public final class Lanes {
  private Lanes() {}

  /**
   * 1 if {@code a < b}, else 0, without a branch. Where the answer is a coin toss, a branch would
   * be mispredicted half of the time.
   */
  static int isBelow(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }

  /** {@code out = a·x + b·y}, where {@code out} may be {@code x} or {@code y}. */
  public static void combine(double[] out, double a, double[] x, double b, double[] y, int lanes) {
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
