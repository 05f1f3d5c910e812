package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;

/** Simulates the values that a search along one parameter asks for, and charges its budget. */
final class SearchedExperiment {
  private static final String WHAT_TO_LOWER =
      "the paths, the horizon, the intensities or the end of the range";

  private static final int MOST_LANDMARKS = 4;

  private final Experiment experiment;
  private final ParameterRange range;
  private final Budget budget;
  private final Workers workers;
  private double workSpent;

  SearchedExperiment(Experiment experiment, Budget budget, Workers workers) {
    this.experiment = experiment;
    this.range = experiment.ranges().get(0);
    this.budget = budget;
    this.workers = workers;
  }

  /**
   * Refuses a range with an invalid end, and a search whose usual length could go beyond the
   * budget. A search that takes more is stopped when it has spent the budget.
   */
  ResponseCurve curve(int usualValues, Consumer<ResponseCurve> onValue) {
    double work =
        Math.max(experiment.work(List.of(range.from())), experiment.work(List.of(range.to())));
    Scenario top = experiment.scenarioAt(List.of(range.to()));
    if (top.hasEvents() && top.run().paths() < 2) {
      throw new InvalidInputException(
          new Problem(Quantity.PATHS.path(), 1, "must be at least 2 to give an interval"));
    }
    budget.checkWork(work * usualValues, WHAT_TO_LOWER);
    return new ResponseCurve(range, top.run().paths(), this::simulate, onValue);
  }

  /**
   * Where the parameter is a time, the values at and beside the horizon and the other reforms: the
   * curve can jump there, as the order of these changes.
   */
  List<Double> landmarks() {
    Scenario base = experiment.base();
    Parameter varied = Parameter.named(base, range.path());
    if (!List.of(Quantity.CHANGE_TIME, Quantity.CHANGE_END, Quantity.HORIZON)
        .contains(varied.quantity())) {
      return List.of();
    }
    List<Double> times = new ArrayList<>(List.of(base.run().horizon()));
    base.changes().forEach(change -> times.addAll(List.of(change.at(), change.until())));
    times.remove(Double.valueOf(varied.valueIn(base)));
    Interval searched = new Interval(range.from(), range.to());
    double step = ResponseCurve.POINT / 10 * (range.to() - range.from());
    return times.stream()
        .filter(searched::contains)
        .distinct()
        .limit(MOST_LANDMARKS)
        .flatMap(time -> Stream.of(time - step, time, time + step))
        .filter(searched::contains)
        .toList();
  }

  private List<Reading> simulate(double value) {
    workSpent += experiment.work(List.of(value));
    budget.checkWork(workSpent, WHAT_TO_LOWER);
    Point point = new Point(List.of(value), experiment.base().run().seed());
    return experiment.evaluate(point, workers).readings();
  }
}
