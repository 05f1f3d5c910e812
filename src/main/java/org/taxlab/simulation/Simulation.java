package org.taxlab.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;

/** Simulates a scenario. Check the {@link Budget} first: nothing here limits the work. */
public final class Simulation {
  /** Changes whenever a scenario would give other numbers, even in the last digit. */
  public static final String ENGINE_VERSION = "1.1";

  private static final int SKETCH_PATHS = 128;

  /** With its setup and summary, a sketch takes as long as so many paths of a run. */
  private static final int SKETCH_COST = 3 * SKETCH_PATHS;

  private Simulation() {}

  /** The statistics of all paths, the same to the last bit on any workers. */
  public static Result run(Scenario scenario, Workers workers, ProgressListener<Result> progress) {
    RunPlan plan = RunPlan.forResult(scenario, 0, workers::checkCancelled);
    Ensemble ensemble = new Ensemble(plan, Workload.seriesCount(scenario), workers);
    BlockSchedule blocks = BlockSchedule.of(plan);
    int paths = scenario.run().paths();
    blocks.run(
        workers,
        (first, count) ->
            ensemble.observe(
                observer ->
                    PathBlock.simulate(plan, first, count, observer, workers::checkCancelled)),
        (share, done) -> {
          ensemble.merge(share);
          progress.report(
              (double) done / blocks.paths(),
              () -> ensemble.result(done == blocks.paths() ? paths : done));
        });
    return ensemble.result(paths);
  }

  /** Reports the first few paths alone, if that comes cheaper than a run's first report. */
  @Internal
  public static void sketch(Scenario scenario, Workers workers, ProgressListener<Result> progress) {
    RunPlan plan = RunPlan.forResult(scenario, 0, workers::checkCancelled);
    BlockSchedule blocks = BlockSchedule.of(plan);
    if (blocks.width() <= SKETCH_COST || blocks.paths() <= blocks.width()) {
      return;
    }
    workers.run(
        1,
        only -> {
          Ensemble few = new Ensemble(plan, Workload.seriesCount(scenario), workers.inline());
          few.merge(
              few.observe(
                  observer ->
                      PathBlock.simulate(
                          plan, 0, SKETCH_PATHS, observer, workers::checkCancelled)));
          return few.result(SKETCH_PATHS);
        },
        sketch -> progress.report((double) SKETCH_COST / blocks.paths(), () -> sketch));
  }

  /**
   * Replays the path with this index, counted from 0, on the calling thread. The index may lie
   * beyond the scenario's number of paths, since no path depends on that.
   */
  public static SamplePath path(Scenario scenario, int index, Workers workers) {
    if (index < 0 || index >= Quantity.PATHS.max()) {
      int last = (int) Quantity.PATHS.max() - 1;
      throw new InvalidInputException(new Problem("index", index, "must be between 0 and " + last));
    }
    return replay(scenario, index, 1, workers).toSamplePath(0);
  }

  /** Replays the first few paths side by side, for little more than the cost of one. */
  @Internal
  public static List<SamplePath> firstPaths(Scenario scenario, int count, Workers workers) {
    PathLog log = replay(scenario, 0, count, workers);
    return IntStream.range(0, count).mapToObj(log::toSamplePath).toList();
  }

  private static PathLog replay(Scenario scenario, int first, int count, Workers workers) {
    RunPlan plan = RunPlan.forResult(scenario, 0, workers::checkCancelled);
    return PathLog.of(plan, Workload.seriesCount(scenario), first, count, workers);
  }
}
