package org.taxlab.analysis.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.taxlab.analysis.Interval;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/**
 * Whether densities have stopped changing and have forgotten where they started.
 *
 * @param starts a result for each initial state that has been run so far
 * @param repeats the first of them run again with other seeds, to measure sampling noise; empty
 *     until the study is complete
 */
public record Stationarity(Equilibrium equilibrium, List<Result> starts, List<Result> repeats) {

  public static final int REPEATS = 10;

  public Stationarity {
    starts = List.copyOf(starts);
    repeats = List.copyOf(repeats);
  }

  /**
   * Runs every start, streaming its densities, and then the repeats.
   *
   * @param scenarios alike but for their initial states and seeds, with the horizon as the last of
   *     at least two density times. Shared seeds would give them the same luck, and so bring their
   *     densities closer than chance does.
   */
  public static Stationarity study(
      List<Scenario> scenarios, Workers workers, ProgressListener<Stationarity> progress) {
    Scenario first = scenarios.get(0);
    Equilibrium equilibrium = Equilibrium.of(first);
    double runs = scenarios.size() + REPEATS;
    List<Result> starts = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      ProgressListener<Result> streaming =
          (fraction, partial) ->
              progress.report(
                  (starts.size() + fraction) / runs,
                  () -> new Stationarity(equilibrium, followedBy(starts, partial), List.of()));
      starts.add(Simulation.run(scenario, workers, streaming));
    }

    long lastSeed = scenarios.stream().mapToLong(s -> s.run().seed()).max().orElseThrow();
    RunSettings endOnly = first.run().withSamples(2).withDensityTimes(List.of());
    Stationarity withoutNoise = new Stationarity(equilibrium, starts, List.of());
    List<Result> repeats = new ArrayList<>();
    while (repeats.size() < REPEATS) {
      progress.report((starts.size() + repeats.size()) / runs, () -> withoutNoise);
      Scenario repeat = first.withRun(endOnly.withSeed(lastSeed + 1 + repeats.size()));
      repeats.add(Simulation.run(repeat, workers, ProgressListener.none()));
    }
    return new Stationarity(equilibrium, starts, repeats);
  }

  /** The distance between two of a start's densities, given by their positions in time. */
  public double distanceOverTime(int start, String key, int earlier, int later) {
    List<Result.Density> densities = starts.get(start).densitiesOf(key);
    return DensityDistance.between(densities.get(earlier), densities.get(later));
  }

  /** The distance between the final densities from two starts. */
  public double distanceBetweenStarts(int one, int other, String key) {
    return DensityDistance.between(last(starts.get(one), key), last(starts.get(other), key));
  }

  public DensityDistance.Noise noise(String key) {
    return DensityDistance.Noise.among(repeats.stream().map(run -> last(run, key)).toList());
  }

  /** The 95% interval of the final mean minus x*. */
  public Interval shift(int start, String key) {
    Result result = starts.get(start);
    int end = result.times().length - 1;
    double shift = result.summary(key).mean()[end] - equilibrium.value(key);
    double standardError = result.summary(key).sd()[end] / Math.sqrt(result.paths());
    double reach = Interval.standardErrors(result.paths()) * standardError;
    return new Interval(shift - reach, shift + reach);
  }

  /** The flow's own final value minus x*: the part of a shift that needs no events. */
  public double flowShift(int start, String key) {
    double[] flow = starts.get(start).summary(key).deterministic();
    return flow[flow.length - 1] - equilibrium.value(key);
  }

  private static Result.Density last(Result result, String key) {
    List<Result.Density> densities = result.densitiesOf(key);
    return densities.get(densities.size() - 1);
  }

  private static List<Result> followedBy(List<Result> finished, Supplier<Result> partial) {
    List<Result> all = new ArrayList<>(finished);
    all.add(partial.get());
    return all;
  }
}
