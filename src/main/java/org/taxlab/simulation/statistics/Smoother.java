package org.taxlab.simulation.statistics;

import java.util.Arrays;

/**
 * Smooths the shares of values around the points of an even grid, but never across a cliff, such as
 * the side of a point mass. Lengths are in grid steps.
 *
 * <p>Each height comes from a straight line fitted with Gaussian weights. In the open that is the
 * usual kernel estimate. At a bound or a cliff it follows the slope, which reflection would
 * flatten.
 */
final class Smoother {
  /** How many bandwidths the weights reach. */
  private static final double REACH = 4;

  /** Neighbours form a cliff if one is so many times as high, by so many standard errors. */
  private static final double CLIFF_RATIO = 1.5;

  private static final double CLIFF_ERRORS = 4.5;

  /** Beside a cliff a density often climbs without limit, so the bandwidth opens only so fast. */
  private static final double OPENING = 0.4;

  private final double[] mass;
  private final double count;
  private final int last;

  /** Of {@code count} values, from their shares below the borders halfway between the points. */
  Smoother(double[] sharesBelow, double count) {
    this.count = count;
    last = sharesBelow.length;
    mass = new double[last + 1];
    Arrays.setAll(mass, i -> (i < last ? sharesBelow[i] : 1) - (i > 0 ? sharesBelow[i - 1] : 0));
  }

  double[] unsmoothed() {
    double[] heights = new double[mass.length];
    Arrays.setAll(heights, this::height);
    return heights;
  }

  /** Heights with the same mass as the values between any two cliffs. */
  double[] smooth(double bandwidth) {
    double[] heights = unsmoothed();
    int from = 0;
    for (int to = 0; to <= last; to++) {
      if (to == last || isCliffAfter(to)) {
        smoothStretch(heights, from, to, bandwidth);
        from = to + 1;
      }
    }
    return heights;
  }

  /** The largest share of the values that these heights put on the wrong side of any border. */
  double mostMoved(double[] heights) {
    double moved = 0;
    double most = 0;
    for (int i = 0; i < last; i++) {
      moved += heights[i] * width(i) - mass[i];
      most = Math.max(most, Math.abs(moved));
    }
    return most;
  }

  private void smoothStretch(double[] heights, int from, int to, double bandwidth) {
    double wanted = 0;
    double drawn = 0;
    double usualFall = fall(bandwidth);
    for (int i = from; i <= to; i++) {
      int toCliff = Math.min(from > 0 ? i - from : last, to < last ? to - i : last);
      double own = Math.min(bandwidth, OPENING * (toCliff + 2));
      heights[i] = fit(i, from, to, own, own == bandwidth ? usualFall : fall(own));
      wanted += mass[i];
      drawn += heights[i] * width(i);
    }
    for (int i = from; i <= to && drawn > 0; i++) {
      heights[i] *= wanted / drawn;
    }
  }

  /** The Gaussian weight of the nearest neighbour. */
  private static double fall(double bandwidth) {
    return StrictMath.exp(-0.5 / (bandwidth * bandwidth));
  }

  private double fit(int at, int from, int to, double bandwidth, double fall) {
    // Each Gaussian weight follows from the one before, which spares an exponential for each.
    double ratio = fall;
    double decay = ratio * ratio;
    double weight = 1;
    double weights = width(at);
    double offsets = 0;
    double squares = 0;
    double masses = mass[at];
    double moment = 0;
    int reach = (int) Math.min(to - from, Math.ceil(REACH * bandwidth));
    for (int d = 1; d <= reach; d++) {
      weight *= ratio;
      ratio *= decay;
      double left = at - d >= from ? weight : 0;
      double right = at + d <= to ? weight : 0;
      int below = Math.max(from, at - d);
      int above = Math.min(to, at + d);
      weights += right * width(above) + left * width(below);
      offsets += d * (right * width(above) - left * width(below));
      squares += d * d * (right * width(above) + left * width(below));
      masses += right * mass[above] + left * mass[below];
      moment += d * (right * mass[above] - left * mass[below]);
    }
    return from == to
        ? height(at)
        : Math.max(
            0, (squares * masses - offsets * moment) / (weights * squares - offsets * offsets));
  }

  private boolean isCliffAfter(int i) {
    double high = Math.max(height(i), height(i + 1));
    double low = Math.min(height(i), height(i + 1));
    double pooled = (mass[i] + mass[i + 1]) / (width(i) + width(i + 1));
    double variance = pooled * (1 / width(i) + 1 / width(i + 1)) / count;
    return high > CLIFF_RATIO * low && high - low > CLIFF_ERRORS * Math.sqrt(variance);
  }

  private double height(int i) {
    return mass[i] / width(i);
  }

  /** The first and the last point have a neighbour on one side only. */
  private double width(int i) {
    return i == 0 || i == last ? 0.5 : 1;
  }
}
