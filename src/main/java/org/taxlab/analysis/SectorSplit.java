package org.taxlab.analysis;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Splits given class shares among sectors of given size, in the proportions that are at rest under
 * the flow.
 *
 * <p>At rest, a sector's share of a class is proportional to the product of its rates of moving up
 * from all the classes below. What remains is one factor per sector, a matrix scaling problem. It
 * is convex in the factors' logarithms, and Newton's method converges from any start when damped by
 * the size of the gradient.
 */
final class SectorSplit {
  private static final double TOLERANCE = 1e-14;
  private static final int MAX_STEPS = 10_000;

  private final double[] classShares;
  private final double[] sectorTotals;
  // Kept between calls: each problem is close to the one before.
  private RealVector logFactors;

  SectorSplit(double[] classShares, double[] sectorTotals) {
    this.classShares = classShares;
    this.sectorTotals = sectorTotals;
    // An empty sector gets minus infinity, and so stays empty.
    logFactors = new ArrayRealVector(sectorTotals).map(Math::log);
  }

  /** Returns the state, given each group's positive rate of moving up, for all classes but one. */
  double[][] atRest(double[][] ratesUp) {
    int sectors = sectorTotals.length;
    double[][] logClimb = new double[classShares.length][sectors];
    for (int j = 1; j < logClimb.length; j++) {
      for (int a = 0; a < sectors; a++) {
        logClimb[j][a] = logClimb[j - 1][a] + Math.log(ratesUp[j - 1][a] / ratesUp[j - 1][0]);
      }
    }
    double[][] state = state(logClimb);
    for (int step = 0; step < MAX_STEPS && improve(state); step++) {
      state = state(logClimb);
    }
    return state;
  }

  private double[][] state(double[][] logClimb) {
    double[][] state = new double[classShares.length][];
    for (int j = 0; j < state.length; j++) {
      RealVector logs = logFactors.add(new ArrayRealVector(logClimb[j], false));
      RealVector odds = logs.mapSubtract(logs.getMaxValue()).map(Math::exp);
      state[j] = odds.mapMultiply(classShares[j] / odds.getL1Norm()).toArray();
    }
    return state;
  }

  /** Takes one Newton step, unless the sectors already have their totals. */
  private boolean improve(double[][] state) {
    int sectors = sectorTotals.length;
    double[] missing = Arrays.copyOf(sectorTotals, sectors);
    RealMatrix hessian = new Array2DRowRealMatrix(sectors, sectors);
    for (int j = 0; j < state.length; j++) {
      for (int a = 0; a < sectors; a++) {
        missing[a] -= state[j][a];
        hessian.addToEntry(a, a, state[j][a]);
        for (int b = 0; b < sectors; b++) {
          hessian.addToEntry(a, b, -state[j][a] * (state[j][b] / classShares[j]));
        }
      }
    }
    RealVector gradient = new ArrayRealVector(missing, false);
    double damping = gradient.getNorm();
    if (!(damping > TOLERANCE)) {
      return false;
    }
    for (int a = 0; a < sectors; a++) {
      hessian.addToEntry(a, a, damping);
    }
    logFactors = logFactors.add(new LUDecomposition(hessian, 0).getSolver().solve(gradient));
    return true;
  }
}
