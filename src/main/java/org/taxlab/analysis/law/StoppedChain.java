package org.taxlab.analysis.law;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.taxlab.simulation.Workers;

/**
 * The mean times of a chain until it is stopped. Nodes are eliminated in turn with no subtraction
 * (Grassmann, Taksar and Heyman, 1985), so a switch that takes 10⁴⁰ units of time keeps its digits.
 */
final class StoppedChain {

  /** Every node stops at this rate, so that a chain which is stuck has a finite answer too. */
  static final double PATIENCE = 1e-100;

  private final int size;
  private final int[] lowest;
  private final int[] highest;

  /** From each node to those between its lowest and its highest; multipliers below the diagonal. */
  private final double[][] rates;

  private final double[] pivots;
  private final IntPredicate stops;

  /** A chain that ends on reaching a node that {@code stops}. */
  StoppedChain(ShareChain chain, IntPredicate stops, Workers workers) {
    this.stops = stops;
    size = chain.grid.size();
    lowest = new int[size];
    highest = new int[size];
    rates = new double[size][];
    pivots = new double[size];
    double[] stopping = new double[size];
    for (int i = 0; i < size; i++) {
      workers.checkCancelled();
      lowest[i] = Math.min(i, chain.imitations.lowestFrom(i));
      int reached = Math.max(chain.audits.highestFrom(i), chain.imitations.highestFrom(i));
      highest[i] = Math.max(reached, i == 0 ? 0 : highest[i - 1]);
      rates[i] = new double[highest[i] - lowest[i] + 1];
      if (stops.test(i)) {
        stopping[i] = 1;
      } else {
        stopping[i] = PATIENCE;
        chain.audits.scatter(i, chain.auditRates[i], rates[i], -lowest[i]);
        chain.imitations.scatter(i, chain.imitationRates[i], rates[i], -lowest[i]);
      }
      eliminateBelow(i, stopping);
    }
  }

  /** The mean time from each node until the chain stops. */
  double[] timesFrom() {
    double[] times = new double[size];
    for (int i = 0; i < size; i++) {
      times[i] = stops.test(i) ? 0 : 1;
      for (int k = lowest[i]; k < i; k++) {
        times[i] += rate(i, k) * times[k];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j <= highest[i]; j++) {
        times[i] += rate(i, j) * times[j];
      }
      times[i] /= pivots[i];
    }
    return times;
  }

  /** The share of its time that the chain spends at each node, from this distribution on. */
  double[] occupation(double[] start) {
    double[] time = start.clone();
    for (int i = 0; i < size; i++) {
      time[i] /= pivots[i];
      for (int j = i + 1; j <= highest[i]; j++) {
        time[j] += time[i] * rate(i, j);
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = lowest[i]; k < i; k++) {
        time[k] += time[i] * rate(i, k);
      }
    }
    double total = Arrays.stream(time).sum();
    return Arrays.stream(time).map(spent -> spent / total).toArray();
  }

  private void eliminateBelow(int i, double[] stopping) {
    double[] row = rates[i];
    for (int k = lowest[i]; k < i; k++) {
      double multiplier = row[k - lowest[i]] / pivots[k];
      row[k - lowest[i]] = multiplier;
      if (multiplier > 0) {
        stopping[i] += multiplier * stopping[k];
        double[] above = rates[k];
        int shift = lowest[k] - lowest[i];
        for (int j = k + 1 - lowest[k]; j < above.length; j++) {
          row[j + shift] += multiplier * above[j];
        }
      }
    }
    pivots[i] = stopping[i];
    for (int j = i + 1; j <= highest[i]; j++) {
      pivots[i] += rate(i, j);
    }
  }

  private double rate(int from, int to) {
    return rates[from][to - lowest[from]];
  }
}
