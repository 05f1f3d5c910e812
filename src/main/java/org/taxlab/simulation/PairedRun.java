package org.taxlab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.Lanes;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.PathObserver;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;
import org.taxlab.simulation.statistics.Moments;

/**
 * Simulates a baseline and its reforms from one shared stream of candidate events, so that a
 * difference between them shows the reform and little of the luck.
 */
public final class PairedRun {
  /** Bounds the baseline's values that a block holds while it simulates the reforms. */
  private static final int MOST_HELD_VALUES = 1 << 20;

  private final List<Side> sides = new ArrayList<>();
  private final Workers workers;
  private final int samples;
  private final int paths;
  private final boolean random;

  /** One scenario; {@code inBaseline} says where the baseline has each series, or holds -1. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Side(
      RunPlan plan,
      List<Series> series,
      int[] inBaseline,
      int[] sampleAt,
      Ensemble ensemble,
      Moments differences) {}

  private record PairedTotals(Ensemble.BlockTotals own, Moments differences) {}

  private PairedRun(List<Scenario> scenarios, Workers workers) {
    this.workers = workers;
    RunSettings run = scenarios.get(0).run();
    samples = run.samples();
    paths = run.paths();
    double candidateRate = RunPlan.sharedCandidateRate(scenarios);
    random = candidateRate > 0;
    for (Scenario scenario : scenarios) {
      RunSettings own = scenario.run();
      if (own.horizon() != run.horizon()
          || own.samples() != samples
          || own.paths() != paths
          || own.seed() != run.seed()) {
        throw new IllegalArgumentException(
            "Paired scenarios must have the same horizon, samples, paths and seed.");
      }
      sides.add(side(RunPlan.forResult(scenario, candidateRate, workers::checkCancelled)));
    }
  }

  /** Runs the scenarios, the baseline first. All need the same horizon, samples, paths and seed. */
  public static PairedResult run(
      List<Scenario> scenarios, Workers workers, ProgressListener<PairedResult> progress) {
    return new PairedRun(scenarios, workers).simulateAll(progress);
  }

  private Side side(RunPlan plan) {
    int ofResult = Workload.seriesCount(plan.scenario);
    int count = ofResult + plan.economy.classes + Series.classTaxPaid(plan.scenario).size();
    List<Series> series = LaneSeries.catalogue(plan).subList(0, count);
    int[] inBaseline = new int[count];
    Arrays.fill(inBaseline, -1);
    if (!sides.isEmpty()) {
      Side baseline = sides.get(0);
      List<String> keys = baseline.series.stream().map(Series::key).toList();
      boolean sameClasses = plan.economy.classes == baseline.plan.economy.classes;
      boolean sameGroups = sameClasses && plan.economy.sectors == baseline.plan.economy.sectors;
      for (int s = 0; s < count; s++) {
        boolean isGroup = s < plan.economy.groups;
        boolean isClass = s >= ofResult;
        if (isGroup ? sameGroups : !isClass || sameClasses) {
          inBaseline[s] = isGroup ? s : keys.indexOf(series.get(s).key());
        }
      }
    }
    double[] grid = plan.scenario.run().times();
    int[] sampleAt =
        Arrays.stream(plan.times).mapToInt(t -> Arrays.binarySearch(grid, t)).toArray();
    return new Side(
        plan,
        series,
        inBaseline,
        sampleAt,
        new Ensemble(plan, count, workers),
        new Moments(samples * count));
  }

  private PairedResult simulateAll(ProgressListener<PairedResult> progress) {
    int width =
        RunPlan.widthWithin(MOST_HELD_VALUES / ((double) samples * sides.get(0).series.size()));
    for (Side side : sides) {
      width = Math.min(width, side.plan.blockWidth);
    }
    BlockSchedule blocks = new BlockSchedule(random ? paths : 1, width);
    blocks.run(
        workers,
        this::simulateBlock,
        (totals, done) -> {
          for (int i = 0; i < sides.size(); i++) {
            sides.get(i).ensemble.merge(totals.get(i).own());
            sides.get(i).differences.addAll(totals.get(i).differences());
          }
          progress.report((double) done / blocks.paths(), () -> result(random ? done : paths));
        });
    return result(paths);
  }

  private List<PairedTotals> simulateBlock(int first, int count) {
    double[][][] baseline = new double[samples][sides.get(0).series.size()][];

    List<PairedTotals> totals = new ArrayList<>();
    for (Side side : sides) {
      boolean isBaseline = totals.isEmpty();
      Moments differences = new Moments(samples * side.series.size());
      PathObserver pairing =
          (timeIndex, values) -> {
            int sample = side.sampleAt[timeIndex];
            for (int s = 0; s < side.series.size() && sample >= 0; s++) {
              if (isBaseline) {
                baseline[sample][s] = values.valuesByPath(s);
              } else if (side.inBaseline[s] >= 0) {
                double[] difference = values.valuesByPath(s);
                Lanes.combine(
                    difference, 1, difference, -1, baseline[sample][side.inBaseline[s]], count);
                differences.add(s * samples + sample, difference, count);
              }
            }
          };
      Ensemble.BlockTotals own =
          side.ensemble.observe(
              statistics ->
                  PathBlock.simulate(
                      side.plan,
                      first,
                      count,
                      (timeIndex, values) -> {
                        statistics.atTime(timeIndex, values);
                        pairing.atTime(timeIndex, values);
                      },
                      workers::checkCancelled));
      totals.add(new PairedTotals(own, differences));
    }
    return totals;
  }

  private PairedResult result(int pathsDone) {
    return new PairedResult(
        sides.stream().map(side -> side.ensemble.result(pathsDone)).toList(),
        sides.stream().skip(1).map(this::differences).toList());
  }

  private Map<String, PairedResult.Difference> differences(Side side) {
    Map<String, PairedResult.Difference> byKey = new LinkedHashMap<>();
    for (int s = 0; s < side.series.size(); s++) {
      if (side.inBaseline[s] < 0) {
        continue;
      }
      var difference =
          new PairedResult.Difference(
              new double[samples], new double[samples], new double[samples]);
      for (int sample = 0; sample < samples; sample++) {
        Estimate sampled = Estimate.of(side.differences, s * samples + sample);
        Estimate estimate = random ? sampled : sampled.exact(paths);
        difference.mean()[sample] = estimate.mean();
        difference.sd()[sample] = estimate.sd();
        difference.standardError()[sample] = estimate.standardError();
      }
      byKey.put(side.series.get(s).key(), difference);
    }
    return Collections.unmodifiableMap(byKey);
  }
}
