package org.taxlab.simulation;

/**
 * The standard payment probabilities, each payer's row possibly scaled, in O(n).
 *
 * <p>Apart from its doubled entries the matrix is {@code min(r[h], r[l])/4r[n]}. A sum {@code Σh
 * min(r[h], r[l])·u[h]} grows from one {@code l} to the next by the income gap times the sum of
 * {@code u} from {@code l} upward. So one pass down the classes gathers those tail sums, and one
 * pass up accumulates them and adds the doubled entries.
 */
final class StandardPayments implements Payments {
  private final int top;
  private final double[] rowScale;

  /** Each income over four times the highest. */
  private final double[] level;

  /** Scaled shares of the payers from each class upward, the richest counted twice. */
  private final double[][] payersFrom;

  /** Shares net of tax of the receivers from each class upward. */
  private final double[][] receiversFrom;

  private final double[] payerSum;
  private final double[] receiverSum;

  StandardPayments(double[] incomes, double[] rowScale, int capacity) {
    this.rowScale = rowScale;
    top = incomes.length - 1;
    level = new double[incomes.length];
    for (int j = 0; j <= top; j++) {
      level[j] = incomes[j] / (4 * incomes[top]);
    }
    payersFrom = Lanes.rows(incomes.length, capacity);
    receiversFrom = Lanes.rows(incomes.length, capacity);
    payerSum = Lanes.row(capacity);
    receiverSum = Lanes.row(capacity);
  }

  @Override
  public void apply(LaneTrade trade, double[] duration, int lanes) {
    double[] topShare = trade.classShare[top];
    Lanes.scale(payersFrom[top], 2 * rowScale[top], topShare, lanes);
    for (int j = top - 1; j >= 0; j--) {
      extendTails(j, trade.classShare[j], trade.taxed[j], topShare, lanes);
    }
    startAtPoorest(trade, duration, lanes);
    for (int j = 1; j < top; j++) {
      receive(j, trade, duration, lanes);
      pay(j, trade.paying[j], duration, lanes);
    }
    payFromTop(trade.paying[top], duration, lanes);
  }

  private void extendTails(int j, double[] share, double[] taxed, double[] topShare, int lanes) {
    double scale = rowScale[j];
    double[] payers = payersFrom[j];
    double[] payersAbove = payersFrom[j + 1];
    double[] receivers = receiversFrom[j];
    double[] receiversAbove = receiversFrom[j + 1];
    for (int i = 0; i < lanes; i++) {
      double own = share[i];
      double net = own - taxed[i] * topShare[i];
      payers[i] = payersAbove[i] + scale * own;
      receivers[i] = receiversAbove[i] + net;
    }
  }

  /** Every payment to the poorest class is doubled, the richest's only once. */
  private void startAtPoorest(LaneTrade trade, double[] duration, int lanes) {
    double base = level[0];
    double topScale = rowScale[top];
    double[] payers = payersFrom[0];
    double[] topShare = trade.classShare[top];
    double[] taxed = trade.taxed[0];
    double[] receiving = trade.receiving[0];
    double[] collected = trade.collected;
    for (int i = 0; i < lanes; i++) {
      double all = payers[i];
      double received = 2 * base * duration[i] * (all - topScale * topShare[i]);
      double tax = received * taxed[i];
      payerSum[i] = base * all;
      receiving[i] = received;
      collected[i] = tax;
    }
    Lanes.combine(receiverSum, 2 * base, receiversFrom[0], -base, receiversFrom[1], lanes);
  }

  private void receive(int j, LaneTrade trade, double[] duration, int lanes) {
    double gap = level[j] - level[j - 1];
    double withinClass = level[j] * rowScale[j];
    double[] payers = payersFrom[j];
    double[] share = trade.classShare[j];
    double[] taxed = trade.taxed[j];
    double[] receiving = trade.receiving[j];
    double[] collected = trade.collected;
    for (int i = 0; i < lanes; i++) {
      double sum = payerSum[i] + gap * payers[i];
      double received = duration[i] * (sum + withinClass * share[i]);
      payerSum[i] = sum;
      receiving[i] = received;
    }
    Lanes.addProduct(collected, 1, receiving, taxed, lanes);
  }

  private void pay(int j, double[] paying, double[] duration, int lanes) {
    double gap = level[j] - level[j - 1];
    double own = level[j];
    double scale = rowScale[j];
    double[] receivers = receiversFrom[j];
    double[] receiversAbove = receiversFrom[j + 1];
    for (int i = 0; i < lanes; i++) {
      double tail = receivers[i];
      double sum = receiverSum[i] + gap * tail;
      double paid = scale * duration[i] * (sum + own * (tail - receiversAbove[i]));
      receiverSum[i] = sum;
      paying[i] = paid;
    }
  }

  /** Every payment of the richest class is doubled, that to the poorest only once. */
  private void payFromTop(double[] paying, double[] duration, int lanes) {
    double scale = 2 * rowScale[top];
    double base = level[0];
    double[] receivers = receiversFrom[0];
    double[] receiversAbove = receiversFrom[1];
    for (int i = 0; i < lanes; i++) {
      paying[i] =
          scale * duration[i] * (receiverSum[i] - base * (receivers[i] - receiversAbove[i]));
    }
  }
}
