package org.taxlab.simulation.kernel;

/** The flow in all lanes at once: the lane form of {@link org.taxlab.model.Flow}. */
class LaneFlow implements FlowKernel, Stages {
  final LaneEconomy economy;
  final LaneTrade trade;

  /** For each sector, what crosses the boundary last handled; 0 between stages. */
  private final double[][] fluxes;

  final double[][] first;
  private final double[][] second;

  // Of the step under way.
  private double[][] x = {};
  double[] taxRates = {};
  double[] step = {};
  int lanes;

  LaneFlow(LaneEconomy economy, RowPool pool) {
    this.economy = economy;
    trade = new LaneTrade(economy, pool);
    fluxes = pool.rows(economy.sectors);
    first = pool.rows(economy.stateRows());
    second = pool.rows(economy.stateRows());
  }

  /** Shares the rows of {@code other}. */
  LaneFlow(LaneFlow other) {
    economy = other.economy;
    trade = other.trade;
    fluxes = other.fluxes;
    first = other.first;
    second = other.second;
  }

  @Override
  public void advance(
      RungeKutta scheme, double[][] x, double[] taxRates, double[] step, int lanes) {
    this.x = x;
    this.taxRates = taxRates;
    this.step = step;
    this.lanes = lanes;
    scheme.step(this);
  }

  @Override
  public void moveTowardFirst(double share) {
    for (int row = 0; row < x.length; row++) {
      moveToward(x[row], share, first[row], lanes);
    }
  }

  @Override
  public void foldMidpoints() {
    for (int row = 0; row < x.length; row++) {
      fold(x[row], first[row], second[row], lanes);
    }
  }

  @Override
  public void stage(int out, int base, double weight, int at) {
    stage(state(out), state(base), weight, state(at));
  }

  private double[][] state(int which) {
    return which == X ? x : which == FIRST ? first : second;
  }

  void stage(double[][] out, double[][] base, double weight, double[][] at) {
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

  private static void moveToward(double[] x, double share, double[] stage, int lanes) {
    for (int i = 0; i < lanes; i++) {
      x[i] += share * (stage[i] - x[i]);
    }
  }

  private static void fold(double[] x, double[] first, double[] second, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double start = x[i];
      x[i] = second[i] + 0.5 * (first[i] - start);
      first[i] = start;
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
