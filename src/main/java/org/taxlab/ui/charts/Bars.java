package org.taxlab.ui.charts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bars by category, side by side or stacked, with optional intervals. */
public final class Bars implements ChartSpec {

  private final String title;
  private final String summary;
  private final Wire wire;

  private Bars(String title, String summary, Wire wire) {
    this.title = title;
    this.summary = summary;
    this.wire = wire;
  }

  public static Builder builder(
      String title, String summary, String categoryLabel, List<String> categories, Axis value) {
    return new Builder(title, summary, new Categories(categoryLabel, categories), value);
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

  /** Collects sets of bars, each with a value for every category. */
  public static final class Builder {
    private final String title;
    private final String summary;
    private final Categories categories;
    private final Axis value;
    private final List<Layer> layers = new ArrayList<>();
    private boolean stacked;

    private Builder(String title, String summary, Categories categories, Axis value) {
      this.title = title;
      this.summary = summary;
      this.categories = categories;
      this.value = value;
    }

    public Builder add(String name, Colour colour, double[] values) {
      return add(name, colour, Map.of("y", values));
    }

    /** Bars with whiskers from {@code low} to {@code high}; these are not for stacking. */
    public Builder add(String name, Colour colour, double[] values, double[] low, double[] high) {
      return add(name, colour, Map.of("y", values, "low", low, "high", high));
    }

    private Builder add(String name, Colour colour, Map<String, double[]> values) {
      Map<String, PackedNumbers> columns = new HashMap<>();
      values.forEach(
          (role, column) -> {
            if (column.length != categories.names().size()) {
              throw new IllegalArgumentException(name + " needs one value for each category");
            }
            columns.put(role, PackedNumbers.precise(column));
          });
      layers.add(new Layer(Layer.Kind.BAR, name, colour, columns));
      return this;
    }

    public Builder stacked() {
      stacked = true;
      return this;
    }

    public Bars build() {
      Map<String, Object> frame =
          Map.of("type", "bars", "title", title, "x", categories, "y", value, "stacked", stacked);
      return new Bars(title, summary, new Wire(frame, layers));
    }
  }
}
