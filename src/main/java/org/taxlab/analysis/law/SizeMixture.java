package org.taxlab.analysis.law;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.taxlab.model.JumpSize;

/**
 * A jump size as a list of sizes with their chances. Each stands at the mean of a thin slice of the
 * distribution, so the mean is exact, and the slices grow thinner with the grid.
 */
@SuppressWarnings("ArrayRecordComponent")
record SizeMixture(double[] sizes, double[] chances) {

  private static final int SLICES_PER_CELL = 4;
  private static final int FEWEST_SLICES = 16;
  private static final double NEGLIGIBLE = 1e-13;

  static SizeMixture of(JumpSize size, int cells) {
    if (size instanceof JumpSize.Uniform even) {
      double width = even.max() - even.min();
      int slices = (int) Math.max(FEWEST_SLICES, SLICES_PER_CELL * cells * width);
      return new SizeMixture(
          IntStream.range(0, slices)
              .mapToDouble(i -> even.min() + width * (i + 0.5) / slices)
              .toArray(),
          IntStream.range(0, slices).mapToDouble(i -> 1.0 / slices).toArray());
    }
    return size instanceof JumpSize.Beta beta
        ? ofBeta(beta, SLICES_PER_CELL * cells)
        : new SizeMixture(new double[] {size.mean()}, new double[] {1});
  }

  double smallest() {
    return sizes[0];
  }

  double largest() {
    return sizes[sizes.length - 1];
  }

  private static SizeMixture ofBeta(JumpSize.Beta beta, int slices) {
    DoubleStream.Builder sizes = DoubleStream.builder();
    DoubleStream.Builder chances = DoubleStream.builder();
    double below = 0;
    double meanBelow = 0;
    for (int i = 1; i <= slices; i++) {
      double edge = (double) i / slices;
      double upTo = i == slices ? 1 : Beta.regularizedBeta(edge, beta.alpha(), beta.beta());
      double meanUpTo =
          beta.mean()
              * (i == slices ? 1 : Beta.regularizedBeta(edge, beta.alpha() + 1, beta.beta()));
      if (upTo - below > NEGLIGIBLE) {
        // In the far tail the quotient is mostly rounding error.
        sizes.add(
            Math.max(edge - 1.0 / slices, Math.min(edge, (meanUpTo - meanBelow) / (upTo - below))));
        chances.add(upTo - below);
        below = upTo;
        meanBelow = meanUpTo;
      }
    }
    double total = below;
    return new SizeMixture(
        sizes.build().toArray(), chances.build().map(chance -> chance / total).toArray());
  }
}
