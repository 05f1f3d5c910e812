package org.taxlab.simulation;

/** The large arrays of a block, which a finished block leaves for the next of the same width. */
final class Workspace {
  final int lanes;
  final double[][] x;
  final LaneStepper stepper;
  final LaneJumps jumps;
  final LaneSeries series;
  final SnapshotRing ring;

  Workspace(Plan plan, int lanes) {
    this.lanes = lanes;
    stepper = new LaneStepper(plan.economy, plan.stepRule.scheme(), lanes);
    x = stepper.newState();
    jumps = new LaneJumps(plan.economy, lanes);
    series = new LaneSeries(plan, lanes);
    ring = new SnapshotRing(plan.economy, lanes);
  }
}
