package org.taxlab.io;

import java.util.List;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/** An ensemble's result as tables. For JSON, hand the {@link Result} itself to {@link Json}. */
public final class ResultTables {
  private ResultTables() {}

  /** The sheets of a result's workbook. */
  public static List<TidyTable> workbook(Result result) {
    return List.of(series(result), densities(result), ScenarioTables.parameters(result.scenario()));
  }

  /** A row for each series and time. Each names its paths and seed, as a CSV file has no margin. */
  public static TidyTable series(Result result) {
    List<String> columns =
        List.of(
            "time",
            "series",
            "deterministic",
            "mean",
            "sd",
            "q05",
            "q25",
            "q50",
            "q75",
            "q95",
            "label",
            "paths",
            "seed");
    long seed = result.scenario().run().seed();
    return TidyTable.of(
        "Series",
        columns,
        rows -> {
          for (Series series : Series.all(result.scenario())) {
            Result.Summary s = result.summary(series.key());
            for (int t = 0; t < result.times().length; t++) {
              rows.row(
                  result.times()[t],
                  series.key(),
                  s.deterministic()[t],
                  s.mean()[t],
                  s.sd()[t],
                  s.q05()[t],
                  s.q25()[t],
                  s.q50()[t],
                  s.q75()[t],
                  s.q95()[t],
                  series.label(),
                  result.paths(),
                  seed);
            }
          }
        });
  }

  /** A row for each point of each density. */
  public static TidyTable densities(Result result) {
    long seed = result.scenario().run().seed();
    return TidyTable.of(
        "Densities",
        List.of("time", "series", "value", "density", "paths", "seed"),
        rows -> {
          for (Result.Density curve : result.densities()) {
            for (int i = 0; i < curve.grid().length; i++) {
              rows.row(
                  curve.time(),
                  curve.series(),
                  curve.grid()[i],
                  curve.density()[i],
                  result.paths(),
                  seed);
            }
          }
        });
  }
}
