package org.taxlab.model;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The deterministic part of the model, written for one state at a time and for clarity. People move
 * only between neighbouring classes, so the paper's sum over all pairs of groups collapses to one
 * flux across each class boundary. A call costs O(n² + nm).
 */
public final class Flow {
  private final int n;
  private final int m;
  private final double transaction;
  private final double[] incomes;
  private final double[] taxRates;
  private final double[] compliance;
  private final double[][] p;

  public Flow(Economy economy) {
    n = economy.classes();
    m = economy.sectors();
    transaction = economy.transaction();
    incomes = economy.incomes().stream().mapToDouble(r -> r).toArray();
    taxRates = economy.taxRates().stream().mapToDouble(rate -> rate).toArray();
    compliance = economy.sectorCompliance().stream().mapToDouble(share -> share).toArray();
    p = economy.payments().toArray();
  }

  /** The rate of change of every group's share. */
  public double[][] derivative(double[][] x) {
    Trade trade = trade(x);
    double[][] change = new double[n][m];
    for (int j = 0; j < n - 1; j++) {
      for (int a = 0; a < m; a++) {
        double flux = trade.riseRate(j, a) * x[j][a] - trade.fallRate(j) * x[j + 1][a];
        change[j][a] -= flux;
        change[j + 1][a] += flux;
      }
    }
    return change;
  }

  /**
   * Who pays and who receives. That depends on the state through two totals for each class.
   *
   * @param taxed each class's share, weighted by the tax rate that its members really pay
   */
  public Trade trade(double[] classShare, double[] taxed) {
    return new Trade(classShare, taxed);
  }

  /** Who pays and who receives in the state {@code x}. */
  public Trade trade(double[][] x) {
    double[] classShare = new double[n];
    double[] taxed = new double[n];
    for (int j = 0; j < n; j++) {
      for (int a = 0; a < m; a++) {
        classShare[j] += x[j][a];
        taxed[j] += taxRates[j] * compliance[a] * x[j][a];
      }
    }
    return new Trade(classShare, taxed);
  }

  /** The indicators that depend on the state alone, by series key; NaN where undefined. */
  public Map<String, Double> indicators(Matrix state) {
    Trade trade = trade(state.toArray());
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(Series.COMPLIANT_SHARE, state.columnSum(0));
    values.put(Series.REVENUE, transaction * trade.collected);
    values.put(Series.TAX_GAP, trade.due > 0 ? 1 - trade.collected / trade.due : 0);
    values.put(Series.GINI, gini(trade.classShare));
    for (int a = 0; a < m; a++) {
      double income = 0;
      for (int j = 0; j < n; j++) {
        income += incomes[j] * state.get(j, a);
      }
      values.put(Series.meanIncomeKey(a), income / state.columnSum(a));
    }
    return values;
  }

  /** A bound, for all states and tax rates, on the rate at which people leave their class. */
  public double turnoverBound() {
    double[] mostReceived = new double[n];
    double[] mostPaid = new double[n];
    double most = 0;
    for (int h = 0; h < n; h++) {
      for (int l = 0; l < n; l++) {
        mostReceived[l] = Math.max(mostReceived[l], p[h][l]);
        mostPaid[h] = Math.max(mostPaid[h], p[h][l]);
        most = Math.max(most, p[h][l]);
      }
    }
    double bound = 0;
    for (int j = 0; j < n; j++) {
      // Since p[h][l] + p[l][h] <= 1, at most half of all meetings end in a taxed payment.
      double rise = j < n - 1 ? mobility(j) * (mostReceived[j] + Math.min(most, 0.5)) : 0;
      double fall = j > 0 ? mobility(j - 1) * mostPaid[j] : 0;
      bound = Math.max(bound, rise + fall);
    }
    return bound;
  }

  /** The part of the gap above class {@code j} that one payment covers. */
  private double mobility(int j) {
    return transaction / (incomes[j + 1] - incomes[j]);
  }

  private double gini(double[] shares) {
    double differences = 0;
    double mean = 0;
    for (int i = 0; i < n; i++) {
      mean += incomes[i] * shares[i];
      for (int j = 0; j < n; j++) {
        differences += shares[i] * shares[j] * Math.abs(incomes[i] - incomes[j]);
      }
    }
    return differences / (2 * mean);
  }

  /** The rates at which people cross each class boundary in one state. */
  public final class Trade {
    private final double[] classShare;
    private final double[] receiving = new double[n];
    private final double[] paying = new double[n];
    private double collected;
    private double due;

    private Trade(double[] classShare, double[] taxed) {
      this.classShare = classShare;
      for (int l = 0; l < n; l++) {
        double net = classShare[l] - taxed[l] * classShare[n - 1];
        for (int h = 0; h < n; h++) {
          receiving[l] += p[h][l] * classShare[h];
          paying[h] += p[h][l] * net;
        }
        collected += receiving[l] * taxed[l];
        due += receiving[l] * taxRates[l] * classShare[l];
      }
    }

    /** The rate at which a member of class {@code j} in sector {@code a} rises by one class. */
    public double riseRate(int j, int a) {
      return mobility(j) * ((1 - taxRates[j] * compliance[a]) * receiving[j] + collected);
    }

    /** The rate at which a member of class {@code j + 1} falls into class {@code j}. */
    public double fallRate(int j) {
      return mobility(j) * paying[j + 1];
    }
  }
}
