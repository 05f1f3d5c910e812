package org.taxlab.simulation.kernel;

import org.jspecify.annotations.Nullable;
import org.taxlab.model.Accounts;

/** All that a block needs, which a finished block leaves for the next of the same width. */
final class BlockWorkspace {
  /** About how many rows the parts take whatever the size of the economy. */
  private static final int SINGLE_ROWS = 20;

  final int lanes;
  final LaneState state;
  final LaneStepper stepper;
  final LaneJumps jumps;
  final LaneSeries series;
  final LaneSorter sorter;
  final @Nullable LaneAccounts accounts;

  BlockWorkspace(RunPlan plan, int lanes) {
    this.lanes = lanes;
    LaneEconomy economy = plan.economy;
    RowPool pool =
        new RowPool(
            LaneStepper.paddedLanes(economy, lanes),
            3 * economy.stateRows() + 4 * economy.classes + 3 * economy.sectors + SINGLE_ROWS);
    state = new LaneState(plan, lanes, pool);
    stepper = new LaneStepper(economy, plan.stepRule.scheme(), lanes, pool);
    jumps = new LaneJumps(economy, pool);
    Accounts kept = plan.scenario.accounts();
    accounts = kept == null ? null : new LaneAccounts(kept, economy, state, pool);
    series = new LaneSeries(plan, state, stepper, accounts, pool);
    sorter = new LaneSorter(state);
  }
}
