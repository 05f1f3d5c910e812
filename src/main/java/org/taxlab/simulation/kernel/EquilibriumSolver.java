package org.taxlab.simulation.kernel;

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
public final class EquilibriumSolver {
  private static final int MOST_STEPS = 600;
  private static final double GROWTH = 4;
  private static final double FAST_GROWTH = 64;

  /** Step lengths, in units of the shortest time that anyone stays in a class. */
  private static final double FIRST_STEP = 0.25;

  private static final double NEWTON_STEP = 1e18;

  /** A step that moves or overdraws a share by more has outrun its linearisation. */
  private static final double LARGEST_MOVE = 0.05;

  private static final double LARGEST_OVERDRAFT = 1e-11;
  private static final double CONVERGED = 1e-12;
  private static final double AT_REST = 1e-15;
  private static final int PATIENCE = 20;

  private final Economy economy;
  private final Flow flow;
  private final Matrix start;

  public EquilibriumSolver(Economy economy, Matrix start) {
    this.economy = economy;
    this.start = start;
    flow = new Flow(economy);
  }

  public Matrix solve() {
    double[][] x = start.toArray();
    if (speed(x) == 0) {
      return start;
    }
    double turnover = flow.turnoverBound();
    ImplicitStep implicit = new ImplicitStep(economy, start);
    double length = FIRST_STEP;
    int refusedAtRest = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[][] next = implicit.from(x, length / turnover);
      double move = largestDifference(x, next);
      if (move <= LARGEST_MOVE && isNearlyValid(next) && implicit.keepsIncome(next)) {
        x = withoutOverdrafts(next);
        if (move <= CONVERGED && length == NEWTON_STEP) {
          return Matrix.of(x);
        }
        length = Math.min(NEWTON_STEP, length * (move < LARGEST_MOVE / 100 ? FAST_GROWTH : GROWTH));
      } else {
        length /= 2 * GROWTH;
        // Where trade dies out altogether, Newton's equations are singular at the very solution.
        if (speed(x) <= AT_REST * turnover && ++refusedAtRest > PATIENCE) {
          return Matrix.of(x);
        }
      }
    }
    if (speed(x) <= AT_REST * turnover) {
      return Matrix.of(x);
    }
    throw new InvalidInputException(
        "The equilibrium",
        "not found after " + MOST_STEPS + " steps",
        "needs an economy that settles: try more even incomes or payment probabilities");
  }

  private double speed(double[][] x) {
    return largestDifference(flow.derivative(x), new double[x.length][x[0].length]);
  }

  private static boolean isNearlyValid(double[][] x) {
    return Arrays.stream(x).flatMapToDouble(Arrays::stream).allMatch(v -> v >= -LARGEST_OVERDRAFT);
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
