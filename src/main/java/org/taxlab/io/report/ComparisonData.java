package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Series;
import org.taxlab.simulation.PairedResult;

/** A comparison's numbers for other programs. */
public final class ComparisonData {
  private static final List<String> COLUMNS =
      List.of(
          "reform",
          "series",
          "time",
          "baselineMean",
          "reformMean",
          "difference",
          "standardError",
          "low95",
          "high95",
          "baselineSd",
          "reformSd",
          "differenceSd");

  private ComparisonData() {}

  /** The document that {@link org.taxlab.io.Json} writes. */
  public static Map<String, Object> json(ComparisonResult result) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("baseline", result.comparison().baseline().name());
    document.put("engineVersion", result.of(0).engineVersion());
    document.put("paths", result.paired().paths());
    document.put("seed", result.comparison().baseline().run().seed());
    document.put("notes", Caveats.of(result.comparison()));
    document.put("times", result.paired().times());
    document.put("differences", result.reforms().stream().map(i -> reform(result, i)).toList());
    return document;
  }

  /** A row for each reform, series and output time. */
  public static TidyTable table(ComparisonResult result) {
    return TidyTable.of(
        "Differences",
        COLUMNS,
        sink -> {
          for (Series series : result.series()) {
            result.reformsWith(series).forEach(reform -> addRows(sink, result, reform, series));
          }
        });
  }

  /** The differences, then a sheet of parameters for each scenario as it was run. */
  public static List<TidyTable> workbook(ComparisonResult result) {
    List<TidyTable> sheets = new ArrayList<>(List.of(table(result)));
    for (int i = 0; i < result.comparison().scenarios().size(); i++) {
      TidyTable parameters = ScenarioTables.parameters(result.of(i).scenario());
      sheets.add(
          TidyTable.of(
              i == 0 ? "Baseline" : "Reform " + i,
              parameters.columns(),
              sink -> parameters.forEachRow(row -> sink.row(row.toArray()))));
    }
    return sheets;
  }

  private static Map<String, Object> reform(ComparisonResult result, int reform) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", result.comparison().scenarios().get(reform).name());
    entry.put("label", result.comparison().labels().get(reform));
    entry.put("series", result.paired().differences().get(reform - 1));
    return entry;
  }

  private static void addRows(
      TidyTable.RowSink sink, ComparisonResult result, int reform, Series series) {
    String label = result.comparison().givenLabels().get(reform);
    PairedResult.Difference difference = result.difference(reform, series);
    List<Effect> effects = result.effects(reform, series);
    for (int i = 0; i < effects.size(); i++) {
      Effect effect = effects.get(i);
      sink.row(
          label,
          series.key(),
          effect.time(),
          effect.baseline(),
          effect.reformed(),
          effect.difference(),
          difference.standardError()[i],
          effect.low(),
          effect.high(),
          result.of(0).summary(series.key()).sd()[i],
          result.of(reform).summary(series.key()).sd()[i],
          difference.sd()[i]);
    }
  }
}
