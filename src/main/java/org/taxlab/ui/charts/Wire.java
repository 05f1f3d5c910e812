package org.taxlab.ui.charts;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * A spec as the browser receives it: JSON for its title and axes, and JSON for each layer. Equal
 * parts give equal text, which is how a chart knows not to send them again.
 */
record Wire(String frame, List<String> layers) {

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  Wire(Map<String, Object> frame, List<? extends Record> layers) {
    this(json(frame), layers.stream().map(Wire::json).toList());
  }

  static Wire of(ChartSpec spec) {
    if (spec instanceof Plot plot) {
      return plot.wire();
    }
    return spec instanceof Bars bars ? bars.wire() : ((HeatMap) spec).wire();
  }

  /** The frame's fields as a record, with the layers as its {@code layers}. */
  <T> T read(Class<T> type) {
    try {
      ObjectNode whole = JSON.readValue(frame, ObjectNode.class);
      whole.set("layers", JSON.readTree("[" + String.join(",", layers) + "]"));
      return JSON.treeToValue(whole, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
