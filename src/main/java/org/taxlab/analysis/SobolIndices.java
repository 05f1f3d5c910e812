package org.taxlab.analysis;

import static org.taxlab.analysis.SobolDesign.REPLICATES;

import java.util.Arrays;
import org.taxlab.analysis.Sensitivity.Share;

/**
 * Jansen's estimators, from a function's values on a {@link SobolDesign}. They use differences
 * within a sample only, so an input without effect gets exactly 0.
 */
final class SobolIndices {
  /** A spread this far below the size of the values is numerical error. */
  private static final double NUMERICAL_NOISE = 1e-8;

  private final int samples;
  private final boolean varies;

  // Sums over the samples of each replicate.
  private final double[] variance = new double[REPLICATES];
  private final double[][] firstOrder;
  private final double[][] total;

  /** Takes the values at the design's first points; those of an unfinished sample are left out. */
  SobolIndices(int inputs, double[] values) {
    int stride = SobolDesign.pointsPerSample(inputs);
    samples = values.length / stride;
    firstOrder = new double[inputs][REPLICATES];
    total = new double[inputs][REPLICATES];
    for (int sample = 0; sample < samples; sample++) {
      int replicate = sample % REPLICATES;
      double a = values[sample * stride];
      double b = values[sample * stride + 1];
      variance[replicate] += halfSquare(a - b);
      for (int input = 0; input < inputs; input++) {
        double mixed = values[sample * stride + 2 + input];
        firstOrder[input][replicate] += halfSquare(a - b) - halfSquare(mixed - b);
        total[input][replicate] += halfSquare(a - mixed);
      }
    }
    double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
    varies = Math.sqrt(variance()) > NUMERICAL_NOISE * size;
  }

  int samples() {
    return samples;
  }

  double variance() {
    return Arrays.stream(variance).sum() / samples;
  }

  Share firstOrder(int input) {
    return shareOfVariance(firstOrder[input]);
  }

  Share total(int input) {
    return shareOfVariance(total[input]);
  }

  /** A ratio of sums, with the delta method's standard error over the replicates. */
  private Share shareOfVariance(double[] part) {
    if (!varies || samples < REPLICATES) {
      return new Share(Double.NaN, Interval.UNKNOWN);
    }
    double whole = Arrays.stream(variance).sum();
    double share = Arrays.stream(part).sum() / whole;
    double squares = 0;
    for (int r = 0; r < REPLICATES; r++) {
      double residual = part[r] - share * variance[r];
      squares += residual * residual;
    }
    double standardError = Math.sqrt(squares * REPLICATES / (REPLICATES - 1)) / whole;
    double margin = Interval.standardErrors(REPLICATES) * standardError;
    return new Share(clip(share), new Interval(clip(share - margin), clip(share + margin)));
  }

  private static double clip(double share) {
    return Math.max(0, Math.min(1, share));
  }

  private static double halfSquare(double difference) {
    return difference * difference / 2;
  }
}
