package org.taxlab.analysis.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.taxlab.simulation.Result.Density;

/** The total variation distance: the share of a density's area that another does not cover. */
public final class DensityDistance {

  private DensityDistance() {}

  /** 0 for equal densities, and 1 for two that do not overlap. */
  static double between(Density one, Density other) {
    PolynomialSplineFunction f = new LinearInterpolator().interpolate(one.grid(), one.density());
    PolynomialSplineFunction g =
        new LinearInterpolator().interpolate(other.grid(), other.density());
    double[] knots =
        DoubleStream.concat(Arrays.stream(one.grid()), Arrays.stream(other.grid()))
            .sorted()
            .toArray();
    double area = 0;
    for (int i = 1; i < knots.length; i++) {
      double middle = (knots[i - 1] + knots[i]) / 2;
      area += (knots[i] - knots[i - 1]) * Math.abs(valueOrZero(f, middle) - valueOrZero(g, middle));
    }
    return area / 2;
  }

  private static double valueOrZero(PolynomialSplineFunction density, double at) {
    return density.isValidPoint(at) ? density.value(at) : 0;
  }

  /**
   * How far apart estimates of one and the same density fall by chance.
   *
   * @param typical the mean distance over all pairs of estimates
   * @param limit three standard deviations more, which chance rarely exceeds
   */
  public record Noise(double typical, double limit) {

    /** From independent estimates of one density. */
    static Noise among(List<Density> estimates) {
      StreamingStatistics distances = new StreamingStatistics();
      for (int i = 0; i < estimates.size(); i++) {
        for (int j = 0; j < i; j++) {
          distances.addValue(between(estimates.get(i), estimates.get(j)));
        }
      }
      double mean = distances.getMean();
      return new Noise(mean, mean + 3 * distances.getStandardDeviation());
    }

    public boolean explains(double distance) {
      return distance <= limit;
    }
  }
}
