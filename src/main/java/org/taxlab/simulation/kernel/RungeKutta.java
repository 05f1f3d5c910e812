package org.taxlab.simulation.kernel;

import static org.taxlab.simulation.kernel.Stages.FIRST;
import static org.taxlab.simulation.kernel.Stages.SECOND;
import static org.taxlab.simulation.kernel.Stages.X;

/**
 * An explicit Runge–Kutta method. Each costs as many evaluations of the flow as its order.
 *
 * <p>The Butcher tableaux, beside Euler's single stage:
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
 * them from the states that they led to. The comments in {@link #step} say what each state then
 * holds, for a step of length h from x0.
 */
enum RungeKutta {
  /** Euler's method, after which {@link LaneStepper} scales the population back to 1. */
  CONSERVING_EULER(1),
  MIDPOINT(2),
  HEUN(3),
  CLASSICAL(4);

  final int order;

  RungeKutta(int order) {
    this.order = order;
  }

  void step(Stages on) {
    switch (this) {
      case CONSERVING_EULER -> on.stage(X, X, 1, X);
      case MIDPOINT -> {
        on.stage(FIRST, X, 1.0 / 2, X);
        on.stage(X, X, 1, FIRST);
      }
      case HEUN -> {
        on.stage(FIRST, X, 1.0 / 3, X);
        on.stage(SECOND, X, 2.0 / 3, FIRST);
        // FIRST = x0 + h·k1/3, so X becomes x0 + h·k1/4.
        on.moveTowardFirst(3.0 / 4);
        on.stage(X, X, 3.0 / 4, SECOND);
      }
      case CLASSICAL -> {
        on.stage(FIRST, X, 1.0 / 2, X);
        on.stage(SECOND, X, 1.0 / 2, FIRST);
        // FIRST = x0 + h·k1/2 and SECOND = x0 + h·k2/2, so X becomes x0 + h·(k1 + 2·k2)/4.
        on.foldMidpoints();
        on.stage(FIRST, FIRST, 1, SECOND);
        // FIRST = x0 + h·k3, so X becomes x0 + h·(k1 + 2·k2 + 2·k3)/6.
        on.moveTowardFirst(1.0 / 3);
        on.stage(X, X, 1.0 / 6, FIRST);
      }
    }
  }
}
