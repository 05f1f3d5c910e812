package org.taxlab.analysis;

import org.hipparchus.stat.interval.BinomialProportion;
import org.hipparchus.stat.interval.ConfidenceInterval;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.HittingTimes;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** How long the compliant share takes to first reach a level, and how often it never does. */
public final class TimeToLevel {
  private final Scenario scenario;
  private final double level;

  /**
   * The times of first arrival.
   *
   * @param neverInterval a 95% interval for the chance of not getting there by the horizon
   */
  public record Result(
      Scenario scenario, HittingTimes.Distribution distribution, Interval neverInterval) {

    /** Unless this is {@code POSSIBLE}, the share that never gets there is exactly 0 or 1. */
    public HittingTimes.Prospect prospect() {
      return HittingTimes.prospect(scenario, distribution.level());
    }
  }

  public TimeToLevel(Scenario scenario, double level) {
    this.scenario = scenario;
    this.level = level;
  }

  @Internal
  public void check(Budget budget) {
    budget.checkWork(HorizonRun.work(scenario, 0), "the paths, the horizon or the intensities");
  }

  public Result run(Budget budget, Workers workers, ProgressListener<Result> progress) {
    check(budget);
    return result(
        HittingTimes.run(
            scenario,
            level,
            workers,
            (fraction, partial) -> progress.report(fraction, () -> result(partial.get()))));
  }

  private Result result(HittingTimes.Distribution distribution) {
    double never = distribution.shareNever();
    boolean certain = HittingTimes.prospect(scenario, level) != HittingTimes.Prospect.POSSIBLE;
    return new Result(
        scenario,
        distribution,
        certain ? new Interval(never, never) : wilson(never, distribution.paths()));
  }

  /** Wilson's interval, which keeps a width when no path, or every path, gets there. */
  private static Interval wilson(double share, int paths) {
    ConfidenceInterval interval =
        BinomialProportion.getWilsonScoreInterval(paths, share, Interval.CONFIDENCE);
    return new Interval(
        share == 0 ? 0 : interval.getLowerBound(), share == 1 ? 1 : interval.getUpperBound());
  }
}
