package org.taxlab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.Drift;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.PathObserver;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.statistics.Bins;
import org.taxlab.simulation.statistics.Histogram;
import org.taxlab.simulation.statistics.HistogramGrid;
import org.taxlab.simulation.statistics.KernelDensity;
import org.taxlab.simulation.statistics.Moments;

/**
 * The statistics of one scenario's paths, in memory that does not grow with their number.
 *
 * <p>Histograms do not care about order, so blocks fill them as they go. Sums of floating-point
 * numbers do, so each block returns its own, to be merged in the order of the blocks.
 */
final class Ensemble {
  private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};

  /** What one block adds. */
  record BlockTotals(Moments moments, Drift drift) {}

  private final RunPlan plan;

  /** A leading part of {@link LaneSeries#catalogue}. */
  private final List<Series> series;

  private final HistogramGrid histograms;

  private final Moments moments;
  private final Queue<Moments> spareMoments = new ConcurrentLinkedQueue<>();
  private final double[][] deterministic;
  private Drift drift = Drift.NONE;

  Ensemble(RunPlan plan, int seriesCount, Workers workers) {
    this.plan = plan;
    series = LaneSeries.catalogue(plan).subList(0, seriesCount);
    int[] densityTimes = plan.indicesOf(plan.scenario.run().effectiveDensityTimes());
    int times = plan.times.length;
    histograms =
        new HistogramGrid(
            series, times, t -> t == times - 1 || Arrays.binarySearch(densityTimes, t) >= 0);
    moments = new Moments(plan.times.length * seriesCount);
    RunPlan flowAlone =
        new RunPlan(plan.scenario.withoutEvents(), plan.times, 0, workers::checkCancelled);
    deterministic = PathLog.of(flowAlone, seriesCount, 0, 1, workers).valuesOnGrid(0);
  }

  /**
   * Takes in a block of paths. Safe on any thread.
   *
   * @param block simulates the paths, showing them to the observer that it is given
   */
  BlockTotals observe(Function<PathObserver, Drift> block) {
    Moments spare = spareMoments.poll();
    Moments added = spare != null ? spare : new Moments(plan.times.length * series.size());
    Histogram.Scratch scratch = new Histogram.Scratch(plan.blockWidth);
    PathObserver observer =
        (timeIndex, values) -> {
          for (int s = 0; s < series.size(); s++) {
            added.add(cell(timeIndex, s), values.values(s), values.lanes());
          }
          histograms.add(timeIndex, values::values, values.lanes(), scratch);
        };
    return new BlockTotals(added, block.apply(observer));
  }

  void merge(BlockTotals totals) {
    moments.addAll(totals.moments());
    totals.moments().clear();
    spareMoments.add(totals.moments());
    drift = drift.worst(totals.drift());
  }

  Result result(int paths) {
    Scenario scenario = plan.scenario;
    double[] times = scenario.run().times();
    int[] grid = plan.indicesOf(times);
    int[] densityTimes = plan.indicesOf(scenario.run().effectiveDensityTimes());
    Map<String, Result.Summary> summaries = new LinkedHashMap<>();
    List<Result.Density> densities = new ArrayList<>();
    for (int s = 0; s < series.size(); s++) {
      Bins bins = new Bins(series.get(s));
      summaries.put(series.get(s).key(), summary(s, grid, bins));
      for (int t : densityTimes) {
        double sd = Estimate.of(moments, cell(t, s)).sd();
        densities.add(
            new Result.Density(
                series.get(s).key(),
                plan.times[t],
                KernelDensity.of(histograms.read(t, s, bins), sd)));
      }
    }
    return new Result(
        scenario,
        Simulation.ENGINE_VERSION,
        times,
        paths,
        summaries,
        densities,
        new Result.Conservation(drift.population(), drift.income()));
  }

  private Result.Summary summary(int s, int[] grid, Bins bins) {
    double[] mean = new double[grid.length];
    double[] sd = new double[grid.length];
    double[][] q = new double[QUANTILES.length][grid.length];
    for (int i = 0; i < grid.length; i++) {
      Estimate estimate = Estimate.of(moments, cell(grid[i], s));
      mean[i] = estimate.mean();
      sd[i] = estimate.sd();
      double[] quantiles = histograms.read(grid[i], s, bins).quantiles(QUANTILES);
      for (int k = 0; k < QUANTILES.length; k++) {
        q[k][i] = quantiles[k];
      }
    }
    return new Result.Summary(deterministic[s], mean, sd, q[0], q[1], q[2], q[3], q[4]);
  }

  private int cell(int timeIndex, int seriesIndex) {
    return timeIndex * series.size() + seriesIndex;
  }
}
