package org.taxlab.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Scenario;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartSpec;

/**
 * All that is shown of a study, ready to draw.
 *
 * @param basis what was simulated, and how to read the charts
 * @param csv null while the study goes on
 * @param best the parameter values that the headline recommends; empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent")
record Answer(
    String headline,
    String basis,
    List<String> warnings,
    List<Figure> figures,
    byte @Nullable [] csv,
    Scenario scenario,
    List<ParameterRange> ranges,
    List<Double> best) {

  /**
   * A chart, and the parameter values behind its points.
   *
   * @param points column by column; empty if a point is no scenario
   */
  record Figure(ChartSpec spec, List<List<Double>> points, int rows) {
    Figure(ChartSpec spec) {
      this(spec, List.of(), 1);
    }

    Optional<List<Double>> valuesAt(Chart.Point point) {
      long index = (long) point.column() * rows + point.row();
      boolean inside =
          point.row() >= 0 && point.row() < rows && index >= 0 && index < points.size();
      return inside ? Optional.of(points.get((int) index)) : Optional.empty();
    }
  }

  /** An answer on its way. */
  static Answer of(Experiment experiment, String headline, String basis, List<Figure> figures) {
    return new Answer(
        headline,
        basis,
        experiment.caveats(),
        figures,
        null,
        experiment.base(),
        experiment.ranges(),
        List.of());
  }

  Answer finished(TidyTable table, List<Double> recommended, List<String> moreWarnings) {
    List<String> all = Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
    return new Answer(headline, basis, all, figures, table.toCsv(), scenario, ranges, recommended);
  }

  /** The scenario at a point; refuses one that is invalid. */
  Scenario scenarioAt(List<Double> values) {
    return new Experiment(scenario, ranges, List.of()).scenarioAt(values);
  }
}
