package org.taxlab.simulation;

/** The paths of a block at one output time, copied in lane by lane as each reaches it. */
final class Snapshot {
  final double[][] groups;
  final double[] audits;
  final double[] imitations;
  final double[] auditCost;
  final double[] netRevenue;

  /** How many lanes have been copied in. */
  int arrived;

  Snapshot(LaneEconomy economy, int lanes) {
    groups = Lanes.rows(economy.groups, lanes);
    audits = Lanes.row(lanes);
    imitations = Lanes.row(lanes);
    auditCost = Lanes.row(lanes);
    netRevenue = Lanes.row(lanes);
  }

  void copy(double[][] x, int lane, PathEvents events) {
    for (int row = 0; row < groups.length; row++) {
      groups[row][lane] = x[row][lane];
    }
    audits[lane] = (double) events.audits();
    imitations[lane] = (double) events.imitations();
    auditCost[lane] = events.auditCost();
    netRevenue[lane] = x[groups.length][lane] - events.auditCost();
    arrived++;
  }
}
