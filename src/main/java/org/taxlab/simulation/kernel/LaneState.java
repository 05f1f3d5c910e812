package org.taxlab.simulation.kernel;

import java.util.Arrays;

/** Where the paths of a block stand. Paths change lanes as they go. */
final class LaneState {
  final int lanes;

  /** The rows that the flow moves, as {@link LaneEconomy} lays them out. */
  final double[][] x;

  final double[] time;
  final double[] eventTime;

  /** Which path is in each lane, counted from the block's first. */
  final int[] path;

  // As of the last call of tally.
  final double[] audits;
  final double[] imitations;
  final double[] auditCost;

  private final RunPlan plan;
  private final PathEvents[] eventsByPath;

  LaneState(RunPlan plan, int lanes, RowPool pool) {
    this.plan = plan;
    this.lanes = lanes;
    x = pool.rows(plan.economy.stateRows());
    time = pool.row();
    eventTime = pool.row();
    path = new int[lanes];
    audits = pool.row();
    imitations = pool.row();
    auditCost = pool.row();
    eventsByPath = new PathEvents[lanes];
    Arrays.setAll(eventsByPath, each -> new PathEvents(plan));
  }

  /** Puts consecutive paths in the lanes, at the start of the scenario. */
  void start(int firstPath) {
    RunPlan.start(plan.scenario, plan.economy, x);
    Arrays.fill(time, 0);
    for (int lane = 0; lane < lanes; lane++) {
      path[lane] = lane;
      eventsByPath[lane].start(firstPath + lane);
    }
  }

  PathEvents events(int lane) {
    return eventsByPath[path[lane]];
  }

  /** Copies each path's count of events, and their cost, to its lane. */
  void tally() {
    for (int lane = 0; lane < lanes; lane++) {
      PathEvents events = events(lane);
      audits[lane] = events.audits();
      imitations[lane] = events.imitations();
      auditCost[lane] = events.auditCost();
    }
  }

  /** Exchanges the paths in lanes {@code one[k]} and {@code other[k]}, for each of the pairs. */
  void swap(int[] one, int[] other, int pairs) {
    for (double[] row : x) {
      swap(row, one, other, pairs);
    }
    swap(time, one, other, pairs);
    swap(eventTime, one, other, pairs);
    for (int k = 0; k < pairs; k++) {
      int kept = path[one[k]];
      path[one[k]] = path[other[k]];
      path[other[k]] = kept;
    }
  }

  private static void swap(double[] row, int[] one, int[] other, int pairs) {
    for (int k = 0; k < pairs; k++) {
      double kept = row[one[k]];
      row[one[k]] = row[other[k]];
      row[other[k]] = kept;
    }
  }
}
