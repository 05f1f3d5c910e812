package org.taxlab.simulation.kernel;

/**
 * Who pays and who receives, in all lanes at once: the lane form of {@link
 * org.taxlab.model.Flow.Trade}. The arrays hold the outcome of the last {@link #evaluate}.
 */
final class LaneTrade {
  final double[][] classShare;

  /** Each class's share, weighted by the tax rate that its members really pay. */
  final double[][] taxed;

  /** How often a member of each class is paid. */
  final double[][] receiving;

  /** What a member of each class pays, net of the tax that comes back to the poorer classes. */
  final double[][] paying;

  /** Tax collected per head, in payments. */
  final double[] collected;

  private final LaneEconomy economy;
  private final Payments payments;

  LaneTrade(LaneEconomy economy, RowPool pool) {
    this.economy = economy;
    classShare = pool.rows(economy.classes);
    taxed = pool.rows(economy.classes);
    receiving = pool.rows(economy.classes);
    paying = pool.rows(economy.classes);
    collected = pool.row();
    payments = economy.newPayments(pool);
  }

  /** Evaluates the trade in {@code state} over each lane's {@code duration}. */
  void evaluate(double[][] state, double[] taxRates, double[] duration, int lanes) {
    for (int j = economy.classes - 1; j >= 0; j--) {
      sumSectors(state, j, taxRates[j], lanes);
      payments.addClass(j, this, lanes);
    }
    payments.apply(this, duration, lanes);
  }

  /** Takes up to three sectors to a loop, since a pass costs more than its arithmetic. */
  private void sumSectors(double[][] state, int j, double taxRate, int lanes) {
    int row = economy.row(j, 0);
    switch (economy.sectors) {
      case 1 -> {
        System.arraycopy(state[row], 0, classShare[j], 0, lanes);
        Lanes.scale(taxed[j], taxRate * economy.compliance[0], state[row], lanes);
      }
      case 2 -> sumTwo(state[row], state[row + 1], j, taxRate, lanes);
      default -> sumThree(state[row], state[row + 1], state[row + 2], j, taxRate, lanes);
    }
    for (int a = 3; a < economy.sectors; a++) {
      addToSums(classShare[j], taxed[j], state[row + a], taxRate * economy.compliance[a], lanes);
    }
  }

  private void sumTwo(double[] first, double[] second, int j, double taxRate, int lanes) {
    double[] share = classShare[j];
    double[] paid = taxed[j];
    double firstRate = taxRate * economy.compliance[0];
    double secondRate = taxRate * economy.compliance[1];
    for (int i = 0; i < lanes; i++) {
      double one = first[i];
      double two = second[i];
      share[i] = one + two;
      paid[i] = firstRate * one + secondRate * two;
    }
  }

  private void sumThree(
      double[] first, double[] second, double[] third, int j, double taxRate, int lanes) {
    double[] share = classShare[j];
    double[] paid = taxed[j];
    double firstRate = taxRate * economy.compliance[0];
    double secondRate = taxRate * economy.compliance[1];
    double thirdRate = taxRate * economy.compliance[2];
    for (int i = 0; i < lanes; i++) {
      double one = first[i];
      double two = second[i];
      double three = third[i];
      share[i] = one + two + three;
      paid[i] = firstRate * one + secondRate * two + thirdRate * three;
    }
  }

  private static void addToSums(
      double[] share, double[] taxed, double[] group, double rate, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double added = group[i];
      share[i] += added;
      taxed[i] += rate * added;
    }
  }
}
