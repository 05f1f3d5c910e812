package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.count;
import static org.taxlab.io.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.paper.DensityDistance.Noise;
import org.taxlab.analysis.paper.Stationarity;
import org.taxlab.model.Series;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Densities at t = 10, 20, 90 and 100 from three starts, and the distances between them. */
final class DensitiesExhibit implements Exhibit {

  private static final String ABOVE_NOISE = "† ";

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    ProgressListener<Stationarity> streaming =
        (fraction, partial) ->
            progress.report(
                fraction,
                () ->
                    new StopFigure(
                        "Drawing the densities, then measuring sampling noise…",
                        panels(settings, partial.get()),
                        List.of()));
    Stationarity study =
        Stationarity.study(settings.stream().map(Setting::scenario).toList(), workers, streaming);
    return new StopFigure(
        finding(study), panels(settings, study), List.of(distances(study), shifts(study)));
  }

  private static List<StopFigure.Panel> panels(List<Setting> settings, Stationarity study) {
    List<StopFigure.Panel> panels = new ArrayList<>();
    for (Result result : study.starts()) {
      List<Plot> plots =
          Groups.ALL.stream()
              .map(
                  group ->
                      ResultPlots.densities(result, group, study.equilibrium().value(group.key())))
              .toList();
      String heading =
          settings.get(panels.size()).label() + ", " + count(result.paths()) + " paths";
      panels.add(new StopFigure.Panel(heading, 3, plots));
    }
    return panels;
  }

  private static String finding(Stationarity study) {
    List<String> keys = Groups.ALL.stream().map(Series::key).toList();
    return ("The densities at t = 90 and 100 differ by at most %s, and those from different starts by at most %s."
            + " Sampling noise alone gives about %s.")
        .formatted(
            percent(keys.stream().flatMapToDouble(key -> late(study, key)).max().orElseThrow()),
            percent(keys.stream().flatMapToDouble(key -> between(study, key)).max().orElseThrow()),
            percent(
                keys.stream()
                    .mapToDouble(key -> study.noise(key).typical())
                    .average()
                    .orElseThrow()));
  }

  /** From t = 90 to 100, for each start. */
  static DoubleStream late(Stationarity study, String key) {
    return List.of(0, 1, 2).stream().mapToDouble(start -> study.distanceOverTime(start, key, 2, 3));
  }

  /** At t = 100, for each pair of starts. */
  static DoubleStream between(Stationarity study, String key) {
    return DoubleStream.of(
        study.distanceBetweenStarts(0, 1, key),
        study.distanceBetweenStarts(0, 2, key),
        study.distanceBetweenStarts(1, 2, key));
  }

  private static StopFigure.Table distances(Stationarity study) {
    List<List<String>> rows = new ArrayList<>();
    for (Series group : Groups.ALL) {
      String key = group.key();
      Noise noise = study.noise(key);
      List<String> row = new ArrayList<>();
      row.add(group.label());
      row.add(percent(noise.typical(), 1) + " (" + percent(noise.limit(), 1) + ")");
      DoubleStream early = DoubleStream.of(study.distanceOverTime(0, key, 0, 1));
      DoubleStream.concat(early, DoubleStream.concat(late(study, key), between(study, key)))
          .forEachOrdered(d -> row.add((noise.explains(d) ? "" : ABOVE_NOISE) + percent(d, 1)));
      rows.add(row);
    }
    return new StopFigure.Table(
        "How far apart the densities are",
        List.of(
            "Group",
            "Noise: typical (limit)",
            "t = 10 and 20, start 1",
            "t = 90 and 100, start 1",
            "t = 90 and 100, start 2",
            "t = 90 and 100, start 3",
            "t = 100, starts 1 and 2",
            "t = 100, starts 1 and 3",
            "t = 100, starts 2 and 3"),
        rows,
        "A distance is the share of one curve’s area that the other does not cover. Noise is that distance between "
            + Stationarity.REPEATS
            + " further runs from start 1 that differ only in their seed; its limit lies three standard deviations above the typical value. "
            + ABOVE_NOISE
            + "marks a distance beyond the limit.");
  }

  private static StopFigure.Table shifts(Stationarity study) {
    List<List<String>> rows = new ArrayList<>();
    for (Series group : Groups.ALL) {
      List<String> row = new ArrayList<>();
      row.add(group.label());
      row.add(percent(study.equilibrium().value(group.key()), 2));
      for (int start = 0; start < study.starts().size(); start++) {
        Interval shift = study.shift(start, group.key());
        row.add(
            "%s (%s to %s)"
                .formatted(
                    points((shift.low() + shift.high()) / 2),
                    points(shift.low()),
                    points(shift.high())));
      }
      row.add(points(study.flowShift(0, group.key())));
      rows.add(row);
    }
    return new StopFigure.Table(
        "The mean at t = 100 minus x*, in percentage points",
        List.of("Group", "x*", "Start 1", "Start 2", "Start 3", "Start 1 with no events"),
        rows,
        "In brackets, the 95% interval of the mean. The last column is the part that needs no events: at t = 100 the flow itself has not quite reached x*.");
  }

  private static String points(double share) {
    return String.format(Locale.ROOT, "%+.2f", 100 * share).replace('-', '−');
  }
}
