package org.taxlab.simulation;

import java.util.Arrays;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;

/**
 * Follows the flow with implicit steps of growing length (pseudo-transient continuation). Short
 * steps keep to the basin of the starting state; the longest are Newton's method, and converge
 * however slow the flow is.
 */
final class EquilibriumSolver {
  private static final int MOST_STEPS = 600;
  private static final double GROWTH = 4;

  /** Step lengths, in units of the shortest time that anyone stays in a class. */
  private static final double FIRST_STEP = 0.25;

  private static final double NEWTON_STEP = 1e18;

  /** A step that moves or overdraws a share by more has outrun its linearisation. */
  private static final double LARGEST_MOVE = 0.05;

  private static final double LARGEST_OVERDRAFT = 1e-5;
  private static final double CONVERGED = 1e-12;

  private final Economy economy;
  private final Matrix start;

  EquilibriumSolver(Economy economy, Matrix start) {
    this.economy = economy;
    this.start = start;
  }

  Matrix solve() {
    double turnover = new Flow(economy).turnoverBound();
    if (turnover == 0) {
      return start;
    }
    ImplicitStep implicit = new ImplicitStep(economy, start);
    double[][] x = start.toArray();
    double length = FIRST_STEP;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[][] next = implicit.from(x, length / turnover);
      double move = largestDifference(x, next);
      double lowest = Arrays.stream(next).flatMapToDouble(Arrays::stream).min().orElseThrow();
      if (!(move <= LARGEST_MOVE && lowest >= -LARGEST_OVERDRAFT)) {
        length /= 2 * GROWTH;
        continue;
      }
      x = withoutOverdrafts(next);
      if (move <= CONVERGED && length == NEWTON_STEP) {
        return Matrix.of(x);
      }
      length = Math.min(NEWTON_STEP, length * (move < LARGEST_MOVE / 100 ? GROWTH * GROWTH * GROWTH : GROWTH));
    }
    throw new InvalidInputException(
        "The equilibrium",
        "not found after " + MOST_STEPS + " steps",
        "needs an economy that settles: try more even incomes or payment probabilities");
  }

  private double[][] withoutOverdrafts(double[][] x) {
    for (int a = 0; a < economy.sectors(); a++) {
      double total = 0;
      for (double[] row : x) {
        row[a] = Math.max(0, row[a]);
        total += row[a];
      }
      double factor = total > 0 ? start.columnSum(a) / total : 0;
      for (double[] row : x) {
        row[a] *= factor;
      }
    }
    return x;
  }

  private static double largestDifference(double[][] one, double[][] other) {
    double largest = 0;
    for (int j = 0; j < one.length; j++) {
      for (int a = 0; a < one[j].length; a++) {
        largest = Math.max(largest, Math.abs(one[j][a] - other[j][a]));
      }
    }
    return largest;
  }
}
