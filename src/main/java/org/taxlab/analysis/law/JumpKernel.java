package org.taxlab.analysis.law;

import org.taxlab.model.Response;

/**
 * Where one kind of event takes each node. A jump is split between the two nodes around its target,
 * which keeps its mean and adds a variance of at most a quarter of the cell's width squared.
 */
public final class JumpKernel {

  private final int[] first;
  private final double[][] weights;

  /** An event moves the share a part of the way {@code towards} 0 or 1. */
  JumpKernel(ShareGrid grid, SizeMixture mixture, double reach, double towards) {
    first = new int[grid.size()];
    weights = new double[grid.size()][];
    int last = grid.size() - 1;
    for (int from = 0; from <= last; from++) {
      double share = grid.node(from);
      double way = reach * (towards - share);
      int near = grid.floor(share + way * mixture.smallest());
      int far = grid.floor(share + way * mixture.largest());
      first[from] = Math.min(near, far);
      double[] row = new double[Math.min(last, Math.max(near, far) + 1) - first[from] + 1];
      for (int k = 0; k < mixture.sizes().length; k++) {
        double target = share + way * mixture.sizes()[k];
        int below = grid.floor(target);
        double beyond = target - grid.node(below);
        double upper =
            below == last || beyond <= Response.ROUNDING
                ? 0
                : beyond / (grid.node(below + 1) - grid.node(below));
        row[below - first[from]] += mixture.chances()[k] * (1 - upper);
        if (upper > 0) {
          row[below + 1 - first[from]] += mixture.chances()[k] * upper;
        }
      }
      weights[from] = row;
    }
  }

  /** The mean of a function of the node, after an event at node {@code from}. */
  public double meanAfter(int from, double[] values) {
    double[] row = weights[from];
    int offset = first[from];
    double sum = 0;
    for (int k = 0; k < row.length; k++) {
      sum += row[k] * values[offset + k];
    }
    return sum;
  }

  /**
   * Adds {@code mass} that jumps from a node to where it lands, {@code shift} places further on.
   */
  void scatter(int from, double mass, double[] into, int shift) {
    double[] row = weights[from];
    int offset = first[from] + shift;
    for (int k = 0; k < row.length; k++) {
      into[offset + k] += mass * row[k];
    }
  }

  int lowestFrom(int from) {
    return first[from];
  }

  int highestFrom(int from) {
    return first[from] + weights[from].length - 1;
  }
}
