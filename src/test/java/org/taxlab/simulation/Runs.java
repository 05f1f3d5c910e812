package org.taxlab.simulation;

import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.kernel.Drift;
import org.taxlab.simulation.kernel.PathObserver;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;

/** Shorthand for the tests. */
public final class Runs {
  private Runs() {}

  static Result of(Scenario scenario) {
    return on(2, scenario);
  }

  static Result on(int threads, Scenario scenario) {
    try (Workers workers = Workers.threads(threads)) {
      return Simulation.run(scenario, workers, ProgressListener.none());
    }
  }

  /** Another way to simulate a block of paths. */
  public interface BlockSimulator {
    Drift simulate(int first, int count, PathObserver observer);
  }

  /** The engine's statistics of paths that were simulated elsewhere. */
  public static Result ofBlocks(RunPlan plan, BlockSimulator simulator) {
    Ensemble ensemble = new Ensemble(plan, Workload.seriesCount(plan.scenario), Workers.serial());
    BlockSchedule.of(plan)
        .run(
            Workers.serial(),
            (first, count) ->
                ensemble.observe(observer -> simulator.simulate(first, count, observer)),
            (block, done) -> ensemble.merge(block));
    return ensemble.result(plan.scenario.run().paths());
  }

  static SamplePath path(Scenario scenario, int index) {
    return Simulation.path(scenario, index, Workers.serial());
  }

  static Scenario combined(int paths) {
    return PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withPaths(paths));
  }
}
