package org.taxlab.questions.run;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.ReadableTable;

/** The indicators as the answers about one scenario list them. */
final class Indicators {

  private Indicators() {}

  /** Those worth a chart in a report: no counts, and nothing for each of up to twenty sectors. */
  static List<Series> charted(Scenario scenario) {
    Set<String> bySector =
        IntStream.range(0, scenario.economy().sectors())
            .mapToObj(Series::meanIncomeKey)
            .collect(Collectors.toSet());
    return Series.indicators(scenario.economy()).stream()
        .filter(series -> series.kind() != Series.Kind.COUNT && !bySector.contains(series.key()))
        .toList();
  }

  static List<ReadableTable.Cell> row(Series series, double... values) {
    return Stream.concat(
            Stream.of(ReadableTable.Cell.text(series.label())),
            Arrays.stream(values).mapToObj(value -> ReadableTable.Cell.of(series, value)))
        .toList();
  }
}
