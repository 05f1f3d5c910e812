package org.taxlab.simulation.kernel;

import java.util.Arrays;

/**
 * Advances every lane along the flow by a step of its own. A step of 0 changes no bit, so a lane
 * can wait for the others.
 *
 * <p>The Butcher tableaux of the methods, beside Euler's single stage:
 *
 * <pre>
 * MIDPOINT, order 2    HEUN, order 3             CLASSICAL, order 4
 *  0  |                 0  |                      0  |
 * 1/2 | 1/2            1/3 | 1/3                 1/2 | 1/2
 * ----+--------        2/3 |  0   2/3            1/2 |  0   1/2
 *     |  0   1         ----+--------------        1  |  0    0    1
 *                          | 1/4   0   3/4       ----+-------------------
 *                                                    | 1/6  1/3  1/3  1/6
 * </pre>
 *
 * <p>The slopes k1 to k4 are never stored, which keeps a block in the cache: later stages recover
 * them from the states that they led to. The comments in {@link #advance} say what each row then
 * holds, for a step of length h from x0.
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
  private final double[][] first;
  private final double[][] second;
  private final double[] total;

  LaneStepper(LaneEconomy economy, RungeKutta scheme, int lanes, RowPool pool) {
    fewestLanes = lanes < FEWEST_LANES ? paddedLanes(economy, 1) : 1;
    this.economy = economy;
    this.scheme = scheme;
    step = pool.row();
    flow = new LaneFlow(economy, pool);
    first = pool.rows(economy.stateRows());
    second = pool.rows(economy.stateRows());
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
    return Arrays.copyOf(first, economy.groups);
  }

  /** Advances the first {@code active} lanes. */
  void advance(double[][] x, double[] taxRates, int active) {
    int lanes = Math.max(active, fewestLanes);
    switch (scheme) {
      case CONSERVING_EULER -> {
        flow.stage(x, x, 1, x, taxRates, step, lanes);
        normalise(x, lanes);
      }
      case MIDPOINT -> {
        flow.stage(first, x, 1.0 / 2, x, taxRates, step, lanes);
        flow.stage(x, x, 1, first, taxRates, step, lanes);
      }
      case HEUN -> {
        flow.stage(first, x, 1.0 / 3, x, taxRates, step, lanes);
        flow.stage(second, x, 2.0 / 3, first, taxRates, step, lanes);
        // first = x0 + h·k1/3, so x becomes x0 + h·k1/4.
        for (int row = 0; row < x.length; row++) {
          moveToward(x[row], 3.0 / 4, first[row], lanes);
        }
        flow.stage(x, x, 3.0 / 4, second, taxRates, step, lanes);
      }
      case CLASSICAL -> {
        flow.stage(first, x, 1.0 / 2, x, taxRates, step, lanes);
        flow.stage(second, x, 1.0 / 2, first, taxRates, step, lanes);
        // first = x0 + h·k1/2 and second = x0 + h·k2/2, so x becomes x0 + h·(k1 + 2·k2)/4.
        for (int row = 0; row < x.length; row++) {
          foldMidpoints(x[row], first[row], second[row], lanes);
        }
        flow.stage(first, first, 1, second, taxRates, step, lanes);
        // first = x0 + h·k3, so x becomes x0 + h·(k1 + 2·k2 + 2·k3)/6.
        for (int row = 0; row < x.length; row++) {
          moveToward(x[row], 1.0 / 3, first[row], lanes);
        }
        flow.stage(x, x, 1.0 / 6, first, taxRates, step, lanes);
      }
    }
    Arrays.fill(step, 0, lanes, 0);
  }

  private static void moveToward(double[] x, double share, double[] stage, int lanes) {
    for (int i = 0; i < lanes; i++) {
      x[i] += share * (stage[i] - x[i]);
    }
  }

  /** Adds {@code h·(k1 + 2·k2)/4} to {@code x}, whose old value takes the first stage's place. */
  private static void foldMidpoints(double[] x, double[] first, double[] second, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double start = x[i];
      x[i] = second[i] + 0.5 * (first[i] - start);
      first[i] = start;
    }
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
