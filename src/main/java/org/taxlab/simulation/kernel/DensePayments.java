package org.taxlab.simulation.kernel;

import java.util.Arrays;
import org.taxlab.model.Matrix;

/** Any payment probabilities, in O(n²). */
final class DensePayments implements Payments {
  private final double[][] p;
  private final double[] net;

  DensePayments(Matrix probabilities, RowPool pool) {
    p = probabilities.toArray();
    net = pool.row();
  }

  @Override
  public void apply(LaneTrade trade, double[] duration, int lanes) {
    int top = p.length - 1;
    Arrays.fill(trade.collected, 0, lanes, 0);
    for (int h = 1; h <= top; h++) {
      Arrays.fill(trade.paying[h], 0, lanes, 0);
    }
    for (int l = 0; l < top; l++) {
      double[] receiving = trade.receiving[l];
      Arrays.fill(receiving, 0, lanes, 0);
      netOfTax(trade.classShare[l], trade.taxed[l], trade.classShare[top], duration, lanes);
      for (int h = 1; h <= top; h++) {
        if (p[h][l] != 0) {
          addPair(p[h][l], trade.classShare[h], receiving, trade.paying[h], lanes);
        }
      }
      Lanes.multiply(receiving, receiving, duration, lanes);
      Lanes.addProduct(trade.collected, 1, receiving, trade.taxed[l], lanes);
    }
  }

  private void netOfTax(
      double[] share, double[] taxed, double[] topShare, double[] duration, int lanes) {
    for (int i = 0; i < lanes; i++) {
      net[i] = duration[i] * (share[i] - taxed[i] * topShare[i]);
    }
  }

  private void addPair(
      double probability, double[] payerShare, double[] receiving, double[] paying, int lanes) {
    for (int i = 0; i < lanes; i++) {
      receiving[i] += probability * payerShare[i];
      paying[i] += probability * net[i];
    }
  }
}
