package org.taxlab.simulation;

import java.util.Arrays;

/**
 * Counts, means and variances in numbered cells. Merging follows Chan, Golub and LeVeque, so that a
 * small spread around a large mean keeps its digits and equal values have a variance of exactly 0.
 */
final class Moments {
  private final long[] count;
  private final double[] mean;
  private final double[] squaredDeviations;

  Moments(int cells) {
    count = new long[cells];
    mean = new double[cells];
    squaredDeviations = new double[cells];
  }

  /** Adds the first {@code length} values to a cell, leaving out NaN. */
  void add(int cell, double[] values, int length) {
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

  void clear() {
    Arrays.fill(count, 0);
    Arrays.fill(mean, 0);
    Arrays.fill(squaredDeviations, 0);
  }

  void addAll(Moments other) {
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

  Estimate estimate(int cell) {
    long n = count[cell];
    if (n == 0) {
      return new Estimate(Double.NaN, Double.NaN, 0);
    }
    return new Estimate(
        mean[cell], n > 1 ? Math.sqrt(squaredDeviations[cell] / (double) (n - 1)) : 0, n);
  }
}
