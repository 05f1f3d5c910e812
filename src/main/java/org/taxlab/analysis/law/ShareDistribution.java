package org.taxlab.analysis.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The distribution of the compliant share at one time, as mass on the nodes of a grid. */
public final class ShareDistribution {

  public static final int BINS = 200;

  /** A peak is a mode of its own if the density falls below this part of it before a higher one. */
  private static final double DIP = 0.7;

  private static final double FAINTEST_MODE = 1e-9;

  private final ShareGrid grid;
  private final double[] mass;
  private final int start;
  private final double untouched;

  /**
   * Wraps the mass, which must not change.
   *
   * @param untouched the chance that no event has moved the share from {@code start} yet
   */
  ShareDistribution(ShareGrid grid, double[] mass, double start, double untouched) {
    this.grid = grid;
    this.mass = mass;
    this.start = grid.floor(start);
    this.untouched = Math.min(untouched, mass[this.start]);
  }

  /** The mean, the standard deviation, and the 5, 25, 50, 75 and 95% quantiles. */
  public record Summary(
      double mean, double sd, double q05, double q25, double q50, double q75, double q95) {

    double distance(Summary other) {
      return Math.max(Math.abs(mean - other.mean), Math.abs(sd - other.sd));
    }
  }

  public Summary summary() {
    double mean = 0;
    for (int i = 0; i < mass.length; i++) {
      mean += mass[i] * grid.node(i);
    }
    double variance = 0;
    for (int i = 0; i < mass.length; i++) {
      variance += mass[i] * (grid.node(i) - mean) * (grid.node(i) - mean);
    }
    return new Summary(
        Math.min(1, mean),
        Math.sqrt(variance),
        quantile(0.05),
        quantile(0.25),
        quantile(0.5),
        quantile(0.75),
        quantile(0.95));
  }

  /** The chance of a share below this one. */
  public double chanceBelow(double share) {
    return IntStream.range(0, mass.length)
        .filter(i -> grid.node(i) < share)
        .mapToDouble(i -> mass[i])
        .sum();
  }

  /** The chance that the share still has its starting value, for want of any event. */
  public double untouched() {
    return untouched;
  }

  /** The shares at which {@link #density} is given. */
  public static double[] shares() {
    return IntStream.rangeClosed(0, BINS).mapToDouble(i -> (double) i / BINS).toArray();
  }

  /** The mass around each of the {@link #shares}, over its width, so that an atom is a spike. */
  public double[] density() {
    double[] density = new double[BINS + 1];
    for (int i = 0; i < mass.length; i++) {
      // Nodes and bins do not line up, and a node spread over its own cell leaves no ripple.
      for (int part = 0; part < 8; part++) {
        double share = lowerEdge(i) + (upperEdge(i) - lowerEdge(i)) * (part + 0.5) / 8;
        int bin = (int) Math.min(BINS - 1, share * BINS);
        double upper = share * BINS - bin;
        density[bin] += mass[i] / 8 * (1 - upper) * BINS;
        density[bin + 1] += mass[i] / 8 * upper * BINS;
      }
    }
    density[0] *= 2;
    density[BINS] *= 2;
    return density;
  }

  /** The peaks of the density, ascending; none if it is flat. */
  public List<Double> modes() {
    double[] density = density();
    double top = Arrays.stream(density).max().orElse(0);
    List<Double> modes = new ArrayList<>();
    for (int i = 0; i <= BINS; i++) {
      double left = dip(density, i, -1);
      double right = dip(density, i, 1);
      double lowest =
          Double.isNaN(left) ? right : Double.isNaN(right) ? left : Math.max(left, right);
      double floor = Double.isNaN(lowest) ? Arrays.stream(density).min().orElse(0) : lowest;
      if (density[i] > FAINTEST_MODE * top && floor < DIP * density[i]) {
        modes.add((double) i / BINS);
      }
    }
    return modes;
  }

  /** The lowest density on the way to a higher one in this direction; NaN if there is none. */
  private static double dip(double[] density, int from, int direction) {
    double lowest = density[from];
    for (int i = from + direction; i >= 0 && i < density.length; i += direction) {
      if (density[i] > density[from] || (density[i] == density[from] && direction < 0)) {
        return lowest;
      }
      lowest = Math.min(lowest, density[i]);
    }
    return Double.NaN;
  }

  /** A node's mass counts as spread over its cell, but for the paths that have not moved. */
  private double quantile(double chance) {
    double left = chance;
    for (int i = 0; i < mass.length; i++) {
      if (mass[i] >= left) {
        return i == start && untouched > mass[i] / 2
            ? grid.node(i)
            : lowerEdge(i) + (upperEdge(i) - lowerEdge(i)) * left / mass[i];
      }
      left -= mass[i];
    }
    return 1;
  }

  private double lowerEdge(int i) {
    return i == 0 ? 0 : (grid.node(i - 1) + grid.node(i)) / 2;
  }

  private double upperEdge(int i) {
    return i == mass.length - 1 ? 1 : lowerEdge(i + 1);
  }
}
