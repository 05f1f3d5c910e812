package org.taxlab.analysis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;

/** The numbers from {@code low} to {@code high}; both are NaN when they are unknown. */
public record Interval(double low, double high) {

  /** A t quantile takes a root search, and every frame of every tab asks for hundreds. */
  private static final Map<Integer, Double> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KNOWN = 1000;

  static final double CONFIDENCE = 0.95;
  static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

  /** How many standard errors a 95% interval reaches either side of a mean of so many draws. */
  public static double standardErrors(int draws) {
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(draws, unknown -> standardErrors(draws, 1 - CONFIDENCE));
  }

  /** The same for an interval that misses the true mean with the given chance. */
  static double standardErrors(int draws, double misses) {
    return new TDistribution(Math.max(1, draws - 1)).inverseCumulativeProbability(1 - misses / 2);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
