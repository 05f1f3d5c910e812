package org.taxlab.simulation.kernel;

import java.util.Arrays;

/**
 * Advances every lane along the flow by a step of its own. A step of 0 changes no bit, so a lane
 * can wait for the others.
 */
final class LaneStepper {
  /**
   * The JIT compiler picks a loop's vector width once, from the trip counts that it has seen. A few
   * narrow calls early on, such as the step pilot's, would halve that width for the life of the
   * process. So narrow blocks are padded with idle lanes, unless the model is too large for that.
   */
  private static final int FEWEST_LANES = 96;

  private static final int MOST_GROUPS_PADDED = 300;

  /** How far the next {@link #advance} takes each lane, after which it is 0 again. */
  final double[] step;

  private final LaneEconomy economy;
  private final int fewestLanes;

  private final RungeKutta scheme;
  private final LaneFlow flow;
  private final FlowKernel kernel;
  private final double[] total;

  LaneStepper(LaneEconomy economy, RungeKutta scheme, int lanes, RowPool pool) {
    fewestLanes = lanes < FEWEST_LANES ? paddedLanes(economy, 1) : 1;
    this.economy = economy;
    this.scheme = scheme;
    step = pool.row();
    flow = new LaneFlow(economy, pool);
    VectorKernel vector = VectorKernel.of(economy);
    kernel = vector == null ? flow : vector.beside(flow);
    total = pool.row();
  }

  /** How wide the rows must be for a block of {@code lanes}. */
  static int paddedLanes(LaneEconomy economy, int lanes) {
    return economy.groups <= MOST_GROUPS_PADDED ? Math.max(lanes, FEWEST_LANES) : lanes;
  }

  /** Free between steps, and already in the processor's cache. */
  LaneTrade spareTrade() {
    return flow.trade;
  }

  /** Likewise, a row for each group. */
  double[][] spareGroups() {
    return Arrays.copyOf(flow.first, economy.groups);
  }

  /** Advances the first {@code active} lanes. */
  void advance(double[][] x, double[] taxRates, int active) {
    int lanes = Math.max(active, fewestLanes);
    kernel.advance(scheme, x, taxRates, step, lanes);
    if (scheme == RungeKutta.CONSERVING_EULER) {
      normalise(x, lanes);
    }
    Arrays.fill(step, 0, lanes, 0);
  }

  private void normalise(double[][] x, int lanes) {
    Arrays.fill(total, 0, lanes, 0);
    for (int row = 0; row < economy.groups; row++) {
      Lanes.combine(total, 1, total, 1, x[row], lanes);
    }
    for (int i = 0; i < lanes; i++) {
      total[i] = step[i] > 0 ? total[i] : 1;
    }
    for (int row = 0; row < economy.groups; row++) {
      Lanes.divide(x[row], x[row], total, lanes);
    }
  }
}
