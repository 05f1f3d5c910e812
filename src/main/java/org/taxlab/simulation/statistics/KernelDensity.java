package org.taxlab.simulation.statistics;

import java.util.Arrays;
import org.taxlab.model.Series;

/**
 * A density on an even grid inside the quantity's range, whose trapezoid integral is 1. It is as
 * smooth as Silverman's bandwidth makes it, unless that would move mass further than sampling noise
 * does: then the bandwidth shrinks until the curve agrees with the values.
 */
public final class KernelDensity {
  private static final int POINTS = 161;
  private static final int LAST = POINTS - 1;

  /** How many bandwidths the grid reaches beyond a value. */
  private static final double REACH = 4;

  /** Values that differ by less than this share of their size differ through rounding alone. */
  private static final double ROUNDING = 1e-11;

  /** The width of the spike that stands for a point mass, as a share of its position. */
  private static final double SPIKE_WIDTH = 1e-3;

  /** The size at which a value is taken as 0 when a spike is sized. */
  private static final double SMALLEST_SIZE = 1e-9;

  /** Just enough to hide the gaps between whole numbers. */
  private static final double COUNT_BANDWIDTH = 0.7;

  /** The share of the values that smoothing may carry past any point, in a large sample. */
  private static final double MOST_MOVED = 0.008;

  /** The same in a small one, times the root of its size: about the median Kolmogorov distance. */
  private static final double MOST_MOVED_BY_NOISE = 0.8;

  private static final double SHRINKING = 0.7;

  /** A bandwidth, in grid steps, that smooths next to nothing. */
  private static final double NARROWEST = 0.3;

  private KernelDensity() {}

  /** An empty density if the series is undefined on every path. */
  public static DensityCurve of(Bins values, double sd) {
    if (values.count() == 0) {
      return new DensityCurve(new double[0], new double[0]);
    }
    Series series = values.series();
    double size = Math.max(SMALLEST_SIZE, Math.max(-values.min(), values.max()));
    boolean isPoint = values.max() - values.min() <= ROUNDING * size;
    double bandwidth =
        isPoint ? SPIKE_WIDTH * (size > SMALLEST_SIZE ? size : 1) : bandwidth(values, sd);
    double low = Math.max(series.min(), values.min() - REACH * bandwidth);
    double high = Math.min(series.max(), values.max() + REACH * bandwidth);
    double spacing = (high - low) / LAST;
    double[] grid = new double[POINTS];
    Arrays.setAll(grid, i -> i == LAST ? high : low + (high - low) * i / LAST);
    double[] borders = new double[LAST];
    Arrays.setAll(borders, i -> low + (i + 0.5) * spacing);
    double[] density = heights(values, borders, isPoint ? 0 : bandwidth / spacing);
    double integral = 0;
    for (int i = 0; i < LAST; i++) {
      integral += (grid[i + 1] - grid[i]) * (density[i] + density[i + 1]) / 2;
    }
    for (int i = 0; i < POINTS; i++) {
      density[i] /= integral;
    }
    return new DensityCurve(grid, density);
  }

  private static double bandwidth(Bins values, double sd) {
    double[] quartiles = values.quantiles(0.25, 0.75);
    double robustSd = (quartiles[1] - quartiles[0]) / 1.349;
    double spread = sd > 0 ? Math.min(sd, robustSd) : robustSd;
    double silverman = 0.9 * spread * StrictMath.pow((double) values.count(), -0.2);
    double gaps = values.series().kind() == Series.Kind.COUNT ? COUNT_BANDWIDTH : 0;
    return Math.max(silverman, Math.max(gaps, (values.max() - values.min()) / LAST));
  }

  private static double[] heights(Bins values, double[] borders, double widest) {
    double count = (double) values.count();
    Smoother smoother = new Smoother(values.sharesBelow(borders), count);
    double allowed = Math.max(MOST_MOVED, MOST_MOVED_BY_NOISE / Math.sqrt(count));
    for (double width = widest; width > NARROWEST; width *= SHRINKING) {
      double[] heights = smoother.smooth(width);
      if (smoother.mostMoved(heights) <= allowed) {
        return heights;
      }
    }
    return smoother.unsmoothed();
  }
}
