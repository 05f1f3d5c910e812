package org.taxlab.ui.charts;

import java.util.Map;
import org.taxlab.model.Internal;

/**
 * One thing drawn in a chart. Layers of one name share a legend entry.
 *
 * @param columns its numbers by role: {@code x}, {@code y}, {@code low}, {@code high} and {@code
 *     index}
 */
@Internal
public record Layer(Kind kind, String name, Colour colour, Map<String, PackedNumbers> columns) {

  public Layer {
    columns = Map.copyOf(columns);
  }

  /** Empty for a role that this kind of layer does not use. */
  public double[] column(String role) {
    PackedNumbers packed = columns.get(role);
    return packed == null ? new double[0] : packed.values();
  }

  /** How it is drawn, by {@code frontend/src/charts/plot.ts} and by the report's SVG alike. */
  public enum Kind {
    LINE,
    DASHED,
    FAINT,
    PATH,
    AREA,
    BAND,
    CIRCLE,
    UP,
    DOWN,
    DIAMOND,
    LEVEL,
    MARK,
    PERIOD,
    BAR
  }
}
