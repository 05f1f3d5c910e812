package org.taxlab.simulation;

import org.taxlab.simulation.statistics.Moments;

/**
 * The mean of a quantity over paths.
 *
 * @param mean NaN if the quantity is undefined on every path
 * @param sd how much the paths vary; 0 for a single path
 * @param count the paths on which the quantity is defined
 */
public record Estimate(double mean, double sd, long count) {

  static Estimate of(Moments moments, int cell) {
    return new Estimate(moments.mean(cell), moments.sd(cell), moments.count(cell));
  }

  /** How well the mean is known; NaN when a single random path gives no way to tell. */
  public double standardError() {
    return count > 1 ? sd / Math.sqrt((double) count) : Double.NaN;
  }

  /** The same estimate when one path stands for any number of identical ones. */
  Estimate exact(int paths) {
    return count == 0 ? this : new Estimate(mean, 0, Math.max(2, paths));
  }
}
