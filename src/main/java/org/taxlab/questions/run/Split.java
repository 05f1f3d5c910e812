package org.taxlab.questions.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/**
 * Paths that end in two groups with few between them, so that their mean describes neither.
 *
 * @param lowerShare the share of all paths that is in the lower group
 * @param lower the mean compliance of that group
 */
record Split(double lowerShare, double lower, double upper) {
  /** With fewer, chance alone makes gaps. */
  private static final int FEWEST_PATHS = 200;

  private static final int CELLS = 100;

  /** In cells. Wider than a usual jump, whose few possible outcomes are no groups. */
  private static final int GAP = 15;

  private static final double SMALLEST_GROUP = 0.05;

  /** The gap holds at most this share of what the densest stretch on either side holds. */
  private static final double EMPTY = 1.0 / 3;

  /** Empty too if the result has no density at its horizon. */
  static Optional<Split> atEndOf(Result result) {
    return result.densitiesOf(Series.COMPLIANT_SHARE).stream()
        .filter(density -> density.time() == result.scenario().run().horizon())
        .filter(density -> result.paths() >= FEWEST_PATHS)
        .findFirst()
        .flatMap(density -> of(cells(density)));
  }

  private static Optional<Split> of(double[] mass) {
    double[] stretches = new double[mass.length - GAP + 1];
    Arrays.setAll(stretches, from -> Arrays.stream(mass, from, from + GAP).sum());
    int cut = 0;
    double emptiest = EMPTY;
    for (int from = 1; from < stretches.length - 1; from++) {
      double below = Arrays.stream(mass, 0, from).sum();
      double above = 1 - below - stretches[from];
      double beside =
          Math.min(
              Arrays.stream(stretches, 0, from).max().orElseThrow(),
              Arrays.stream(stretches, from + 1, stretches.length).max().orElseThrow());
      if (Math.min(below, above) >= SMALLEST_GROUP && stretches[from] < emptiest * beside) {
        emptiest = stretches[from] / beside;
        cut = from + GAP / 2;
      }
    }
    return cut == 0 ? Optional.empty() : at(mass, cut);
  }

  /** Empty if a group is too wide for its mean to say where it is. */
  private static Optional<Split> at(double[] mass, int cut) {
    double lower = mean(mass, 0, cut, share -> share);
    double upper = mean(mass, cut, mass.length, share -> share);
    double width =
        Math.max(
            mean(mass, 0, cut, share -> Math.abs(share - lower)),
            mean(mass, cut, mass.length, share -> Math.abs(share - upper)));
    return width <= (upper - lower) / 5
        ? Optional.of(new Split(Arrays.stream(mass, 0, cut).sum(), lower, upper))
        : Optional.empty();
  }

  /** The share of paths nearest to each whole percentage. */
  private static double[] cells(Result.Density density) {
    double[] grid = density.grid();
    double[] mass = new double[CELLS + 1];
    for (int i = 0; i < grid.length; i++) {
      int cell = (int) Math.max(0, Math.min(CELLS, Math.round(grid[i] * CELLS)));
      mass[cell] += density.density()[i] * (i == 0 || i == grid.length - 1 ? 0.5 : 1);
    }
    double total = Arrays.stream(mass).sum();
    return Arrays.stream(mass).map(each -> each / total).toArray();
  }

  private static double mean(double[] mass, int from, int to, DoubleUnaryOperator ofShare) {
    return IntStream.range(from, to)
            .mapToDouble(cell -> mass[cell] * ofShare.applyAsDouble((double) cell / CELLS))
            .sum()
        / Arrays.stream(mass, from, to).sum();
  }
}
