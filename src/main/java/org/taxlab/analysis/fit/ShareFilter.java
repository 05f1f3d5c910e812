package org.taxlab.analysis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.law.NarrowChain;
import org.taxlab.simulation.Workers;

/** Follows the compliant share through noisy readings, on one grid and under one set of rules. */
final class ShareFilter {
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  /** Beside the best node's weight, e to minus this is nothing. */
  private static final double FAR = 80;

  private final NarrowChain chain;
  private final double[] readings;
  private final double noise;
  private final Workers workers;

  ShareFilter(NarrowChain chain, double[] readings, double noise, Workers workers) {
    this.chain = chain;
    this.readings = readings;
    this.noise = noise;
    this.workers = workers;
  }

  /** Of all readings after the first. The listener hears what was expected of each in turn. */
  double logLikelihood(List<Observation> history, @Nullable Consumer<Forecast> listener) {
    double[] mass = after(history.get(0));
    double sum = 0;
    for (int i = 1; i < history.size(); i++) {
      mass = chain.advance(mass, history.get(i).time() - history.get(i - 1).time(), workers);
      if (listener != null) {
        listener.accept(new Forecast(mass.clone(), readings, noise));
      }
      sum += condition(mass, history.get(i).value());
    }
    return sum;
  }

  /** What is expected at these times, knowing the first reading alone. */
  List<Forecast> unaided(Observation first, double[] times) {
    List<Forecast> forecasts = new ArrayList<>();
    double[] mass = after(first);
    double now = first.time();
    for (double time : times) {
      mass = chain.advance(mass, time - now, workers);
      now = time;
      forecasts.add(new Forecast(mass, readings, noise));
    }
    return forecasts;
  }

  private double[] after(Observation first) {
    double[] mass = new double[readings.length];
    Arrays.fill(mass, 1.0 / mass.length);
    // The end nodes have half a cell each.
    mass[0] /= 2;
    mass[mass.length - 1] /= 2;
    var unused = condition(mass, first.value());
    return mass;
  }

  /** Updates the mass by Bayes' rule, and gives the logarithm of the reading's density. */
  private double condition(double[] mass, double value) {
    // Weights are relative to the nearest node with mass, so that a far reading cannot underflow.
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < mass.length; i++) {
      if (mass[i] > 0) {
        nearest = Math.min(nearest, distance(i, value));
      }
    }
    double total = 0;
    for (int i = 0; i < mass.length; i++) {
      if (mass[i] > 0) {
        double beyond = distance(i, value) - nearest;
        mass[i] = beyond > FAR ? 0 : mass[i] * Math.exp(-beyond);
        total += mass[i];
      }
    }
    double factor = 1 / total;
    for (int i = 0; i < mass.length; i++) {
      mass[i] *= factor;
    }
    return Math.log(total / noise) - nearest - LOG_ROOT_TWO_PI;
  }

  private double distance(int node, double value) {
    double off = (value - readings[node]) / noise;
    return off * off / 2;
  }
}
