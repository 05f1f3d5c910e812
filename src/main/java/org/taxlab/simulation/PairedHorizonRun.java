package org.taxlab.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;
import org.taxlab.simulation.statistics.Moments;

/** One series at the horizon, with and without a reform, from paths that share their luck. */
@Internal
public final class PairedHorizonRun {

  private static final int BASELINE = 0;
  private static final int REFORM = 1;
  private static final int DIFFERENCE = 2;
  private static final int CELLS = 3;

  private PairedHorizonRun() {}

  /** The estimated work of {@link #estimate}, for {@link Budget#checkWork}. */
  public static double work(Scenario baseline, Scenario reform) {
    double rate = RunPlan.sharedCandidateRate(List.of(baseline, reform));
    int paths = rate > 0 ? baseline.run().paths() : 1;
    return Workload.ofPaths(baseline, paths, 1, rate) + Workload.ofPaths(reform, paths, 1, rate);
  }

  /**
   * The baseline, the reform, and the reform minus the baseline path by path. Both scenarios need
   * the series, and the same run settings.
   */
  public static List<Estimate> estimate(
      Scenario baseline, Scenario reform, String series, Workers workers) {
    double rate = RunPlan.sharedCandidateRate(List.of(baseline, reform));
    RunPlan before = RunPlan.forHorizon(baseline, rate, workers::checkCancelled);
    RunPlan after = RunPlan.forHorizon(reform, rate, workers::checkCancelled);
    int paths = baseline.run().paths();
    Moments moments = new Moments(CELLS);
    new BlockSchedule(rate > 0 ? paths : 1, Math.min(before.blockWidth, after.blockWidth))
        .run(
            workers,
            (first, count) -> {
              double[] without = byPath(before, series, first, count, workers);
              double[] with = byPath(after, series, first, count, workers);
              double[] difference = new double[count];
              Arrays.setAll(difference, path -> with[path] - without[path]);
              Moments added = new Moments(CELLS);
              added.add(BASELINE, without, count);
              added.add(REFORM, with, count);
              added.add(DIFFERENCE, difference, count);
              return added;
            },
            (added, done) -> moments.addAll(added));
    return IntStream.range(0, CELLS)
        .mapToObj(cell -> Estimate.of(moments, cell))
        .map(estimate -> rate > 0 ? estimate : estimate.exact(paths))
        .toList();
  }

  private static double[] byPath(RunPlan plan, String key, int first, int count, Workers workers) {
    int series = LaneSeries.catalogue(plan).stream().map(Series::key).toList().indexOf(key);
    double[] values = new double[count];
    PathBlock.simulate(
        plan,
        first,
        count,
        (time, lanes) -> System.arraycopy(lanes.valuesByPath(series), 0, values, 0, count),
        workers::checkCancelled);
    return values;
  }
}
