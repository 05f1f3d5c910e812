package org.taxlab.simulation;

import java.util.function.BiConsumer;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;

/** The division of an ensemble's paths into blocks, which are the slices that workers share. */
record BlockSchedule(int paths, int width) {

  /** Simulates the paths from {@code first}, and returns what it learned from them. */
  @FunctionalInterface
  interface Task<T> {
    T simulate(int first, int count);
  }

  static BlockSchedule of(RunPlan plan) {
    return new BlockSchedule(Workload.distinctPaths(plan.scenario), plan.blockWidth);
  }

  /** Hands each block's outcome, in order, to {@code merge} with the number of paths now done. */
  <T> void run(Workers workers, Task<T> task, BiConsumer<T, Integer> merge) {
    record Finished<T>(T outcome, int pathsDone) {}
    workers.run(
        (paths + width - 1) / width,
        block -> {
          int first = block * width;
          int count = Math.min(width, paths - first);
          return new Finished<>(task.simulate(first, count), first + count);
        },
        finished -> merge.accept(finished.outcome(), finished.pathsDone()));
  }
}
