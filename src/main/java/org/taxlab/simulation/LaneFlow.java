package org.taxlab.simulation;

/** The flow in all lanes at once: the lane form of {@link org.taxlab.model.Flow}. */
final class LaneFlow {
  private final LaneEconomy economy;
  private final LaneTrade trade;
  private final double[] flux;
  private final double[] noFlux;

  LaneFlow(LaneEconomy economy, int capacity) {
    this.economy = economy;
    trade = new LaneTrade(economy, capacity);
    flux = Lanes.row(capacity);
    noFlux = Lanes.row(capacity);
  }

  /**
   * One Runge–Kutta stage: {@code out = base + weight·step·f(at)}, with a step for each lane. Any of
   * the three states may be the same.
   */
  void stage(double[][] out, double[][] base, double weight, double[][] at, double[] taxRates, double[] step, int lanes) {
    trade.evaluate(at, taxRates, step, lanes);
    int top = economy.classes - 1;
    double paid = weight * economy.transaction;
    for (int a = 0; a < economy.sectors; a++) {
      for (int j = 0; j < top; j++) {
        int row = economy.row(j, a);
        cross(
            out[row],
            base[row],
            at[row],
            at[row + economy.sectors],
            j,
            paid / (economy.incomes[j + 1] - economy.incomes[j]),
            1 - taxRates[j] * economy.compliance[a],
            lanes);
      }
      int row = economy.row(top, a);
      Lanes.combine(out[row], 1, base[row], 1, flux, lanes);
    }
    int revenue = economy.revenueRow();
    Lanes.combine(out[revenue], 1, base[revenue], paid, trade.collected, lanes);
  }

  /** Moves people across the boundary above class {@code j}, and keeps the flux for the next. */
  private void cross(double[] out, double[] base, double[] own, double[] above, int j, double mobility, double kept, int lanes) {
    double[] receiving = trade.receiving[j];
    double[] paying = trade.paying[j + 1];
    double[] collected = trade.collected;
    double[] fromBelow = j == 0 ? noFlux : flux;
    for (int i = 0; i < lanes; i++) {
      double rising = mobility * ((kept * receiving[i] + collected[i]) * own[i] - paying[i] * above[i]);
      out[i] = base[i] + (fromBelow[i] - rising);
      flux[i] = rising;
    }
  }
}
