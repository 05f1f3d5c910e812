package org.taxlab.simulation;

import java.util.Arrays;
import org.taxlab.model.Audit;

/** Applies audits and imitations to all lanes at once. A lane with no event jumps by 0. */
final class LaneJumps {
  private final LaneEconomy economy;
  private final double[] effectiveness;
  private final double[] strength;

  LaneJumps(LaneEconomy economy, int capacity) {
    this.economy = economy;
    effectiveness = Lanes.row(capacity);
    strength = Lanes.row(capacity);
  }

  /** Notes an event for the next {@link #apply}. */
  void set(int lane, EventKind kind, double size) {
    (kind == EventKind.AUDIT ? effectiveness : strength)[lane] = size;
  }

  void apply(double[][] x, Audit audit, int lanes) {
    for (int j = 0; j < economy.classes; j++) {
      int first = economy.row(j, 0);
      // Downward, so that imitation moves nobody twice.
      for (int row = first + economy.sectors - 1; row > first; row--) {
        move(x[row], x[row - 1], x[first], audit.weight(j), lanes);
      }
    }
    Arrays.fill(effectiveness, 0);
    Arrays.fill(strength, 0);
  }

  /** For the second sector, {@code previous} and {@code compliant} are one array. */
  private void move(
      double[] sector, double[] previous, double[] compliant, double weight, int lanes) {
    for (int i = 0; i < lanes; i++) {
      double caught = weight * effectiveness[i] * sector[i];
      double tempted = strength[i] * previous[i];
      sector[i] += tempted - caught;
      previous[i] -= tempted;
      compliant[i] += caught;
    }
  }
}
