package org.taxlab.io.table;

import java.util.List;
import org.taxlab.model.Internal;

/** What the bare numbers of a column stand for. */
@Internal
public enum Unit {
  ONES(1),
  THOUSANDS(1e3),
  MILLIONS(1e6),
  BILLIONS(1e9),
  PERCENT(0.01);

  static final List<Unit> OF_AMOUNTS = List.of(ONES, THOUSANDS, MILLIONS, BILLIONS);

  private final double factor;

  Unit(double factor) {
    this.factor = factor;
  }

  /** The largest unit of amounts that is no larger than this multiplier. */
  static Unit within(double scale) {
    return OF_AMOUNTS.stream()
        .filter(unit -> unit.factor <= scale)
        .reduce(ONES, (less, more) -> more);
  }

  double factor() {
    return factor;
  }
}
