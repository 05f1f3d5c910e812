package org.taxlab.simulation;

import java.util.Arrays;
import java.util.List;
import org.taxlab.model.Economy;

/**
 * Shows the JIT compiler wide blocks before it sees narrow ones.
 *
 * <p>The compiler picks each loop's vector width once, from the trip counts that it has seen. Every
 * run begins with the step pilot's five lanes, which would leave the kernel at half its width for
 * the life of the process.
 */
final class KernelWarmUp {
  private static final int LANES = 512;
  private static final int STEPS = 100;

  static {
    Economy standard =
        new Economy(
            List.of(1.0, 2.0, 3.0, 4.0, 5.0),
            List.of(0.1, 0.1, 0.2, 0.2, 0.3),
            List.of(1.0, 0.5, 0.0),
            1);
    exercise(standard, Scheme.CLASSICAL);
    exercise(standard, Scheme.HEUN);
    exercise(
        standard.withPaymentProbabilities(standard.payments().with(1, 1, 0.5)),
        Scheme.CONSERVING_EULER);
  }

  private KernelWarmUp() {}

  /** The first call initialises this class, which does the work. */
  static void ensure() {}

  private static void exercise(Economy economy, Scheme scheme) {
    LaneEconomy layout = new LaneEconomy(economy);
    double[][] x = Lanes.rows(layout.stateRows(), LANES);
    Arrays.stream(x).forEach(row -> Arrays.fill(row, 1.0 / layout.groups));
    double[] step = Lanes.row(LANES);
    Arrays.fill(step, 0.1);
    LaneStepper stepper = new LaneStepper(layout, scheme, LANES);
    double[] taxRates = LaneEconomy.toArray(economy.taxRates());
    for (int k = 0; k < STEPS; k++) {
      stepper.advance(x, taxRates, step, LANES);
    }
  }
}
