package org.taxlab.simulation.statistics;

import java.util.Arrays;

/**
 * Counts, means and variances in numbered cells. Merging follows Chan, Golub and LeVeque, so that a
 * small spread around a large mean keeps its digits and equal values have a variance of exactly 0.
 */
public final class Moments {
  private final long[] count;
  private final double[] mean;
  private final double[] squaredDeviations;

  public Moments(int cells) {
    count = new long[cells];
    mean = new double[cells];
    squaredDeviations = new double[cells];
  }

  /** Adds the first {@code length} values to a cell, leaving out NaN. */
  public void add(int cell, double[] values, int length) {
    double origin = values[0];
    // Two sums of each kind, since one would wait for its own last addition.
    double evenSum = 0;
    double oddSum = 0;
    double evenSquares = 0;
    double oddSquares = 0;
    for (int i = length % 2; i < length - 1; i += 2) {
      double even = values[i] - origin;
      double odd = values[i + 1] - origin;
      evenSum += even;
      oddSum += odd;
      evenSquares += even * even;
      oddSquares += odd * odd;
    }
    double sum = evenSum + oddSum;
    if (Double.isNaN(sum + origin)) {
      addOneByOne(cell, values, length);
    } else {
      double deviations = Math.max(0, evenSquares + oddSquares - sum * sum / length);
      merge(cell, length, origin + sum / length, deviations);
    }
  }

  private void addOneByOne(int cell, double[] values, int length) {
    for (int i = 0; i < length; i++) {
      if (!Double.isNaN(values[i])) {
        merge(cell, 1, values[i], 0);
      }
    }
  }

  public void clear() {
    Arrays.fill(count, 0);
    Arrays.fill(mean, 0);
    Arrays.fill(squaredDeviations, 0);
  }

  public void addAll(Moments other) {
    for (int cell = 0; cell < count.length; cell++) {
      if (other.count[cell] > 0) {
        merge(cell, other.count[cell], other.mean[cell], other.squaredDeviations[cell]);
      }
    }
  }

  private void merge(int cell, long added, double addedMean, double addedDeviations) {
    double shift = addedMean - mean[cell];
    double weight = (double) added / (double) (count[cell] + added);
    squaredDeviations[cell] += addedDeviations + shift * shift * (double) count[cell] * weight;
    mean[cell] += shift * weight;
    count[cell] += added;
  }

  public long count(int cell) {
    return count[cell];
  }

  /** NaN for an empty cell. */
  public double mean(int cell) {
    return count[cell] > 0 ? mean[cell] : Double.NaN;
  }

  /** NaN for an empty cell, and 0 for a single value. */
  public double sd(int cell) {
    long n = count[cell];
    return n == 0 ? Double.NaN : n == 1 ? 0 : Math.sqrt(squaredDeviations[cell] / (double) (n - 1));
  }
}
