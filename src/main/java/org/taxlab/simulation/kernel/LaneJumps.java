package org.taxlab.simulation.kernel;

import java.util.Arrays;
import org.taxlab.model.Audit;

/** Applies audits and imitations to all lanes at once. A lane with no event jumps by 0. */
final class LaneJumps {
  private final LaneEconomy economy;
  private final double[] effectiveness;
  private final double[] strength;

  LaneJumps(LaneEconomy economy, RowPool pool) {
    this.economy = economy;
    effectiveness = pool.row();
    strength = pool.row();
  }

  /** Notes an event for the next {@link #apply}: an audit if {@code audits} is 1, not 0. */
  void set(int lane, int audits, double size) {
    double ofAudit = audits * size;
    effectiveness[lane] = ofAudit;
    strength[lane] = size - ofAudit;
  }

  void apply(double[][] x, Audit audit, int lanes) {
    for (int j = 0; j < economy.classes; j++) {
      int first = economy.row(j, 0);
      // Downward, so that imitation moves nobody twice.
      for (int row = first + economy.sectors - 1; row > first; row--) {
        move(x[row], x[row - 1], x[first], audit.weight(j), lanes);
      }
    }
    Arrays.fill(effectiveness, 0, lanes, 0);
    Arrays.fill(strength, 0, lanes, 0);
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
