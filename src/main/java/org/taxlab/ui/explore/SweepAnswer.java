package org.taxlab.ui.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Reading;
import org.taxlab.analysis.Sweep;
import org.taxlab.analysis.Sweep.Cell;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Parameter;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.HeatMap;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Words and draws a sweep: a curve for one setting, a heat map for two. */
final class SweepAnswer {
  private static final Comparator<Cell> BY_MEAN = Comparator.comparingDouble(SweepAnswer::mean);

  /** Differences below this share of the values are the integrator's error. */
  private static final double NUMERICAL_NOISE = 1e-6;

  private final Sweep.Result sweep;
  private final Experiment experiment;
  private final Series series;
  private final List<Parameter> parameters;
  private final List<Cell> defined;
  private final List<Cell> invalid;
  private final int rows;

  SweepAnswer(Sweep.Result sweep) {
    this.sweep = sweep;
    experiment = sweep.experiment();
    series = Phrases.series(experiment);
    parameters =
        IntStream.range(0, sweep.grids().size())
            .mapToObj(axis -> Phrases.parameter(experiment, axis))
            .toList();
    defined = sweep.cells().stream().filter(cell -> !Double.isNaN(mean(cell))).toList();
    invalid = sweep.cells().stream().filter(cell -> !cell.isValid()).toList();
    rows = isMap() ? sweep.grids().get(1).size() : 1;
  }

  Answer partial() {
    return answer(
        "So far %s of %s points."
            .formatted(
                NumberText.count(sweep.cells().size()),
                NumberText.count((long) rows * sweep.grids().get(0).size())));
  }

  Answer finished() {
    List<String> warnings = new ArrayList<>();
    if (!invalid.isEmpty()) {
      warnings.add(
          "No valid scenario exists at %s of the %s points. %s"
              .formatted(invalid.size(), sweep.cells().size(), reason(invalid.get(0))));
    }
    return answer(finding()).finished(StudyTables.of(sweep), List.of(), warnings);
  }

  private Answer answer(String headline) {
    String basis =
        Phrases.paragraph(
            Phrases.basis(experiment), isMap() ? "" : Curves.bandNote(experiment), Phrases.OPENS);
    List<List<Double>> points = sweep.cells().stream().map(Cell::values).toList();
    ChartSpec chart = isMap() ? heatMap(headline) : curve(headline);
    return Answer.of(experiment, headline, basis, List.of(new Answer.Figure(chart, points, rows)));
  }

  private String finding() {
    String subject = Phrases.subject(series);
    if (defined.isEmpty()) {
      return subject + " has no value at any of these points.";
    }
    Cell lowest = Collections.min(defined, BY_MEAN);
    Cell highest = Collections.max(defined, BY_MEAN);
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
    if (!isMap() && rises != falls) {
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
                i -> i < sweep.cells().size() ? sweep.cells().get(i).reading(0) : Reading.UNDEFINED)
            .toList();
    // Invalid points have no value, so their marks sit level with the lowest that has one.
    double floor = defined.stream().mapToDouble(SweepAnswer::mean).min().orElse(0);
    Plot.Builder plot = Curves.withBand(experiment, summary, grid, readings);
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
        HeatMap.builder(title, summary, Axis.of(series))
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
  private static boolean differ(Cell one, Cell other) {
    double noise = 2 * Math.hypot(one.reading(0).standardError(), other.reading(0).standardError());
    return Math.abs(mean(one) - mean(other)) > noise + NUMERICAL_NOISE * Math.abs(mean(one));
  }

  private static double mean(Cell cell) {
    return cell.reading(0).mean();
  }

  private String reason(Cell cell) {
    return Phrases.reason(parameters, cell.outcome().problems());
  }

  private boolean isMap() {
    return parameters.size() == 2;
  }

  private String value(Cell cell) {
    return ResultPlots.format(series, mean(cell));
  }

  private String where(Cell cell) {
    return Phrases.settings(parameters, cell.values());
  }
}
