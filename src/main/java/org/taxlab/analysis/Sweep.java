package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Experiment.Outcome;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * The means at the horizon on a grid of parameter values. The last axis changes fastest. A point
 * that is no valid scenario keeps its place, with the reason.
 */
public final class Sweep extends Study<Sweep.Result> {
  private final List<List<Double>> grids;
  private final int size;

  /** So many evenly spaced values of one parameter, both ends included. */
  public record Axis(ParameterRange range, int count) {
    public Axis {
      if (count < 2) {
        throw new InvalidInputException(
            new Problem("The number of values of " + range.path(), count, "must be at least 2"));
      }
    }
  }

  /**
   * A sweep, finished or on its way.
   *
   * @param grids the values along each axis
   * @param cells the points done so far, in order
   */
  public record Result(Experiment experiment, List<List<Double>> grids, List<Cell> cells) {}

  /** One point of the grid: a value for each axis, and what came of it. */
  public record Cell(List<Double> values, Outcome outcome) {
    public boolean isValid() {
      return outcome.problems().isEmpty();
    }

    /** The reading of the experiment's series at this position; undefined at an invalid point. */
    public Reading reading(int series) {
      return isValid() ? outcome.readings().get(series) : Reading.UNDEFINED;
    }

    /** Why the point is no valid scenario; empty if it is one. */
    public String reason() {
      return String.join(" ", outcome.problems().stream().map(Problem::message).toList());
    }
  }

  /** Sweeps the series with these keys, or every series if none is named. */
  public Sweep(Scenario scenario, List<Axis> axes, List<String> series) {
    super(
        new Experiment(scenario, axes.stream().map(Axis::range).toList(), keys(scenario, series)));
    size = checkedSize(axes.stream().mapToDouble(Axis::count).reduce(1, (a, b) -> a * b));
    grids = axes.stream().map(axis -> axis.range().grid(axis.count())).toList();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Point point(int index) {
    List<Double> values = new ArrayList<>();
    int rest = index;
    for (int axis = grids.size() - 1; axis >= 0; axis--) {
      List<Double> grid = grids.get(axis);
      values.add(grid.get(rest % grid.size()));
      rest /= grid.size();
    }
    Collections.reverse(values);
    return new Point(List.copyOf(values), experiment().base().run().seed());
  }

  @Override
  public Result result(List<Outcome> outcomes) {
    List<Cell> cells =
        IntStream.range(0, outcomes.size())
            .mapToObj(index -> new Cell(point(index).values(), outcomes.get(index)))
            .toList();
    return new Result(experiment(), grids, cells);
  }

  @Override
  double work(Point point) {
    try {
      return experiment().work(point.values());
    } catch (InvalidInputException invalid) {
      return 0;
    }
  }

  @Override
  String whatToLower() {
    return "the number of values, the paths, the horizon or the intensities";
  }

  private static List<String> keys(Scenario scenario, List<String> named) {
    if (named.isEmpty()) {
      return Series.all(scenario).stream().map(Series::key).toList();
    }
    return named.stream()
        .map(key -> Series.named(scenario, "The series", key).key())
        .distinct()
        .toList();
  }
}
