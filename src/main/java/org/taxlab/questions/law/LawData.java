package org.taxlab.questions.law;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.LongRun;
import org.taxlab.analysis.law.ShareDistribution;
import org.taxlab.analysis.law.ShareDistribution.Summary;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.study.Curves;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;

/** The law's numbers, for programs. */
final class LawData {

  private static final Map<String, ToDoubleFunction<Summary>> STATISTICS = new LinkedHashMap<>();

  static {
    STATISTICS.put("mean", Summary::mean);
    STATISTICS.put("sd", Summary::sd);
    STATISTICS.put("q05", Summary::q05);
    STATISTICS.put("q25", Summary::q25);
    STATISTICS.put("q50", Summary::q50);
    STATISTICS.put("q75", Summary::q75);
    STATISTICS.put("q95", Summary::q95);
  }

  private LawData() {}

  static Answer.Data of(Law.Result law, String table) {
    TidyTable series = series(law);
    TidyTable densities = densities(law);
    TidyTable states = states(law);
    TidyTable csv =
        table.equals("densities") ? densities : table.equals("states") ? states : series;
    return new Answer.Data(
        json(law),
        csv,
        List.of(series, densities, states, ScenarioTables.parameters(law.scenario())));
  }

  private static Map<String, @Nullable Object> json(Law.Result law) {
    Map<String, Object> course = new LinkedHashMap<>();
    STATISTICS.forEach(
        (name, statistic) -> course.put(name, Curves.each(law.course().summaries(), statistic)));
    Map<String, @Nullable Object> document = new LinkedHashMap<>();
    document.put("scenario", law.scenario());
    document.put("engineVersion", Simulation.ENGINE_VERSION);
    document.put("cells", law.course().cells());
    document.put("times", law.scenario().run().times());
    document.put(Series.COMPLIANT_SHARE, course);
    document.put("densities", overTime(law));
    document.put("stableStates", law.landscape().stableStates());
    document.put("tippingPoints", law.landscape().tippingPoints());
    LongRun longRun = law.longRun();
    document.put("switches", longRun == null ? null : longRun.switches());
    document.put("longRun", longRun == null ? null : json(longRun.distribution()));
    return document;
  }

  private static Map<String, Object> json(ShareDistribution distribution) {
    Summary summary = distribution.summary();
    Map<String, Object> document = new LinkedHashMap<>();
    STATISTICS.forEach((name, statistic) -> document.put(name, statistic.applyAsDouble(summary)));
    document.put("modes", distribution.modes());
    document.put("grid", ShareDistribution.shares());
    document.put("density", distribution.density());
    return document;
  }

  private static List<Result.Density> overTime(Law.Result law) {
    double[] times = law.scenario().run().effectiveDensityTimes();
    return IntStream.range(0, times.length)
        .mapToObj(
            i ->
                new Result.Density(
                    Series.COMPLIANT_SHARE,
                    times[i],
                    ShareDistribution.shares(),
                    law.course().densities().get(i).density()))
        .toList();
  }

  private static TidyTable series(Law.Result law) {
    double[] times = law.scenario().run().times();
    return TidyTable.of(
        "Law",
        Stream.concat(Stream.of("time"), STATISTICS.keySet().stream()).toList(),
        rows -> {
          for (int i = 0; i < times.length; i++) {
            Summary summary = law.course().summaries().get(i);
            rows.row(
                Stream.concat(
                        Stream.of(times[i]),
                        STATISTICS.values().stream()
                            .map(statistic -> statistic.applyAsDouble(summary)))
                    .toArray());
          }
        });
  }

  /** The long run has no time. */
  private static TidyTable densities(Law.Result law) {
    return TidyTable.of(
        "Densities",
        List.of("time", "value", "density"),
        rows -> {
          List<Result.Density> all = new ArrayList<>(overTime(law));
          LongRun longRun = law.longRun();
          if (longRun != null) {
            all.add(
                new Result.Density(
                    Series.COMPLIANT_SHARE,
                    Double.NaN,
                    ShareDistribution.shares(),
                    longRun.distribution().density()));
          }
          all.forEach(
              density ->
                  IntStream.range(0, density.grid().length)
                      .forEach(
                          i -> rows.row(density.time(), density.grid()[i], density.density()[i])));
        });
  }

  private static TidyTable states(Law.Result law) {
    TidyTable.Builder table = TidyTable.builder("States", "kind", "share", "to", "meanTime");
    law.landscape().stableStates().forEach(share -> table.row("stable", share, null, null));
    law.landscape().tippingPoints().forEach(share -> table.row("tipping", share, null, null));
    LongRun longRun = law.longRun();
    if (longRun != null) {
      longRun
          .switches()
          .forEach(
              passage -> table.row("switch", passage.from(), passage.to(), passage.meanTime()));
    }
    return table.build();
  }
}
