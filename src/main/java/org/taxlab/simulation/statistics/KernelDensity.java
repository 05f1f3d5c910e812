package org.taxlab.simulation.statistics;

import org.taxlab.model.Series;

/**
 * Smooths a histogram with a Gaussian kernel of Silverman's width. Mass that would spill over the
 * ends of the grid is reflected back, so the density stays inside the quantity's range and its
 * trapezoid integral is 1.
 */
public final class KernelDensity {
  private static final int POINTS = 161;
  private static final int LAST = POINTS - 1;

  /** How many bandwidths the kernel, and so the grid, reaches beyond a value. */
  private static final double REACH = 4;

  /** Values that differ by less than this share of their size differ through rounding alone. */
  private static final double ROUNDING = 1e-11;

  /** The width of the spike that stands for a point mass, as a share of its position. */
  private static final double SPIKE_WIDTH = 1e-3;

  /** The size at which a value is taken as 0 when a spike is sized. */
  private static final double SMALLEST_SIZE = 1e-9;

  /** Just enough to hide the gaps between whole numbers. */
  private static final double COUNT_BANDWIDTH = 0.7;

  private KernelDensity() {}

  /** An empty density if the series is undefined on every path. */
  public static DensityCurve of(Series series, Histogram values, double sd) {
    if (values.count() == 0) {
      return new DensityCurve(new double[0], new double[0]);
    }
    double bandwidth = bandwidth(series, values, sd);
    double low = Math.max(series.min(), Math.min(series.max(), values.min()) - REACH * bandwidth);
    double high = Math.min(series.max(), Math.max(series.min(), values.max()) + REACH * bandwidth);
    double spacing = (high - low) / LAST;
    double[] grid = new double[POINTS];
    double[] borders = new double[LAST];
    for (int i = 0; i < LAST; i++) {
      grid[i] = low + i * spacing;
      borders[i] = low + (i + 0.5) * spacing;
    }
    grid[LAST] = high;
    double[] density = smooth(values.sharesBelow(borders), Math.max(1, bandwidth / spacing));
    double integral = 0;
    for (int i = 0; i < LAST; i++) {
      integral += (grid[i + 1] - grid[i]) * (density[i] + density[i + 1]) / 2;
    }
    for (int i = 0; i < POINTS; i++) {
      density[i] /= integral;
    }
    return new DensityCurve(grid, density);
  }

  private static double bandwidth(Series series, Histogram values, double sd) {
    double size = Math.max(SMALLEST_SIZE, Math.max(-values.min(), values.max()));
    double range = values.max() - values.min();
    if (range <= ROUNDING * size) {
      return SPIKE_WIDTH * (size > SMALLEST_SIZE ? size : 1);
    }
    double[] quartiles = values.quantiles(0.25, 0.75);
    double robustSd = (quartiles[1] - quartiles[0]) / 1.349;
    double spread = sd > 0 ? Math.min(sd, robustSd) : robustSd;
    double silverman = 0.9 * spread * StrictMath.pow((double) values.count(), -0.2);
    double floor = Math.max(range / LAST, series.kind() == Series.Kind.COUNT ? COUNT_BANDWIDTH : 0);
    return Math.max(silverman, Math.max(floor, values.resolution()));
  }

  private static double[] smooth(double[] sharesBelowBorders, double width) {
    int reach = (int) Math.min(LAST, Math.ceil(REACH * width));
    double[] kernel = new double[reach + 1];
    for (int d = 0; d <= reach; d++) {
      kernel[d] = StrictMath.exp(-0.5 * (d / width) * (d / width));
    }
    double[] mass = mirroredMass(sharesBelowBorders);
    double[] density = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      int centre = LAST + i;
      double sum = mass[centre];
      for (int d = 1; d <= reach; d++) {
        sum += kernel[d] * (mass[centre - d] + mass[centre + d]);
      }
      density[i] = sum;
    }
    return density;
  }

  /** The mass at each grid point, from position {@link #LAST} on, between two mirror images. */
  private static double[] mirroredMass(double[] sharesBelowBorders) {
    double[] mirrored = new double[3 * LAST + 1];
    for (int i = 0; i < POINTS; i++) {
      double mass =
          (i < LAST ? sharesBelowBorders[i] : 1) - (i > 0 ? sharesBelowBorders[i - 1] : 0);
      mirrored[LAST - i] += mass;
      mirrored[LAST + i] += mass;
      mirrored[3 * LAST - i] += mass;
    }
    return mirrored;
  }
}
