package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Shorthand for tests that compare scenarios. */
public final class Compared {
  /** The paper's combined example with few paths. */
  public static final Scenario SMALL =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withPaths(300));

  private Compared() {}

  public static Comparison comparison(Scenario baseline, Scenario... reforms) {
    return new Comparison("Test", "", baseline, List.of(reforms));
  }

  public static ComparisonResult run(Scenario baseline, Scenario... reforms) {
    return run(comparison(baseline, reforms));
  }

  public static ComparisonResult run(Comparison comparison) {
    return ComparisonResult.run(
        comparison, Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }

  public static Scenario withIntensity(Scenario scenario, double intensity) {
    return scenario.withAudit(requireNonNull(scenario.audit()).withIntensity(intensity));
  }

  public static Series series(String key) {
    return Series.named(PaperExample.ECONOMY, "series", key);
  }
}
