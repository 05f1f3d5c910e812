package org.taxlab.questions.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Reading;
import org.taxlab.analysis.Sweep;
import org.taxlab.analysis.Sweep.Cell;
import org.taxlab.model.Parameter;
import org.taxlab.model.Series;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.HeatMap;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** One series of a sweep, in words and as a chart. */
final class SweptSeries {
  /** Differences below this share of the values are the integrator's error. */
  private static final double NUMERICAL_NOISE = 1e-6;

  private final Sweep.Result sweep;
  private final Experiment experiment;
  private final Series series;
  private final List<Parameter> parameters;
  private final List<Cell> defined;
  private final List<Cell> invalid;
  private final int rows;
  private final int position;

  SweptSeries(Sweep.Result sweep, int position) {
    this.position = position;
    this.sweep = sweep;
    experiment = sweep.experiment();
    series = Phrases.series(experiment, position);
    parameters = Phrases.parameters(experiment);
    defined = sweep.cells().stream().filter(cell -> !Double.isNaN(mean(cell))).toList();
    invalid = sweep.cells().stream().filter(cell -> !cell.isValid()).toList();
    rows = isMap() ? sweep.grids().get(1).size() : 1;
  }

  Series series() {
    return series;
  }

  ChartSpec chart(String summary) {
    return isMap() ? heatMap(summary) : curve(summary);
  }

  String finding() {
    String subject = Phrases.subject(series);
    if (defined.isEmpty()) {
      return subject + " has no value at any of these points.";
    }
    Cell lowest = Collections.min(defined, Comparator.comparingDouble(this::mean));
    Cell highest = Collections.max(defined, Comparator.comparingDouble(this::mean));
    if (!differ(lowest, highest)) {
      return "%s stays at about %s: %s."
          .formatted(
              subject,
              value(highest),
              experiment.isRandom()
                  ? "any change over these points is within sampling noise"
                  : "it does not change over these points");
    }
    Cell first = defined.get(0);
    Cell last = defined.get(defined.size() - 1);
    boolean rises = !differ(first, lowest) && !differ(last, highest);
    boolean falls = !differ(first, highest) && !differ(last, lowest);
    if (parameters.size() == 1 && rises != falls) {
      return "%s %s from %s to %s as %s goes from %s."
          .formatted(
              subject,
              rises ? "rises" : "falls",
              value(first),
              value(last),
              Phrases.name(parameters.get(0)),
              Phrases.span(first.values().get(0), last.values().get(0)));
    }
    return "%s is highest, %s, at %s, and lowest, %s, at %s."
        .formatted(subject, value(highest), where(highest), value(lowest), where(lowest));
  }

  private Plot curve(String summary) {
    List<Double> grid = sweep.grids().get(0);
    List<Reading> readings =
        IntStream.range(0, grid.size())
            .mapToObj(
                i ->
                    i < sweep.cells().size()
                        ? sweep.cells().get(i).reading(position)
                        : Reading.UNDEFINED)
            .toList();
    // Invalid points have no value, so their marks sit level with the lowest that has one.
    double floor = defined.stream().mapToDouble(this::mean).min().orElse(0);
    Plot.Builder plot = Curves.withBand(experiment, series, summary, grid, readings);
    if (experiment.isRandom()) {
      Curves.addSpread(plot, series, grid, readings);
    }
    return plot.points(
            "No valid scenario",
            Colour.NEUTRAL,
            Plot.Symbol.DOWN,
            Curves.each(invalid, cell -> cell.values().get(0)),
            Curves.each(invalid, cell -> floor))
        .build();
  }

  private HeatMap heatMap(String summary) {
    String title =
        "%s by %s and %s"
            .formatted(
                series.label(), Phrases.name(parameters.get(0)), Phrases.name(parameters.get(1)));
    HeatMap.Builder map =
        HeatMap.builder(title, summary, Axis.of(experiment.base(), series))
            .columns(Phrases.withSymbol(parameters.get(0)), Phrases.distinct(sweep.grids().get(0)))
            .rows(Phrases.withSymbol(parameters.get(1)), Phrases.distinct(sweep.grids().get(1)));
    for (int i = 0; i < sweep.cells().size(); i++) {
      Cell cell = sweep.cells().get(i);
      if (Double.isNaN(mean(cell))) {
        map.invalid(
            i / rows, i % rows, cell.isValid() ? "The outcome is undefined here." : reason(cell));
      } else {
        map.cell(i / rows, i % rows, mean(cell));
      }
    }
    return map.build();
  }

  /** Treats the points as independent, which overstates the noise between them. */
  private boolean differ(Cell one, Cell other) {
    double noise =
        2
            * Math.hypot(
                one.reading(position).standardError(), other.reading(position).standardError());
    return Math.abs(mean(one) - mean(other)) > noise + NUMERICAL_NOISE * Math.abs(mean(one));
  }

  double mean(Cell cell) {
    return cell.reading(position).mean();
  }

  private String reason(Cell cell) {
    return Phrases.reason(parameters, cell.outcome().problems());
  }

  private boolean isMap() {
    return parameters.size() == 2;
  }

  private String value(Cell cell) {
    return ResultPlots.format(experiment.base(), series, mean(cell));
  }

  private String where(Cell cell) {
    return Phrases.settings(parameters, cell.values());
  }
}
