package org.taxlab.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots of up to {@link #SIZE} consecutive output times, while lanes are still arriving.
 */
final class SnapshotRing {
  static final int SIZE = 32;

  private final LaneEconomy economy;
  private final int lanes;
  private final @Nullable Snapshot[] open = new Snapshot[SIZE];

  /** The one released last is used next, while it is still in the processor's cache. */
  private final Deque<Snapshot> spare = new ArrayDeque<>();

  SnapshotRing(LaneEconomy economy, int lanes) {
    this.economy = economy;
    this.lanes = lanes;
  }

  Snapshot at(int output) {
    Snapshot snapshot = open[output & (SIZE - 1)];
    if (snapshot == null) {
      snapshot = spare.isEmpty() ? new Snapshot(economy, lanes) : spare.pop();
      open[output & (SIZE - 1)] = snapshot;
    }
    return snapshot;
  }

  /** Frees the place of a snapshot that has been drained. */
  void release(int output) {
    spare.push(at(output));
    open[output & (SIZE - 1)] = null;
  }
}
