package org.taxlab.questions.run;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.ReadableTable;

/** The indicators as the answers about one scenario list them. */
@Internal
public final class Indicators {

  /** Beside accounts, the model's own tax is left to the tables. */
  private static final Set<String> OF_TRADES =
      Set.of(Series.REVENUE, Series.TAX_GAP, Series.NET_REVENUE);

  private Indicators() {}

  /** Those worth a chart in a report: no counts, and nothing for each of up to twenty sectors. */
  public static List<Series> charted(Scenario scenario) {
    Set<String> bySector =
        IntStream.range(0, scenario.economy().sectors())
            .mapToObj(Series::meanIncomeKey)
            .collect(Collectors.toSet());
    return Series.indicators(scenario).stream()
        .filter(series -> scenario.accounts() == null || !OF_TRADES.contains(series.key()))
        .filter(series -> series.kind() != Series.Kind.COUNT && !bySector.contains(series.key()))
        .toList();
  }

  static List<ReadableTable.Cell> row(Scenario scenario, Series series, double... values) {
    return Stream.concat(
            Stream.of(ReadableTable.Cell.text(series.label())),
            Arrays.stream(values).mapToObj(value -> ReadableTable.Cell.of(scenario, series, value)))
        .toList();
  }
}
