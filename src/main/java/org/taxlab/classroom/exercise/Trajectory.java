package org.taxlab.classroom.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;
import org.taxlab.ui.charts.TimedReforms;

/**
 * One series of a run over time: its mean, and the band that holds 90% of the paths.
 *
 * @param flow its values with no audits or imitation
 */
public record Trajectory(
    List<Double> mean, List<Double> low, List<Double> high, List<Double> flow) {
  private static final int TIMES = 51;

  /** The scenario with no more output than a trajectory needs. Its paths stay the same. */
  public static Scenario lean(Scenario scenario) {
    return scenario.withRun(scenario.run().withSamples(TIMES).withDensityTimes(List.of()));
  }

  static Trajectory of(Result result, Series series) {
    Result.Summary values = result.summary(series.key());
    Trajectory trajectory =
        new Trajectory(
            list(values.mean()),
            list(values.q05()),
            list(values.q95()),
            list(values.deterministic()));
    if (!Double.isFinite(trajectory.end())) {
      throw new InvalidInputException(
          series.label(), "undefined at the end of this run", "must have a value to be asked for");
    }
    return trajectory;
  }

  public double end() {
    return mean.get(mean.size() - 1);
  }

  /** Where the series would end anyway; empty if only audits and imitation move it. */
  OptionalDouble drift() {
    double end = flow.get(flow.size() - 1);
    return Math.abs(end - flow.get(0)) > 1e-6 * Math.abs(end)
        ? OptionalDouble.of(end)
        : OptionalDouble.empty();
  }

  Plot.Builder plot(Scenario scenario, Series series, String summary) {
    double[] times = scenario.run().withSamples(mean.size()).times();
    Plot.Builder plot = ResultPlots.overTime(scenario, series, summary);
    if (scenario.hasEvents()) {
      plot.band("90% of paths", Colour.MEAN, times, array(low), array(high));
      if (drift().isPresent()) {
        plot.dashed(ResultPlots.FLOW, Colour.NEUTRAL, times, array(flow));
      }
    }
    return TimedReforms.draw(plot.line("Mean", Colour.MEAN, times, array(mean)), List.of(scenario));
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
