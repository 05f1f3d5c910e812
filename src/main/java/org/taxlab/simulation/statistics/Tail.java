package org.taxlab.simulation.statistics;

import java.util.Arrays;

/**
 * Counts the values close to 0 or to 1 by their order of magnitude, where a {@link Histogram}'s
 * even bins cannot tell 10⁻⁷ from 10⁻⁴.
 *
 * <p>Each halving of the distance to the bound has {@link #SPAN} bins, and the tail reaches as many
 * even bins from the bound. Every even bin further out therefore lies within one bin of a longer
 * tail, which is what lets a tail grow with its histogram and stay independent of the values'
 * order.
 */
final class Tail {
  static final int SPAN = 8;

  /** The bits of a double below those that number its bin. */
  private static final int FINER_BITS = 49;

  /** Values over 32 halvings closer than the tail's reach count as on the bound. */
  private static final int DEPTH = 32 * SPAN;

  private static final int[] NO_BINS = {};

  private final boolean upper;
  private final double reach;
  private final long outermost;

  /** From the outermost bin towards the bound, as far as values have come. */
  private int[] counts = NO_BINS;

  private int onBound;

  /** The tail at 1 if {@code upper}, else at 0, of a histogram with bins of this width. */
  Tail(boolean upper, double binWidth) {
    this.upper = upper;
    reach = SPAN * binWidth;
    outermost = number(reach) - 1;
  }

  boolean covers(double value) {
    return distance(value) < reach;
  }

  boolean reachesBeyond(Tail other) {
    return reach > other.reach;
  }

  /** Ignores a value that it does not cover. */
  void add(double value, int times) {
    double distance = distance(value);
    if (distance < reach && times > 0) {
      count(distance > 0 ? outermost - number(distance) : DEPTH, times);
    }
  }

  /** Adds a tail of the same bound and no greater reach. */
  void addAll(Tail shorter) {
    onBound += shorter.onBound;
    for (int depth = shorter.counts.length - 1; depth >= 0; depth--) {
      if (shorter.counts[depth] > 0) {
        count(depth + outermost - shorter.outermost, shorter.counts[depth]);
      }
    }
  }

  /** Lists its bins, by ascending value. */
  void listIn(Bins bins) {
    if (upper) {
      for (int depth = 0; depth < counts.length; depth++) {
        bins.add(1 - edge(depth - 1), 1 - edge(depth), counts[depth]);
      }
      bins.addBound(1, onBound);
    } else {
      bins.addBound(0, onBound);
      for (int depth = counts.length - 1; depth >= 0; depth--) {
        bins.add(edge(depth), edge(depth - 1), counts[depth]);
      }
    }
  }

  int size() {
    return counts.length + 1;
  }

  private void count(long depth, int times) {
    if (depth >= DEPTH) {
      onBound += times;
      return;
    }
    if (depth >= counts.length) {
      counts = Arrays.copyOf(counts, (int) Math.min(DEPTH, depth + 2 * SPAN));
    }
    counts[(int) depth] += times;
  }

  /** An even bin holds its lower end, which below 1 is the end further from the bound. */
  private double distance(double value) {
    return upper ? Math.nextDown(1 - value) : value;
  }

  /** The distance from the bound to the near end of a bin. */
  private double edge(int depth) {
    return Double.longBitsToDouble((outermost - depth) << FINER_BITS);
  }

  private static long number(double distance) {
    return Double.doubleToRawLongBits(distance) >> FINER_BITS;
  }
}
