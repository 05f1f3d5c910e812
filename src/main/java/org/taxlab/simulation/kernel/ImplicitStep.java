package org.taxlab.simulation.kernel;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;

/**
 * One linearly implicit Euler step of the flow, in O(n³ + n²m).
 *
 * <p>At fixed rates each sector is a chain of its own, whose step is a tridiagonal system. The
 * rates depend on the state through 2n totals only: each class's share and its taxed share. So the
 * one dense system is for the change in those totals, however many sectors there are.
 */
final class ImplicitStep {
  private static final double ROUNDING = 1e-14;
  private static final double LARGEST_INCOME_DRIFT = 1e-9;

  private final Flow flow;
  private final int n;
  private final int m;
  private final double transaction;
  private final double[] incomes;
  private final double[] taxRates;
  private final double[] compliance;
  private final double meanIncome;

  /** Gives the subsidy in {@link #flux} the scale of the other payments. */
  private final double typicalPayment;

  ImplicitStep(Economy economy, Matrix start) {
    flow = new Flow(economy);
    n = economy.classes();
    m = economy.sectors();
    transaction = economy.transaction();
    incomes = LaneEconomy.toArray(economy.incomes());
    taxRates = LaneEconomy.toArray(economy.taxRates());
    compliance = LaneEconomy.toArray(economy.sectorCompliance());
    meanIncome = meanIncome(totals(start.toArray()));
    typicalPayment = economy.payments().sum() / (n * n);
  }

  /** The state a time {@code length} after {@code x}; NaN if the step cannot be solved. */
  double[][] from(double[][] x, double length) {
    double[] totals = totals(x);
    Flow.Trade trade = trade(totals);
    // Chasing rounding error would keep stirring a state that is at rest.
    double income = incomeDrift(totals) < ROUNDING ? meanIncome(totals) : meanIncome;
    double[][] flux = flux(x, totals, income);
    double[][] direct = respond(trade, flux, length);
    double[][][] perTotal = new double[2 * n][][];
    double[][] system = new double[2 * n][2 * n];
    for (int k = 0; k < 2 * n; k++) {
      // The flux is linear in any one total, so a difference gives its slope exactly.
      double[] raised = totals.clone();
      raised[k] += 1;
      perTotal[k] = respond(trade, subtractFrom(flux(x, raised, income), flux), length);
      double[] feedback = totals(perTotal[k]);
      for (int i = 0; i < 2 * n; i++) {
        system[i][k] = (i == k ? 1 : 0) - feedback[i];
      }
    }
    double[] change = solve(system, totals(direct));
    double[][] next = new double[n][m];
    for (int j = 0; j < n; j++) {
      for (int a = 0; a < m; a++) {
        double moved = direct[j][a];
        for (int k = 0; k < 2 * n; k++) {
          moved += change[k] * perTotal[k][j][a];
        }
        next[j][a] = x[j][a] + moved;
      }
    }
    return next;
  }

  boolean keepsIncome(double[][] x) {
    return incomeDrift(totals(x)) < LARGEST_INCOME_DRIFT;
  }

  private double incomeDrift(double[] totals) {
    return Math.abs(meanIncome(totals) / meanIncome - 1);
  }

  private static double[] solve(double[][] system, double[] rightSide) {
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(system), Double.MIN_NORMAL).getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(rightSide)).toArray()
        : new ArrayRealVector(rightSide.length, Double.NaN).toArray();
  }

  /** The class shares, then the taxed shares. */
  private double[] totals(double[][] x) {
    double[] totals = new double[2 * n];
    for (int j = 0; j < n; j++) {
      for (int a = 0; a < m; a++) {
        totals[j] += x[j][a];
        totals[n + j] += taxRates[j] * compliance[a] * x[j][a];
      }
    }
    return totals;
  }

  private Flow.Trade trade(double[] totals) {
    return flow.trade(Arrays.copyOf(totals, n), Arrays.copyOfRange(totals, n, 2 * n));
  }

  private double meanIncome(double[] totals) {
    double mean = 0;
    for (int j = 0; j < n; j++) {
      mean += incomes[j] * totals[j];
    }
    return mean;
  }

  /**
   * The flux over each boundary, with a subsidy in proportion to any income that is missing. It is
   * 0 on the true flow; without it, a very long step would let the mean income drift freely.
   */
  private double[][] flux(double[][] x, double[] totals, double income) {
    Flow.Trade trade = trade(totals);
    double subsidy = typicalPayment * transaction * (1 - meanIncome(totals) / income);
    double[][] flux = new double[n - 1][m];
    for (int j = 0; j < n - 1; j++) {
      double lift = subsidy / (incomes[j + 1] - incomes[j]);
      for (int a = 0; a < m; a++) {
        flux[j][a] = (trade.riseRate(j, a) + lift) * x[j][a] - trade.fallRate(j) * x[j + 1][a];
      }
    }
    return flux;
  }

  private double[][] subtractFrom(double[][] flux, double[][] other) {
    for (int j = 0; j < n - 1; j++) {
      for (int a = 0; a < m; a++) {
        flux[j][a] -= other[j][a];
      }
    }
    return flux;
  }

  /**
   * The change of state that an extra flux causes at fixed rates. Solving for what crosses each
   * boundary, not for the shares, keeps each sector's total however long the step.
   */
  private double[][] respond(Flow.Trade trade, double[][] flux, double length) {
    double[][] change = new double[n][m];
    double[] partial = new double[n - 1];
    double[] passedOn = new double[n - 1];
    for (int a = 0; a < m; a++) {
      double absorbed = 1;
      for (int j = 0; j < n - 1; j++) {
        double rise = trade.riseRate(j, a);
        double slack = 1 / length + rise * absorbed;
        double pivot = slack + trade.fallRate(j);
        partial[j] = (flux[j][a] + (j > 0 ? rise * partial[j - 1] : 0)) / pivot;
        passedOn[j] = trade.fallRate(j) / pivot;
        absorbed = slack / pivot;
      }
      double crossing = 0;
      for (int j = n - 2; j >= 0; j--) {
        crossing = partial[j] + passedOn[j] * crossing;
        change[j][a] -= crossing;
        change[j + 1][a] += crossing;
      }
    }
    return change;
  }
}
