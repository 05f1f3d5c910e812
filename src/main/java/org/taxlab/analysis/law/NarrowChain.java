package org.taxlab.analysis.law;

import org.taxlab.simulation.Workers;

/**
 * A {@link ShareChain} that visits only the nodes that hold mass. A filter's distributions are
 * narrow, and it moves thousands of them, so it trades the far tails for speed.
 */
public final class NarrowChain {
  private static final double LONGEST_STRIDE = 400;
  private static final double LAST_STEP_CHANCE = 1e-11;
  private static final double FAINTEST_MASS = 1e-15;

  private final ShareChain chain;
  private final double pace;

  public NarrowChain(ShareGrid grid, ShareRules rules) {
    chain = new ShareChain(grid, rules);
    pace = rules.audit().intensity() + rules.imitation().intensity();
  }

  /** The distribution some time later. */
  public double[] advance(double[] mass, double duration, Workers workers) {
    double strides = Math.ceil(pace * duration / LONGEST_STRIDE);
    double[] now = mass;
    for (long stride = 0; stride < strides; stride++) {
      workers.checkCancelled();
      now = stride(now.clone(), pace * duration / strides);
    }
    return now;
  }

  private double[] stride(double[] current, double meanSteps) {
    double[] end = new double[current.length];
    double[] next = new double[current.length];
    int low = 0;
    int high = current.length - 1;
    double chance = Math.exp(-meanSteps);
    for (int steps = 1; steps <= meanSteps + 1 || chance > LAST_STEP_CHANCE; steps++) {
      int from = low;
      int to = high;
      low = current.length;
      high = -1;
      for (int i = from; i <= to; i++) {
        double mass = current[i];
        current[i] = 0;
        if (mass > FAINTEST_MASS) {
          end[i] += chance * mass;
          double audited = mass * chain.auditRates[i] / pace;
          double imitating = mass * chain.imitationRates[i] / pace;
          next[i] += mass - audited - imitating;
          chain.audits.scatter(i, audited, next, 0);
          chain.imitations.scatter(i, imitating, next, 0);
          low = Math.min(low, Math.min(i, chain.imitations.lowestFrom(i)));
          high = Math.max(high, Math.max(i + 1, chain.audits.highestFrom(i)));
        }
      }
      high = Math.min(high, current.length - 1);
      double[] emptied = current;
      current = next;
      next = emptied;
      chance *= meanSteps / steps;
    }
    return end;
  }
}
