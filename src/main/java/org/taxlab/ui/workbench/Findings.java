package org.taxlab.ui.workbench;

import java.util.List;
import java.util.Optional;
import org.taxlab.model.Economy;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;

/**
 * What the charts are drawn from, during a run or after it.
 *
 * @param paths the ensemble's first few paths; none if there are no events, or too many to draw
 * @param equilibrium empty if the solver found none
 */
record Findings(Result result, List<SamplePath> paths, Optional<Equilibrium> equilibrium) {

  Scenario scenario() {
    return result.scenario();
  }

  Economy economy() {
    return scenario().economy();
  }

  /** The series' value at x*, or NaN. */
  double restOf(Series series) {
    return equilibrium.map(rest -> rest.value(series.key())).orElse(Double.NaN);
  }

  boolean isComplete() {
    return result.paths() == scenario().run().paths();
  }

  Series compliantShare() {
    return Series.indicators(economy()).stream()
        .filter(series -> series.key().equals(Series.COMPLIANT_SHARE))
        .findFirst()
        .orElseThrow();
  }
}
