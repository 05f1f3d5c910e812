package org.taxlab.simulation;

import java.util.Arrays;

/**
 * Advances every lane along the flow by a step of its own. A step of 0 changes no bit, so a lane
 * can wait for the others.
 *
 * <p>Slopes are never stored: the last stage recovers the earlier ones from the stages' states.
 */
final class LaneStepper {
  /**
   * The JIT compiler picks a loop's vector width once, from the trip counts that it has seen. A few
   * narrow calls early on, such as the step pilot's, would halve that width for the life of the
   * process. So narrow calls are padded with idle lanes, unless the model is too large for that.
   */
  private static final int FEWEST_LANES = 96;

  private static final int MOST_GROUPS_PADDED = 300;

  private final LaneEconomy economy;
  private final int fewestLanes;
  private final int capacity;
  private final Scheme scheme;
  private final LaneFlow flow;
  private final double[][][] stages;
  private final double[] total;

  LaneStepper(LaneEconomy economy, Scheme scheme, int lanes) {
    fewestLanes = economy.groups <= MOST_GROUPS_PADDED ? FEWEST_LANES : 1;
    capacity = Math.max(lanes, fewestLanes);
    this.economy = economy;
    this.scheme = scheme;
    flow = new LaneFlow(economy, capacity);
    stages = new double[scheme.order - 1][][];
    Arrays.setAll(stages, stage -> newState());
    total = Lanes.row(capacity);
  }

  double[][] newState() {
    return Lanes.rows(economy.stateRows(), capacity);
  }

  double[] newSteps() {
    return Lanes.row(capacity);
  }

  /** Advances the first {@code active} lanes. The others must have a step of 0. */
  void advance(double[][] x, double[] taxRates, double[] step, int active) {
    int lanes = Math.max(active, fewestLanes);
    switch (scheme) {
      case CONSERVING_EULER -> {
        flow.stage(x, x, 1, x, taxRates, step, lanes);
        normalise(x, step, lanes);
      }
      case MIDPOINT -> {
        flow.stage(stages[0], x, 1.0 / 2, x, taxRates, step, lanes);
        flow.stage(x, x, 1, stages[0], taxRates, step, lanes);
      }
      case HEUN -> {
        flow.stage(stages[0], x, 1.0 / 3, x, taxRates, step, lanes);
        flow.stage(stages[1], x, 2.0 / 3, stages[0], taxRates, step, lanes);
        for (int row = 0; row < x.length; row++) {
          addHeunSlope(x[row], stages[0][row], lanes);
        }
        flow.stage(x, x, 3.0 / 4, stages[1], taxRates, step, lanes);
      }
      case CLASSICAL -> {
        flow.stage(stages[0], x, 1.0 / 2, x, taxRates, step, lanes);
        flow.stage(stages[1], x, 1.0 / 2, stages[0], taxRates, step, lanes);
        flow.stage(stages[2], x, 1, stages[1], taxRates, step, lanes);
        for (int row = 0; row < x.length; row++) {
          addClassicalSlopes(x[row], stages[0][row], stages[1][row], stages[2][row], lanes);
        }
        flow.stage(x, x, 1.0 / 6, stages[2], taxRates, step, lanes);
      }
    }
  }

  /** Adds {@code h·k1/4}. */
  private static void addHeunSlope(double[] x, double[] first, int lanes) {
    for (int i = 0; i < lanes; i++) {
      x[i] += 0.75 * (first[i] - x[i]);
    }
  }

  /** Adds {@code h·(k1 + 2·k2 + 2·k3)/6}. */
  private static void addClassicalSlopes(
      double[] x, double[] first, double[] second, double[] third, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double start = x[i];
      x[i] =
          start + (1.0 / 3) * ((first[i] - start) + 2 * (second[i] - start) + (third[i] - start));
    }
  }

  private void normalise(double[][] x, double[] step, int lanes) {
    Arrays.fill(total, 0);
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
