package org.taxlab.simulation.kernel;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;

/**
 * Keeps the {@link Accounts} of every lane: the lane form of {@link Accounts#yearly}, and the
 * totals so far. It only reads the groups, so paths are the same with and without it.
 */
final class LaneAccounts {
  /** Below this discount over a step, series are more accurate than the closed forms. */
  private static final double SLIGHT = 2e-3;

  private final LaneEconomy economy;
  private final LaneState state;
  private final double taxpayers;
  private final double discountRate;

  // By lane, during one step.
  private final double[] length;
  private final double[] paidBefore;
  private final double[] paidAfter;

  // By path and per head.
  private final double[] discount;
  private final double[] recoveredSoFar;
  private final double[] treasurySoFar;

  // By lane, as of the last call of evaluate.
  private final double[] due;
  private final double[] paid;
  private final double[] lost;
  private final double[] lostShare;
  private final double[] recovered;
  private final double[] spending;
  private final double[] treasury;
  private final double[][] paidByClass;

  LaneAccounts(Accounts accounts, LaneEconomy economy, LaneState state, RowPool pool) {
    this.economy = economy;
    this.state = state;
    taxpayers = accounts.taxpayers();
    discountRate = accounts.continuousRate();
    length = pool.row();
    paidBefore = pool.row();
    paidAfter = pool.row();
    discount = pool.row();
    recoveredSoFar = pool.row();
    treasurySoFar = pool.row();
    due = pool.row();
    paid = pool.row();
    lost = pool.row();
    lostShare = pool.row();
    recovered = pool.row();
    spending = pool.row();
    treasury = pool.row();
    paidByClass = pool.rows(economy.classes);
  }

  /** In the order of the accounts in {@link Series#all}. */
  List<double[]> series() {
    return List.of(due, paid, lost, lostShare, recovered, spending, treasury);
  }

  List<double[]> paidByClass() {
    return List.of(paidByClass);
  }

  void start() {
    Arrays.fill(discount, 1);
    Arrays.fill(recoveredSoFar, 0);
    Arrays.fill(treasurySoFar, 0);
  }

  /** Lets the stepper advance the active lanes, and books the tax paid on the way. */
  void advance(LaneStepper stepper, double[] taxRates, int active) {
    double[] integral = state.x[economy.taxPaidRow()];
    System.arraycopy(stepper.step, 0, length, 0, active);
    Arrays.fill(integral, 0, active, 0);
    findPaid(paidBefore, taxRates, active);
    stepper.advance(state.x, taxRates, active);
    findPaid(paidAfter, taxRates, active);
    for (int lane = 0; lane < active; lane++) {
      book(state.path[lane], length[lane], integral[lane], paidBefore[lane], paidAfter[lane]);
    }
  }

  /** Books an audit of this effectiveness and cost per head, before it has moved anyone. */
  void audit(int lane, Audit audit, double effectiveness, double cost, double[] taxRates) {
    double evaded = 0;
    for (int j = 0; j < economy.classes; j++) {
      double unpaid = 0;
      for (int a = 1; a < economy.sectors; a++) {
        double share = Math.max(0, state.x[economy.row(j, a)][lane]);
        unpaid += (economy.compliance[0] - economy.compliance[a]) * share;
      }
      evaded += audit.weight(j) * economy.incomes[j] * taxRates[j] * unpaid;
    }
    double back = audit.recoveryFactor() * effectiveness * evaded;
    int path = state.path[lane];
    recoveredSoFar[path] += back;
    treasurySoFar[path] += discount[path] * (back - cost);
  }

  void evaluate(double[][] groups, double[] taxRates) {
    int lanes = state.lanes;
    Arrays.fill(paid, 0);
    Arrays.fill(lost, 0);
    for (int j = 0; j < economy.classes; j++) {
      double owed = taxpayers * economy.incomes[j] * taxRates[j];
      double[] ofClass = paidByClass[j];
      Arrays.fill(ofClass, 0);
      for (int a = 0; a < economy.sectors; a++) {
        double[] group = groups[economy.row(j, a)];
        Lanes.combine(ofClass, 1, ofClass, owed * economy.compliance[a], group, lanes);
        Lanes.combine(lost, 1, lost, owed * (1 - economy.compliance[a]), group, lanes);
      }
      Lanes.combine(paid, 1, paid, 1, ofClass, lanes);
    }
    Lanes.combine(due, 1, paid, 1, lost, lanes);
    Lanes.scale(spending, taxpayers, state.auditCost, lanes);
    for (int lane = 0; lane < lanes; lane++) {
      lostShare[lane] = due[lane] > 0 ? lost[lane] / due[lane] : 0;
      recovered[lane] = taxpayers * recoveredSoFar[state.path[lane]];
      treasury[lane] = taxpayers * treasurySoFar[state.path[lane]];
    }
  }

  private void findPaid(double[] out, double[] taxRates, int lanes) {
    Arrays.fill(out, 0, lanes, 0);
    for (int j = 0; j < economy.classes; j++) {
      for (int a = 0; a < economy.sectors; a++) {
        double each = economy.incomes[j] * taxRates[j] * economy.compliance[a];
        Lanes.combine(out, 1, out, each, state.x[economy.row(j, a)], lanes);
      }
    }
  }

  /**
   * A slow flow takes steps of many years, over which the stepper could not follow the discount. So
   * the tax paid is taken as the parabola with its two ends and its integral, in Legendre's
   * polynomials, and each of them is discounted exactly.
   */
  private void book(int path, double years, double integral, double before, double after) {
    double z = discountRate * years;
    if (z == 0) {
      treasurySoFar[path] += discount[path] * integral;
      return;
    }
    double fall = FastMath.expm1(-z);
    double ofLevel = -fall / z;
    double ofSlope = z < SLIGHT ? -ofLevel * z / 6 : (2 * ofLevel - 2 - fall) / z;
    double ofBend = z < SLIGHT ? ofLevel * z * z / 60 : ofLevel + 6 * ofSlope / z;
    double slope = years * (after - before) / 2;
    double bend = years * (after + before) / 2 - integral;
    treasurySoFar[path] += discount[path] * (ofLevel * integral + ofSlope * slope + ofBend * bend);
    discount[path] *= 1 + fall;
  }
}
