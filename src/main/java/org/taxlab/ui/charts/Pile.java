package org.taxlab.ui.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.simulation.Result;

/**
 * A spike of a density that holds many paths. The eye judges a spike by its thin outline, so its
 * share has to be said.
 *
 * @param top the position of its highest point in the grid
 * @param from with {@code to}, the values that it spans; they are equal for a point mass
 */
record Pile(int top, double from, double to, double share) {
  /** A spike spans at most this many steps of the grid on either side of its top. */
  private static final int REACH = 3;

  private static final double LEAST_SHARE = 0.05;

  /** How many times as high as both its feet a spike is. */
  private static final double LEAST_RISE = 2.5;

  private static final double NEARLY_ALL = 0.99;

  /** By ascending value. */
  static List<Pile> in(Result.Density curve) {
    double[] grid = curve.grid();
    double[] height = curve.density();
    List<Pile> piles = new ArrayList<>();
    IntStream.range(0, grid.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -height[i]))
        .forEach(
            top -> {
              int first = Math.max(0, top - REACH);
              int last = Math.min(grid.length - 1, top + REACH);
              double foot =
                  Math.max(
                      first > 0 ? height[first] : 0, last < grid.length - 1 ? height[last] : 0);
              double share = area(curve, first, last);
              if (share >= LEAST_SHARE
                  && height[top] > LEAST_RISE * foot
                  && piles.stream().allMatch(pile -> Math.abs(pile.top - top) >= 2 * REACH)) {
                piles.add(of(curve, top, first, last, share));
              }
            });
    return piles.stream().sorted(Comparator.comparingInt(Pile::top)).toList();
  }

  private static Pile of(Result.Density curve, int top, int first, int last, double share) {
    double[] grid = curve.grid();
    double base = grid[Math.min(last, top + 1)] - grid[Math.max(first, top - 1)];
    return curve.density()[top] * base / 2 >= NEARLY_ALL * share
        ? new Pile(top, grid[top], grid[top], share)
        : new Pile(top, grid[first], grid[last], share);
  }

  private static double area(Result.Density curve, int first, int last) {
    double[] grid = curve.grid();
    double[] height = curve.density();
    return IntStream.range(first, last)
        .mapToDouble(i -> (grid[i + 1] - grid[i]) * (height[i] + height[i + 1]) / 2)
        .sum();
  }
}
