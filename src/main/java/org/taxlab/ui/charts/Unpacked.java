package org.taxlab.ui.charts;

import java.util.List;
import org.taxlab.model.Internal;

/** A spec read back from what the browser receives, so that a report draws the same numbers. */
@Internal
public sealed interface Unpacked {

  /** A {@link Plot}. */
  record Curves(Axis x, Axis y, List<Layer> layers) implements Unpacked {}

  /** {@link Bars}. */
  record Columns(Categories x, Axis y, boolean stacked, List<Layer> layers) implements Unpacked {}

  /** A {@link HeatMap}. Its layers are its rows, from the bottom up. */
  record Cells(Categories x, Categories y, Axis value, List<HeatMap.Row> layers)
      implements Unpacked {}

  static Unpacked of(ChartSpec spec) {
    Wire wire = Wire.of(spec);
    if (spec instanceof Plot) {
      return wire.read(Curves.class);
    }
    return spec instanceof Bars ? wire.read(Columns.class) : wire.read(Cells.class);
  }
}
