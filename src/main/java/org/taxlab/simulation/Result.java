package org.taxlab.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.statistics.DensityCurve;

/**
 * The statistics of an ensemble. Undefined values are NaN. Results are shared, so their arrays must
 * not be changed.
 *
 * @param paths how many paths count; fewer than the scenario asks for while the run lasts
 * @param series by {@link Series#key}, in the order of {@link Series#all}
 * @param densities series by series, each at every density time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Result(
    Scenario scenario,
    String engineVersion,
    double[] times,
    int paths,
    Map<String, Summary> series,
    List<Density> densities,
    Conservation conservation) {

  public Result {
    series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    densities = List.copyOf(densities);
  }

  /**
   * One series at each output time; {@code deterministic} is the flow with no events. Quantiles are
   * read from a histogram, and carry only the digits that it resolves.
   */
  public record Summary(
      double[] deterministic,
      double[] mean,
      double[] sd,
      double[] q05,
      double[] q25,
      double[] q50,
      double[] q75,
      double[] q95) {}

  /**
   * A density on an even grid, on which a point mass is a spike of its area. Both are empty if the
   * series is undefined on every path.
   */
  public record Density(String series, double time, double[] grid, double[] density) {
    Density(String series, double time, DensityCurve curve) {
      this(series, time, curve.grid(), curve.density());
    }
  }

  /** The largest relative drift of the total population and income, on any path at any output. */
  public record Conservation(double population, double income) {}

  /** The series with this key, which must exist. */
  public Summary summary(String key) {
    return SeriesLookup.get(series, key);
  }

  /** The densities of one series, by ascending time. */
  public List<Density> densitiesOf(String key) {
    return densities.stream().filter(density -> density.series().equals(key)).toList();
  }

  /** The mean share of every group at the output time with this index. */
  public Matrix meanState(int timeIndex) {
    return SeriesLookup.state(scenario.economy(), key -> summary(key).mean()[timeIndex]);
  }
}
