package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.taxlab.analysis.Experiment.Outcome;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * A list of independent points of one experiment, and the way their outcomes make a result. The
 * points can be evaluated in any order and any process, and the result is the same.
 */
public abstract sealed class Study<R> permits Sweep, Sensitivity, Robustness {
  static final int MAX_POINTS = 1_000_000;

  /** A reading is this many times smaller than the cell in which a budget counts results. */
  private static final int READINGS_PER_CELL = 10;

  /** A point this small a part of the budget cannot hold up a shared pool for long. */
  private static final double SLICE_OF_BUDGET = 1e-3;

  private final Experiment experiment;

  Study(Experiment experiment) {
    this.experiment = experiment;
  }

  public final Experiment experiment() {
    return experiment;
  }

  /** The number of points. */
  public abstract int size();

  public abstract Point point(int index);

  /** The result from the outcomes of the first points, or of all, in order. */
  public abstract R result(List<Outcome> outcomes);

  /** The estimated work of a point. A study that cannot do without the point may refuse it. */
  abstract double work(Point point);

  Outcome evaluate(Point point, Workers workers) {
    return experiment.evaluate(point, workers);
  }

  /** Completes the advice "lower …". */
  abstract String whatToLower();

  /** Refuses, without simulating, a study whose points are together beyond the budget. */
  public final void check(Budget budget) {
    checkedWork(budget, Workers.serial());
  }

  /** Checks the study and evaluates its points in this process. */
  public final R run(Budget budget, Workers workers, ProgressListener<R> progress) {
    double workPerPoint = checkedWork(budget, workers) / size();
    List<Outcome> outcomes = new ArrayList<>();
    Consumer<Outcome> collect =
        outcome -> {
          outcomes.add(outcome);
          progress.report((double) outcomes.size() / size(), () -> result(outcomes));
        };
    if (workPerPoint <= SLICE_OF_BUDGET * budget.maxWork()) {
      workers.run(size(), index -> evaluate(point(index), workers.inline()), collect);
    } else {
      for (int index = 0; index < size(); index++) {
        collect.accept(evaluate(point(index), workers));
      }
    }
    return result(outcomes);
  }

  private double checkedWork(Budget budget, Workers workers) {
    double readings = (double) size() * experiment.series().size();
    budget.checkSize("The size of the study", readings / READINGS_PER_CELL, whatToLower());
    double work = 0;
    for (int index = 0; index < size(); index++) {
      workers.checkCancelled();
      work += work(point(index));
      if (work > budget.maxWork()) {
        // Extrapolating keeps the refusal of an enormous study quick.
        budget.checkWork(work * size() / (index + 1), whatToLower());
      }
    }
    return work;
  }

  /** The refusal of a study that cannot do without an invalid point. */
  static InvalidInputException withinRanges(InvalidInputException invalid) {
    Problem first = invalid.problems().get(0);
    return new InvalidInputException(
        "At one point within the ranges, " + first.field(),
        first.value(),
        first.rule() + ". Narrow the ranges until every combination is a valid scenario");
  }

  static int checkedSize(double points) {
    if (points > MAX_POINTS) {
      throw new InvalidInputException(
          new Problem("The number of points", points, "must be at most " + MAX_POINTS));
    }
    return (int) points;
  }
}
