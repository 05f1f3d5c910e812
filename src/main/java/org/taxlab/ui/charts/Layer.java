package org.taxlab.ui.charts;

import java.util.Map;

/**
 * One thing drawn in a chart. Layers of one name share a legend entry.
 *
 * @param columns its numbers by role: {@code x}, {@code y}, {@code low}, {@code high} and {@code
 *     index}
 */
record Layer(Kind kind, String name, Colour colour, Map<String, PackedNumbers> columns) {

  Layer {
    columns = Map.copyOf(columns);
  }

  enum Kind {
    LINE,
    DASHED,
    PATH,
    AREA,
    BAND,
    CIRCLE,
    UP,
    DOWN,
    DIAMOND,
    LEVEL,
    MARK,
    BAR
  }
}
