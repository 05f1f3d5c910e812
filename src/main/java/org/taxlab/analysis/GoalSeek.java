package org.taxlab.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * Finds the value of one parameter at which the mean of a series at the horizon meets a target. It
 * scans the range, then closes in on the lowest crossing. A hump narrower than a step of the scan
 * can be missed, unless it lies next to the scanned value that comes nearest.
 */
public final class GoalSeek {
  private static final int SCAN = 9;
  private static final int ROOT_STEPS = 24;

  /** The most values that a search simulates. */
  public static final int MOST_VALUES =
      SCAN + 2 * ResponseCurve.PEAK_COST + ROOT_STEPS + ResponseCurve.INTERVAL_COST;

  private static final int USUAL_VALUES = 22;

  private final Experiment experiment;
  private final double target;

  /** One value that was simulated. */
  public record Trial(double value, Reading reading) {}

  /**
   * Where the target is met.
   *
   * @param interval the values around {@code value} at which the mean cannot be told from the
   *     target at 95% confidence, as far as the range goes
   * @param achieved the mean at {@code value}
   * @param unique false if the target is met again further up the range
   */
  public record Solution(double value, Interval interval, Reading achieved, boolean unique) {}

  /**
   * A search, finished or on its way.
   *
   * @param trials by ascending value
   * @param reachable the lowest and the highest mean found
   * @param solution null while the search goes on, and if the target is out of reach
   */
  public record Result(
      Experiment experiment,
      double target,
      List<Trial> trials,
      Interval reachable,
      @Nullable Solution solution) {}

  public GoalSeek(Scenario scenario, ParameterRange range, String series, double target) {
    if (!Double.isFinite(target)) {
      throw new InvalidInputException(new Problem("The target", target, "must be a finite number"));
    }
    String key = Series.named(scenario.economy(), "The series", series).key();
    this.experiment = new Experiment(scenario, List.of(range), List.of(key));
    this.target = target;
  }

  /** Checks a search of usual length against the budget; a longer one stops once that is spent. */
  public Result run(Budget budget, Workers workers, ProgressListener<Result> progress) {
    ResponseCurve curve =
        new ResponseCurve(
            experiment,
            budget,
            workers,
            soFar -> progress.report(fractionDone(soFar), () -> result(soFar, null)));
    curve.check(USUAL_VALUES);
    ParameterRange range = experiment.ranges().get(0);
    curve.scan(range.grid(SCAN));
    ToDoubleFunction<Reading> miss = reading -> reading.mean() - target;
    double start = range.from();
    if (curve.firstCrossing(miss, start).isEmpty() && !curve.defined().isEmpty()) {
      curve.peak(Reading::mean);
      curve.peak(reading -> -reading.mean());
    }
    OptionalDouble crossing = curve.firstCrossing(miss, start);
    return result(curve, crossing.isPresent() ? solve(curve, miss, crossing.getAsDouble()) : null);
  }

  private Solution solve(ResponseCurve curve, ToDoubleFunction<Reading> miss, double low) {
    double high = requireNonNullElse(curve.known().higherKey(low), low);
    double value = curve.root(miss, low, high, ROOT_STEPS);
    Interval interval = curve.plausibleAround(value, target);
    Double beyond = curve.known().higherKey(interval.high());
    boolean unique = beyond == null || curve.firstCrossing(miss, beyond).isEmpty();
    return new Solution(value, interval, curve.at(value), unique);
  }

  private Result result(ResponseCurve curve, @Nullable Solution solution) {
    List<Trial> trials =
        curve.known().keySet().stream().map(value -> new Trial(value, curve.at(value))).toList();
    DoubleSummaryStatistics means =
        curve.defined().stream().mapToDouble(value -> curve.at(value).mean()).summaryStatistics();
    Interval reachable =
        means.getCount() > 0 ? new Interval(means.getMin(), means.getMax()) : Interval.UNKNOWN;
    return new Result(experiment, target, trials, reachable, solution);
  }

  /** How long the search takes is not known, so progress slows as it nears the usual length. */
  private static double fractionDone(ResponseCurve curve) {
    return Math.tanh(1.5 * curve.known().size() / USUAL_VALUES);
  }
}
