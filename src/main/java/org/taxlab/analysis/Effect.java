package org.taxlab.analysis;

import org.taxlab.model.Series;

/**
 * What one reform does to one series at one time. Undefined values are NaN.
 *
 * @param baseline the mean without the reform
 * @param reformed the mean with it
 * @param difference the mean of reform minus baseline over pairs of paths
 * @param margin half the width of the difference's 95% interval
 */
public record Effect(
    Series series,
    double time,
    double baseline,
    double reformed,
    double difference,
    double margin) {
  /** The flow is followed to this accuracy, so a smaller difference says nothing. */
  private static final double ACCURACY = 1e-7;

  /** What the numbers allow one to say. */
  public enum Verdict {
    HIGHER,
    LOWER,
    /** The interval includes zero. */
    WITHIN_NOISE,
    /** The whole interval is closer to zero than the computation's accuracy. */
    UNCHANGED,
    /** The series is undefined, or one path gives no interval. */
    UNKNOWN
  }

  public Verdict verdict() {
    if (Double.isNaN(difference) || Double.isNaN(margin)) {
      return Verdict.UNKNOWN;
    }
    double size = series.kind() == Series.Kind.MONEY ? Math.abs(baseline) : 1;
    if (Math.abs(difference) + margin <= ACCURACY * size) {
      return Verdict.UNCHANGED;
    }
    if (Math.abs(difference) <= margin) {
      return Verdict.WITHIN_NOISE;
    }
    return difference > 0 ? Verdict.HIGHER : Verdict.LOWER;
  }

  /** Whether the difference stands out from noise. */
  public boolean isClear() {
    return verdict() == Verdict.HIGHER || verdict() == Verdict.LOWER;
  }

  public double low() {
    return difference - margin;
  }

  public double high() {
    return difference + margin;
  }
}
