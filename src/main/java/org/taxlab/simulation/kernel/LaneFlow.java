package org.taxlab.simulation.kernel;

/** The flow in all lanes at once: the lane form of {@link org.taxlab.model.Flow}. */
final class LaneFlow {
  private final LaneEconomy economy;
  final LaneTrade trade;

  /** For each sector, what crosses the boundary last handled; 0 between stages. */
  private final double[][] fluxes;

  LaneFlow(LaneEconomy economy, RowPool pool) {
    this.economy = economy;
    trade = new LaneTrade(economy, pool);
    fluxes = pool.rows(economy.sectors);
  }

  /**
   * One Runge–Kutta stage: {@code out = base + weight·step·f(at)}, with a step for each lane.
   * Either {@code out} is {@code base}, or it is not {@code at}.
   */
  void stage(
      double[][] out,
      double[][] base,
      double weight,
      double[][] at,
      double[] taxRates,
      double[] step,
      int lanes) {
    trade.evaluate(at, taxRates, step, lanes);
    int top = economy.classes - 1;
    double paid = weight * economy.transaction;

    for (int j = 0; j < top; j++) {
      double mobility = paid / (economy.incomes[j + 1] - economy.incomes[j]);
      for (int a = 0; a < economy.sectors; a++) {
        int row = economy.row(j, a);
        double kept = 1 - taxRates[j] * economy.compliance[a];
        if (out != base) {
          System.arraycopy(base[row], 0, out[row], 0, lanes);
        }
        cross(out[row], at[row], at[row + economy.sectors], fluxes[a], j, mobility, kept, lanes);
      }
    }
    for (int a = 0; a < economy.sectors; a++) {
      int row = economy.row(top, a);
      arrive(out[row], base[row], fluxes[a], lanes);
    }
    int revenue = economy.revenueRow();
    Lanes.combine(out[revenue], 1, base[revenue], paid, trade.collected, lanes);
    if (economy.keepsAccounts) {
      int row = economy.taxPaidRow();
      System.arraycopy(base[row], 0, out[row], 0, lanes);
      for (int j = 0; j <= top; j++) {
        Lanes.addProduct(out[row], weight * economy.incomes[j], trade.taxed[j], step, lanes);
      }
    }
  }

  private static void arrive(double[] out, double[] base, double[] flux, int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = base[i] + flux[i];
      flux[i] = 0;
    }
  }

  /** Moves people across the boundary above class {@code j}, and keeps the flux for the next. */
  private void cross(
      double[] out,
      double[] own,
      double[] above,
      double[] flux,
      int j,
      double mobility,
      double kept,
      int lanes) {
    double[] receiving = trade.receiving[j];
    double[] paying = trade.paying[j + 1];
    double[] collected = trade.collected;

    for (int i = 0; i < lanes; i++) {
      double rising =
          mobility * ((kept * receiving[i] + collected[i]) * own[i] - paying[i] * above[i]);
      out[i] += flux[i] - rising;
      flux[i] = rising;
    }
  }
}
