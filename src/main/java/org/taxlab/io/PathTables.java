package org.taxlab.io;

import java.util.List;
import org.taxlab.model.Series;
import org.taxlab.simulation.SamplePath;

/** One path and its event log as tables. */
public final class PathTables {
  private PathTables() {}

  /** The sheets of a path's workbook. */
  public static List<TidyTable> workbook(SamplePath path) {
    return List.of(events(path), series(path), ScenarioTables.parameters(path.scenario()));
  }

  /** The event log: a row for each event and series, with its value just before and just after. */
  public static TidyTable events(SamplePath path) {
    List<Series> all = Series.all(path.scenario());
    long seed = path.scenario().run().seed();
    return TidyTable.of(
        "Events",
        List.of("event", "time", "kind", "series", "before", "after", "label", "path", "seed"),
        rows -> {
          int number = 0;
          for (SamplePath.Event event : path.events()) {
            number++;
            for (Series series : all) {
              String key = series.key();
              rows.row(
                  number,
                  event.time(),
                  JsonField.nameOf(event.kind()),
                  key,
                  event.valueBefore(key),
                  event.valueAfter(key),
                  series.label(),
                  path.index(),
                  seed);
            }
          }
        });
  }

  /** A row for each series and output time. */
  public static TidyTable series(SamplePath path) {
    long seed = path.scenario().run().seed();
    return TidyTable.of(
        "Series",
        List.of("time", "series", "value", "label", "path", "seed"),
        rows -> {
          for (Series series : Series.all(path.scenario())) {
            double[] values = path.values(series.key());
            for (int t = 0; t < values.length; t++) {
              rows.row(
                  path.times()[t], series.key(), values[t], series.label(), path.index(), seed);
            }
          }
        });
  }
}
