package org.taxlab.ui.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.EventKind;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;

/** The standard pictures of a result, so that one looks the same on every screen. */
public final class ResultPlots {

  public static final String EQUILIBRIUM = "Equilibrium x*";
  public static final String FLOW = "No audits or imitation";

  /** More marks than this would hide the path that they mark. */
  private static final int MOST_MARKED_EVENTS = 400;

  /** A share of the axis, and no round one: an axis labels its ends only at round numbers. */
  private static final double SPIKE_ROOM = 1.0 / 32;

  private ResultPlots() {}

  /**
   * One series over time: bands, mean, the flow without events, and sample paths, of which the
   * first has its events marked.
   *
   * @param equilibrium NaN to draw none
   */
  public static Plot trajectory(
      Result result, Series series, List<SamplePath> paths, double equilibrium) {
    double[] times = result.times();
    Result.Summary values = result.summary(series.key());
    Plot.Builder plot = overTime(result.scenario(), series, Summaries.trajectory(result, series));
    if (result.scenario().hasEvents()) {
      plot.band("90% of paths", Colour.MEAN, times, values.q05(), values.q95())
          .band("50% of paths", Colour.MEAN, times, values.q25(), values.q75());
      for (SamplePath path : paths) {
        String name = paths.size() == 1 ? "One path" : "Single paths";
        addPath(plot, name, Colour.PATH, path, series);
      }
      paths.stream().findFirst().ifPresent(path -> markEvents(plot, path, series));
      plot.line("Mean", Colour.MEAN, times, values.mean());
    }
    plot.dashed(FLOW, Colour.FLOW, times, values.deterministic())
        .level(EQUILIBRIUM, Colour.EQUILIBRIUM, equilibrium);
    return TimedReforms.draw(plot, List.of(result.scenario())).build();
  }

  /** One series on one path, with its events marked. */
  public static Plot path(SamplePath path, Series series) {
    Plot.Builder plot = overTime(path.scenario(), series, Summaries.path(path, series));
    addPath(plot, "One path", Colour.PATH, path, series);
    markEvents(plot, path, series);
    return TimedReforms.draw(plot, List.of(path.scenario())).build();
  }

  /**
   * The densities of one series at each of the run's density times.
   *
   * @param equilibrium NaN to draw none
   */
  public static Plot densities(Result result, Series series, double equilibrium) {
    List<Result.Density> densities = result.densitiesOf(series.key());
    Plot.Builder plot =
        Plot.builder(
            series.label(),
            Summaries.densities(result.scenario(), densities, series),
            withRoomForSpikes(Axis.of(result.scenario(), series), densities, equilibrium),
            Axis.of("Density").fromZero());
    for (int i = 0; i < densities.size(); i++) {
      Result.Density density = densities.get(i);
      String name = Measures.of(result.scenario()).time("t = ", density.time());
      Colour colour = Colour.ordered(i, densities.size());
      if (densities.size() == 1) {
        plot.area(name, colour, density.grid(), density.density());
      } else if (i < densities.size() - 1) {
        plot.line(name, colour, density.grid(), density.density());
      } else {
        // Dashed, so that the curve beneath shows through once the two coincide.
        plot.dashed(name, Colour.FLOW, density.grid(), density.density());
      }
    }
    return plot.mark(EQUILIBRIUM, Colour.EQUILIBRIUM, equilibrium).build();
  }

  /** An empty plot of a series against time, to draw on. */
  public static Plot.Builder overTime(Series series, String summary) {
    return Plot.builder(series.label(), summary, Axis.time(), Axis.of(series));
  }

  /** The same in the scenario's own money and years. */
  public static Plot.Builder overTime(Scenario scenario, Series series, String summary) {
    return Plot.builder(series.label(), summary, Axis.time(scenario), Axis.of(scenario, series));
  }

  /** Draws a path with its jumps as vertical steps. */
  public static Plot.Builder addPath(
      Plot.Builder plot, String name, Colour colour, SamplePath path, Series series) {
    SamplePath.Trace trace = path.trace(series.key());
    return plot.path(name, colour, trace.times(), trace.values());
  }

  /** A value of a series for a sentence or a table: 41.4% for a share, 0.2211 otherwise. */
  public static String format(Series series, double value) {
    return series.isShare() && Double.isFinite(value)
        ? NumberText.display(100 * value, 3) + "%"
        : NumberText.display(value);
  }

  /** The same, but money in the scenario's currency: $412.3 bn a year. */
  public static String format(Scenario scenario, Series series, double value) {
    return series.isShare()
        ? format(series, value)
        : Measures.of(scenario).amount(series, value, 4);
  }

  /** A spike at an end of the axis would hide in the frame. */
  private static Axis withRoomForSpikes(Axis axis, List<Result.Density> densities, double mark) {
    if (densities.stream().allMatch(density -> Pile.in(density).isEmpty())) {
      return axis;
    }
    DoubleSummaryStatistics values =
        densities.stream().flatMapToDouble(d -> Arrays.stream(d.grid())).summaryStatistics();
    DoubleStream.of(mark).filter(Double::isFinite).forEach(values);
    double room = SPIKE_ROOM * (values.getMax() - values.getMin());
    return axis.between(values.getMin() - room, values.getMax() + room);
  }

  private static void markEvents(Plot.Builder plot, SamplePath path, Series series) {
    if (path.events().size() > MOST_MARKED_EVENTS) {
      return;
    }
    for (EventKind kind : EventKind.values()) {
      double[] times = new double[path.events().size()];
      double[] after = new double[times.length];
      int count = 0;
      for (SamplePath.Event event : path.events()) {
        if (event.kind() == kind) {
          times[count] = event.time();
          after[count++] = event.valueAfter(series.key());
        }
      }
      times = Arrays.copyOf(times, count);
      after = Arrays.copyOf(after, count);
      switch (kind) {
        case AUDIT -> plot.points("Audit", Colour.AUDIT, Plot.Symbol.UP, times, after);
        case IMITATION ->
            plot.points("Imitation", Colour.IMITATION, Plot.Symbol.DOWN, times, after);
      }
    }
  }
}
