package org.taxlab.simulation;

import java.util.Arrays;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.EventObserver;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.PathEvents;
import org.taxlab.simulation.kernel.PathObserver;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.statistics.Bins;
import org.taxlab.simulation.statistics.Histogram;
import org.taxlab.simulation.statistics.KernelDensity;
import org.taxlab.simulation.statistics.Moments;

/**
 * When the compliant share first reaches a level, from the exact times of the events. A level above
 * the starting share is reached from below, and one below it from above. The paths are those of
 * {@link Simulation#run}.
 */
public final class HittingTimes {
  private static final String TIME = "time";

  private final RunPlan plan;
  private final double level;
  private final TargetLevel goal;
  private final double[] times;
  private final long[] firstReachedBy;
  private final Histogram histogram;
  private final Moments moments = new Moments(1);

  /** Whether the model lets a path get to a level at all, as its rules show without sampling. */
  public enum Prospect {
    /** Every path starts there. */
    AT_START,
    /** Events lead towards it, so the paths must tell how often and when. */
    POSSIBLE,
    /** Never: it takes audits to rise and imitation to fall, and none that work are in force. */
    NO_MECHANISM,
    /**
     * Never: the level is 0% or 100%, and each event moves only a part of those who are left. A
     * level just short of it can be reached.
     */
    ONLY_APPROACHED
  }

  /**
   * The first-passage times of an ensemble. Its arrays must not be changed.
   *
   * @param falling whether the level lies below the starting share
   * @param shareReached the share of all paths that have got there by each of the {@code times}
   * @param time the mean time, and in its count the number, of the paths that get there
   * @param quantiles the 5, 25, 50, 75 and 95% quantiles of time among the paths that get there
   * @param density of time among the paths that get there
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Distribution(
      double level,
      boolean falling,
      int paths,
      double[] times,
      double[] shareReached,
      Estimate time,
      double[] quantiles,
      Result.Density density) {

    /** The share of paths that do not get there by the horizon. */
    public double shareNever() {
      return 1 - shareReached[shareReached.length - 1];
    }
  }

  private HittingTimes(RunPlan plan, double level) {
    this.plan = plan;
    this.level = level;
    double horizon = plan.scenario.run().horizon();
    histogram = new Histogram(new Series(TIME, "Time", "", Series.Kind.INDEX, 0, horizon), true);
    goal = new TargetLevel(plan.scenario, level);
    times = plan.scenario.run().times();
    firstReachedBy = new long[times.length];
  }

  public static Prospect prospect(Scenario scenario, double level) {
    return new TargetLevel(scenario, level).prospect();
  }

  /** Costs no more than {@link HorizonRun#work}. */
  public static Distribution run(
      Scenario scenario, double level, Workers workers, ProgressListener<Distribution> progress) {
    if (!(level >= 0 && level <= 1)) {
      throw new InvalidInputException(new Problem("level", level, "must be between 0 and 1"));
    }
    HittingTimes all =
        new HittingTimes(RunPlan.forHorizon(scenario, 0, workers::checkCancelled), level);
    BlockSchedule blocks = new BlockSchedule(scenario.run().paths(), all.plan.blockWidth);
    blocks.run(
        workers,
        (first, count) -> all.simulate(first, count, workers),
        (hits, done) -> {
          all.merge(hits);
          progress.report((double) done / blocks.paths(), () -> all.distribution(done));
        });
    return all.distribution(blocks.paths());
  }

  /** Each path's time, or NaN if it never gets there. */
  private double[] simulate(int first, int count, Workers workers) {
    double[] hits = new double[count];
    Prospect prospect = goal.prospect();
    Arrays.fill(hits, prospect == Prospect.AT_START ? 0 : Double.NaN);
    PathObserver observer =
        new EventObserver() {
          private final EventKind[] kinds = new EventKind[count];

          @Override
          public void beforeEvent(PathBlock block, int lane) {
            kinds[lane] = EventKind.dueOn(block.events(lane));
          }

          @Override
          public void atTime(int timeIndex, LaneSeries series) {
            // The compliant share changes at events only.
          }

          @Override
          public void afterEvent(PathBlock block, int lane) {
            int path = block.path(lane);
            PathEvents events = block.events(lane);
            if (Double.isNaN(hits[path])
                && goal.isReachedBy(
                    kinds[lane],
                    block.time(lane),
                    events.compliantShare(),
                    events.evadingShare())) {
              hits[path] = block.time(lane);
            }
          }
        };
    if (prospect == Prospect.POSSIBLE) {
      PathBlock.simulate(plan, first, count, observer, workers::checkCancelled);
    }
    return hits;
  }

  private void merge(double[] hits) {
    histogram.add(hits, hits.length, new Histogram.Scratch(hits.length));
    moments.add(0, hits, hits.length);
    for (double hit : hits) {
      if (!Double.isNaN(hit)) {
        int found = Arrays.binarySearch(times, hit);
        firstReachedBy[found >= 0 ? found : -found - 1]++;
      }
    }
  }

  private Distribution distribution(int paths) {
    double[] shareReached = new double[times.length];
    long reached = 0;
    for (int t = 0; t < times.length; t++) {
      reached += firstReachedBy[t];
      shareReached[t] = (double) reached / paths;
    }
    double horizon = plan.scenario.run().horizon();
    Bins bins = histogram.bins();
    Estimate estimate = Estimate.of(moments, 0);
    return new Distribution(
        level,
        goal.falling(),
        paths,
        times,
        shareReached,
        estimate,
        bins.quantiles(0.05, 0.25, 0.5, 0.75, 0.95),
        new Result.Density(TIME, horizon, KernelDensity.of(bins, estimate.sd())));
  }
}
