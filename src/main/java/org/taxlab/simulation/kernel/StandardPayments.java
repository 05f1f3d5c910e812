package org.taxlab.simulation.kernel;

/**
 * The standard payment probabilities, each payer's row possibly scaled, in O(n).
 *
 * <p>Apart from its doubled entries the matrix is {@code min(r[h], r[l])/4r[n]}. A sum {@code Σh
 * min(r[h], r[l])·u[h]} grows from one {@code l} to the next by the income gap times the sum of
 * {@code u} from {@code l} upward. So one pass down the classes gathers those tail sums, and one
 * pass up accumulates them and adds the doubled entries.
 *
 * <p>In between, the tails lie in the rows that will take the outcome: in {@code receiving} the
 * scaled shares of the payers, the richest counted twice, and in {@code paying} the receivers'
 * shares net of tax.
 */
final class StandardPayments implements Payments {
  private final int top;
  private final double[] rowScale;

  private final double[] level;

  private final double[] sum;
  private final double[] none;

  StandardPayments(double[] incomes, double[] rowScale, RowPool pool) {
    this.rowScale = rowScale;
    top = incomes.length - 1;
    level = levels(incomes);
    sum = pool.row();
    none = pool.row();
  }

  /** Each income over four times the highest. */
  static double[] levels(double[] incomes) {
    double[] levels = new double[incomes.length];
    for (int j = 0; j < levels.length; j++) {
      levels[j] = incomes[j] / (4 * incomes[incomes.length - 1]);
    }
    return levels;
  }

  @Override
  public void addClass(int j, LaneTrade trade, int lanes) {
    if (j == top) {
      Lanes.scale(trade.receiving[top], 2 * rowScale[top], trade.classShare[top], lanes);
    } else {
      extendTails(j, trade, lanes);
    }
  }

  @Override
  public void apply(LaneTrade trade, double[] duration, int lanes) {
    receiveAtBottom(trade, duration, lanes);
    for (int j = 1; j < top; j++) {
      receive(j, trade, duration, lanes);
    }
    startPaying(trade, lanes);
    for (int j = 1; j < top; j++) {
      pay(j, trade, duration, lanes);
    }
    payFromTop(trade, duration, lanes);
  }

  private void extendTails(int j, LaneTrade trade, int lanes) {
    double scale = rowScale[j];
    double[] share = trade.classShare[j];
    double[] taxed = trade.taxed[j];
    double[] topShare = trade.classShare[top];
    double[] payers = trade.receiving[j];
    double[] payersAbove = trade.receiving[j + 1];
    double[] receivers = trade.paying[j];
    double[] receiversAbove = receiversAbove(j, trade);
    for (int i = 0; i < lanes; i++) {
      double own = share[i];
      double net = own - taxed[i] * topShare[i];
      payers[i] = payersAbove[i] + scale * own;
      receivers[i] = receiversAbove[i] + net;
    }
  }

  /** Every payment to the poorest class is doubled, the richest's only once. */
  private void receiveAtBottom(LaneTrade trade, double[] duration, int lanes) {
    double base = level[0];
    double topScale = rowScale[top];
    double[] topShare = trade.classShare[top];
    double[] taxed = trade.taxed[0];
    double[] receiving = trade.receiving[0];
    double[] collected = trade.collected;
    for (int i = 0; i < lanes; i++) {
      double payers = receiving[i];
      double received = 2 * base * duration[i] * (payers - topScale * topShare[i]);
      double tax = received * taxed[i];
      sum[i] = base * payers;
      receiving[i] = received;
      collected[i] = tax;
    }
  }

  private void receive(int j, LaneTrade trade, double[] duration, int lanes) {
    double gap = level[j] - level[j - 1];
    double withinClass = level[j] * rowScale[j];
    double[] share = trade.classShare[j];
    double[] taxed = trade.taxed[j];
    double[] receiving = trade.receiving[j];
    double[] collected = trade.collected;
    for (int i = 0; i < lanes; i++) {
      double grown = sum[i] + gap * receiving[i];
      double received = duration[i] * (grown + withinClass * share[i]);
      double tax = collected[i] + received * taxed[i];
      sum[i] = grown;
      receiving[i] = received;
      collected[i] = tax;
    }
  }

  /** Also leaves in the poorest class's row, which pays nothing, what {@link #payFromTop} needs. */
  private void startPaying(LaneTrade trade, int lanes) {
    double base = level[0];
    double[] receivers = trade.paying[0];
    double[] receiversAbove = receiversAbove(0, trade);
    for (int i = 0; i < lanes; i++) {
      double tail = receivers[i];
      double toPoorest = base * (tail - receiversAbove[i]);
      sum[i] = base * tail + toPoorest;
      receivers[i] = toPoorest;
    }
  }

  private void pay(int j, LaneTrade trade, double[] duration, int lanes) {
    double gap = level[j] - level[j - 1];
    double own = level[j];
    double scale = rowScale[j];
    double[] paying = trade.paying[j];
    double[] receiversAbove = receiversAbove(j, trade);
    for (int i = 0; i < lanes; i++) {
      double tail = paying[i];
      double grown = sum[i] + gap * tail;
      double paid = scale * duration[i] * (grown + own * (tail - receiversAbove[i]));
      sum[i] = grown;
      paying[i] = paid;
    }
  }

  /** Every payment of the richest class is doubled, that to the poorest only once. */
  private void payFromTop(LaneTrade trade, double[] duration, int lanes) {
    double scale = 2 * rowScale[top];
    double[] toPoorest = trade.paying[0];
    double[] paying = trade.paying[top];
    for (int i = 0; i < lanes; i++) {
      paying[i] = scale * duration[i] * (sum[i] - toPoorest[i]);
    }
  }

  private double[] receiversAbove(int j, LaneTrade trade) {
    return j + 1 < top ? trade.paying[j + 1] : none;
  }
}
