package org.taxlab.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * Finds the values of one parameter at which the mean of a series at the horizon meets a target. It
 * scans the range, looks closer wherever the curve's bend leaves room for the target, and closes in
 * on each crossing. {@link Coverage} says what it may still have missed.
 */
public final class GoalSeek {
  private static final int SCAN = 9;

  /** The most values that a search simulates. */
  public static final int MOST_VALUES = 100;

  /** A search starts if the budget covers so many values at the dearer end of its range. */
  private static final int USUAL_VALUES = 22;

  private final Experiment experiment;
  private final double target;

  /** One value that was simulated. */
  public record Trial(double value, Reading reading) {}

  /**
   * The lowest value at which the mean meets the target.
   *
   * @param interval the values around {@code value} at which the mean cannot be told from the
   *     target at 95% confidence, as far as the range goes
   * @param achieved the mean at {@code value}
   * @param unique true only with the verdict {@link Verdict#MET_ONCE}
   */
  public record Solution(double value, Interval interval, Reading achieved, boolean unique) {}

  /** What a search has found, in a word. */
  public enum Verdict {
    /** The search goes on. */
    SEARCHING,
    /** The mean crosses the target at the solution, and comes near it nowhere else. */
    MET_ONCE,
    /**
     * There is a solution, but other values do as well, or may: there are more meetings, below it
     * or above, or its own meeting is no plain crossing, or the coverage is not settled.
     */
    NOT_UNIQUE,
    /** No solution, but the target is within sampling error of the mean: more paths may tell. */
    WITHIN_ERROR,
    /** No solution: the mean is on both sides of the target, but only by jumping over it. */
    JUMPED_OVER,
    /** No solution: the target is outside the reachable means, by more than their errors. */
    OUT_OF_REACH,
    /** No solution: the series is undefined, at every value or where it would cross. */
    UNDEFINED
  }

  /** How the mean meets the target. */
  public enum Contact {
    /** It passes through the target, or meets it at an end of the range. */
    CROSSES,
    /** It gets there but turns back within sampling error: the true mean does twice, or never. */
    GRAZES,
    /** It equals the target over the whole interval, where the parameter has no effect. */
    STAYS,
    /** It does not get there, but misses by less than its sampling error. */
    NEAR
  }

  /**
   * A stretch of values at which the mean cannot be told from the target at 95% confidence.
   *
   * @param value where the mean is on target, or for {@link Contact#NEAR} the nearest value tried
   * @param interval the stretch, as far as the range goes
   * @param achieved the mean at {@code value}
   */
  public record Meeting(Contact contact, double value, Interval interval, Reading achieved) {}

  /**
   * A point at which the mean leaps from one side of the target to the other, as when a reform
   * moves beyond the horizon. The two values are the same to a hundred-millionth of the range.
   */
  public record Jump(Trial before, Trial after) {}

  /**
   * A search, finished or on its way.
   *
   * @param trials by ascending value
   * @param reachable the lowest and the highest mean found; jumps leave holes in it
   * @param solution the lowest meeting that is not merely {@link Contact#NEAR}; null if there is
   *     none, and while the search goes on
   * @param meetings by ascending value, the solution's among them
   * @param jumps those over the target, by ascending value; there may be some beside a solution
   */
  public record Result(
      Experiment experiment,
      double target,
      List<Trial> trials,
      Interval reachable,
      @Nullable Solution solution,
      Verdict verdict,
      List<Meeting> meetings,
      List<Jump> jumps,
      Coverage coverage) {

    /** A result that knows of nothing but its solution. */
    public Result(
        Experiment experiment,
        double target,
        List<Trial> trials,
        Interval reachable,
        @Nullable Solution solution) {
      this(
          experiment,
          target,
          trials,
          reachable,
          solution,
          solution == null
              ? Verdict.SEARCHING
              : solution.unique() ? Verdict.MET_ONCE : Verdict.NOT_UNIQUE,
          List.of(),
          List.of(),
          Coverage.UNKNOWN);
    }
  }

  public GoalSeek(Scenario scenario, ParameterRange range, String series, double target) {
    if (!Double.isFinite(target)) {
      throw new InvalidInputException(new Problem("The target", target, "must be a finite number"));
    }
    String key = Series.named(scenario, "The series", series).key();
    this.experiment = new Experiment(scenario, List.of(range), List.of(key));
    this.target = target;
  }

  /** Refuses what {@link #run} would refuse before it starts. */
  @Internal
  public void check(Budget budget) {
    new SearchedExperiment(experiment, budget, Workers.serial()).curve(USUAL_VALUES, soFar -> {});
  }

  /** Checks a search of usual length against the budget; a longer one stops once that is spent. */
  public Result run(Budget budget, Workers workers, ProgressListener<Result> progress) {
    SearchedExperiment searched = new SearchedExperiment(experiment, budget, workers);
    ResponseCurve curve =
        searched.curve(
            USUAL_VALUES,
            soFar ->
                progress.report(
                    fractionDone(soFar),
                    () -> new Result(experiment, target, trials(soFar), reachable(soFar), null)));
    curve.scan(experiment.ranges().get(0).grid(SCAN));
    curve.scan(searched.landmarks());
    return search(curve);
  }

  /** Finishes the search on a curve that has had its first scan. */
  Result search(ResponseCurve curve) {
    TargetSearch search = new TargetSearch(curve, target, MOST_VALUES);
    search.run(experiment.ranges().get(0).grid(2 * SCAN - 1));
    Verdict verdict = verdict(search, reachable(curve));
    Solution solution =
        search.meetings().stream()
            .filter(met -> met.contact() != Contact.NEAR)
            .findFirst()
            .map(
                met ->
                    new Solution(
                        met.value(), met.interval(), met.achieved(), verdict == Verdict.MET_ONCE))
            .orElse(null);
    return new Result(
        experiment,
        target,
        trials(curve),
        reachable(curve),
        solution,
        verdict,
        search.meetings(),
        search.jumps(),
        search.coverage());
  }

  private Verdict verdict(TargetSearch search, Interval reachable) {
    List<Contact> contacts = search.meetings().stream().map(Meeting::contact).toList();
    if (contacts.stream().anyMatch(contact -> contact != Contact.NEAR)) {
      boolean once = contacts.equals(List.of(Contact.CROSSES)) && search.coverage().settled();
      return once ? Verdict.MET_ONCE : Verdict.NOT_UNIQUE;
    }
    if (!contacts.isEmpty()) {
      return Verdict.WITHIN_ERROR;
    }
    if (!search.jumps().isEmpty()) {
      return Verdict.JUMPED_OVER;
    }
    boolean outside = target < reachable.low() || target > reachable.high();
    return outside ? Verdict.OUT_OF_REACH : Verdict.UNDEFINED;
  }

  private static List<Trial> trials(ResponseCurve curve) {
    return curve.known().keySet().stream().map(value -> new Trial(value, curve.at(value))).toList();
  }

  private static Interval reachable(ResponseCurve curve) {
    DoubleSummaryStatistics means =
        curve.defined().stream().mapToDouble(value -> curve.at(value).mean()).summaryStatistics();
    return means.getCount() > 0 ? new Interval(means.getMin(), means.getMax()) : Interval.UNKNOWN;
  }

  /** How long the search takes is not known, so progress slows as it nears the usual length. */
  private static double fractionDone(ResponseCurve curve) {
    return Math.tanh((double) curve.known().size() / USUAL_VALUES);
  }
}
