package org.taxlab.ui.charts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.model.Internal;

/**
 * Curves, bands and points over two numeric axes: trajectories, densities, sweeps and Lorenz
 * curves. Layers are drawn in the order in which they are added, and NaN leaves a gap.
 */
public final class Plot implements ChartSpec {

  /** The shape of a point, so that colour is never the only cue. */
  public enum Symbol {
    CIRCLE,
    UP,
    DOWN,
    DIAMOND
  }

  private final String title;
  private final String summary;
  private final Axis x;
  private final Axis y;
  private final List<Drawn> layers;
  private final boolean thinned;

  /** A layer kept as text, which is small and ready to send. */
  private record Drawn(String name, String json) {
    Drawn(Layer layer) {
      this(layer.name(), Wire.json(layer));
    }
  }

  private Plot(Builder builder) {
    title = builder.title;
    summary = builder.summary;
    x = builder.x;
    y = builder.y;
    layers = List.copyOf(builder.layers);
    thinned = builder.thinned;
  }

  public static Builder builder(String title, String summary, Axis x, Axis y) {
    return new Builder(title, summary, x, y);
  }

  /** A builder that starts from this plot, to draw more on it. */
  public Builder toBuilder() {
    Builder builder = new Builder(title, summary, x, y);
    builder.layers.addAll(layers);
    builder.thinned = thinned;
    return builder;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String summary() {
    return summary;
  }

  /** The legend's entries. */
  public List<String> legend() {
    return layers.stream().map(Drawn::name).distinct().toList();
  }

  Wire wire() {
    Map<String, Object> frame =
        Map.of("type", "plot", "title", title, "x", x, "y", y, "thinned", thinned);
    return new Wire(Wire.json(frame), layers.stream().map(Drawn::json).toList());
  }

  /** Collects layers. The x values of a curve ascend; a repeated x draws a vertical jump. */
  public static final class Builder {
    private String title;
    private String summary;
    private final Axis x;
    private final Axis y;
    private final List<Drawn> layers = new ArrayList<>();
    private boolean thinned;

    private Builder(String title, String summary, Axis x, Axis y) {
      this.title = title;
      this.summary = summary;
      this.x = x;
      this.y = y;
    }

    public Builder title(String changed) {
      title = changed;
      return this;
    }

    public Builder summary(String changed) {
      summary = changed;
      return this;
    }

    public Builder line(String name, Colour colour, double[] xs, double[] ys) {
      return curve(Layer.Kind.LINE, name, colour, xs, ys);
    }

    public Builder dashed(String name, Colour colour, double[] xs, double[] ys) {
      return curve(Layer.Kind.DASHED, name, colour, xs, ys);
    }

    /** A wide, faint line beneath the rest. As the first layer, it is resent only if it changes. */
    @Internal
    public Builder behind(String name, Colour colour, double[] xs, double[] ys) {
      curve(Layer.Kind.FAINT, name, colour, xs, ys);
      Collections.rotate(layers, 1);
      return this;
    }

    /** A line filled down to zero. */
    public Builder area(String name, Colour colour, double[] xs, double[] ys) {
      return curve(Layer.Kind.AREA, name, colour, xs, ys);
    }

    /** A thin line for a jagged sample path. */
    Builder path(String name, Colour colour, double[] xs, double[] ys) {
      int[] kept = Thinning.keepingExtremes(ys);
      return add(Layer.Kind.PATH, name, colour, Map.of("x", xs, "y", ys), kept);
    }

    /** A translucent band; bands that overlap add up. */
    public Builder band(String name, Colour colour, double[] xs, double[] low, double[] high) {
      Map<String, double[]> columns = Map.of("x", xs, "low", low, "high", high);
      return add(Layer.Kind.BAND, name, colour, columns, Thinning.evenly(xs.length));
    }

    /** Separate points. With none, the legend has no entry for them either. */
    public Builder points(String name, Colour colour, Symbol symbol, double[] xs, double[] ys) {
      return xs.length == 0 ? this : curve(Layer.Kind.valueOf(symbol.name()), name, colour, xs, ys);
    }

    /** A horizontal reference line; NaN draws none. */
    public Builder level(String name, Colour colour, double at) {
      return reference(Layer.Kind.LEVEL, name, colour, "y", at);
    }

    /** A vertical reference line; NaN draws none. */
    public Builder mark(String name, Colour colour, double at) {
      return reference(Layer.Kind.MARK, name, colour, "x", at);
    }

    /** A shaded stretch of the horizontal axis, behind everything else. */
    public Builder period(String name, Colour colour, double from, double to) {
      PackedNumbers ends = PackedNumbers.precise(new double[] {from, to});
      layers.add(new Drawn(new Layer(Layer.Kind.PERIOD, name, colour, Map.of("x", ends))));
      return this;
    }

    public Plot build() {
      return new Plot(this);
    }

    private Builder reference(Layer.Kind kind, String name, Colour colour, String role, double at) {
      if (Double.isFinite(at)) {
        layers.add(new Drawn(new Layer(kind, name, colour, Map.of(role, PackedNumbers.of(at)))));
      }
      return this;
    }

    private Builder curve(Layer.Kind kind, String name, Colour colour, double[] xs, double[] ys) {
      return add(kind, name, colour, Map.of("x", xs, "y", ys), Thinning.evenly(xs.length));
    }

    private Builder add(
        Layer.Kind kind, String name, Colour colour, Map<String, double[]> values, int[] kept) {
      int length = requireNonNull(values.get("x")).length;
      Map<String, PackedNumbers> columns = new HashMap<>();
      values.forEach(
          (role, column) -> {
            if (column.length != length) {
              throw new IllegalArgumentException(name + " has columns of unequal lengths");
            }
            columns.put(role, PackedNumbers.of(Thinning.pick(column, kept)));
          });
      if (kept.length < length) {
        thinned = true;
        // A click must name the point's position among all points, not among those drawn.
        columns.put("index", PackedNumbers.precise(Arrays.stream(kept).asDoubleStream().toArray()));
      }
      layers.add(new Drawn(new Layer(kind, name, colour, columns)));
      return this;
    }
  }
}
