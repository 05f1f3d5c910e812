package org.taxlab.simulation;

import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;

/** Shorthand for the tests. */
final class Runs {
  private Runs() {}

  static Result of(Scenario scenario) {
    return on(2, scenario);
  }

  static Result on(int threads, Scenario scenario) {
    try (Workers workers = Workers.threads(threads)) {
      return Simulation.run(scenario, workers, ProgressListener.none());
    }
  }

  static SamplePath path(Scenario scenario, int index) {
    return Simulation.path(scenario, index, Workers.serial());
  }

  static Scenario combined(int paths) {
    return PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withPaths(paths));
  }
}
