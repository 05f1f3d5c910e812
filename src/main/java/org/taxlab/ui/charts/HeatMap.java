package org.taxlab.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taxlab.model.Internal;

/** A grid of coloured cells, its first row at the bottom. Cells that are not set stay blank. */
public final class HeatMap implements ChartSpec {

  private final String title;
  private final String summary;
  private final Wire wire;

  private HeatMap(String title, String summary, Wire wire) {
    this.title = title;
    this.summary = summary;
    this.wire = wire;
  }

  public static Builder builder(String title, String summary, Axis value) {
    return new Builder(title, summary, value);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String summary() {
    return summary;
  }

  Wire wire() {
    return wire;
  }

  /** A row travels on its own, so a map that fills in live sends each row about once. */
  @Internal
  public record Row(PackedNumbers values, Map<Integer, String> invalid) {
    public double[] cells() {
      return values.values();
    }
  }

  /** Takes the columns and rows first, then the cells, all counted from 0. */
  public static final class Builder {
    private final String title;
    private final String summary;
    private final Axis value;
    private Categories columns = new Categories("", List.of());
    private Categories rows = new Categories("", List.of());
    private final Map<Integer, Double> values = new HashMap<>();
    private final Map<Integer, String> reasons = new HashMap<>();

    private Builder(String title, String summary, Axis value) {
      this.title = title;
      this.summary = summary;
      this.value = value;
    }

    public Builder columns(String label, List<String> names) {
      columns = new Categories(label, names);
      return this;
    }

    public Builder rows(String label, List<String> names) {
      rows = new Categories(label, names);
      return this;
    }

    public Builder cell(int column, int row, double cellValue) {
      values.put(position(column, row), cellValue);
      return this;
    }

    /** Marks a cell that has no value, and says why. */
    public Builder invalid(int column, int row, String reason) {
      reasons.put(position(column, row), reason);
      return this;
    }

    public HeatMap build() {
      List<Row> layers = new ArrayList<>();
      for (int row = 0; row < rows.names().size(); row++) {
        layers.add(row(row));
      }
      Map<String, Object> frame =
          Map.of("type", "heat", "title", title, "x", columns, "y", rows, "value", value);
      return new HeatMap(title, summary, new Wire(frame, layers));
    }

    private Row row(int row) {
      double[] cells = new double[columns.names().size()];
      Arrays.setAll(cells, column -> values.getOrDefault(position(column, row), Double.NaN));
      Map<Integer, String> invalid = new HashMap<>();
      for (int column = 0; column < cells.length; column++) {
        String reason = reasons.get(position(column, row));
        if (reason != null) {
          invalid.put(column, reason);
        }
      }
      return new Row(PackedNumbers.precise(cells), invalid);
    }

    private int position(int column, int row) {
      int width = columns.names().size();
      return Objects.checkIndex(row, rows.names().size()) * width
          + Objects.checkIndex(column, width);
    }
  }
}
