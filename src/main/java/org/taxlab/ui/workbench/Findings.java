package org.taxlab.ui.workbench;

import java.util.List;
import java.util.Optional;
import org.taxlab.io.Measures;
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
record Findings(
    Result result, List<SamplePath> paths, Optional<Equilibrium> equilibrium, Reference reference) {

  Scenario scenario() {
    return result.scenario();
  }

  Measures measures() {
    return Measures.of(scenario());
  }

  /** What to show before all else; none without accounts. */
  List<Series> leading() {
    return scenario().accounts() == null
        ? List.of()
        : List.of(indicator(Series.TAX_LOST), indicator(Series.TREASURY));
  }

  Economy economy() {
    return scenario().economy();
  }

  /** The series' value at x*, or NaN. For accounts x* lies centuries off, and is no landmark. */
  double restOf(Series series) {
    return equilibrium
        .filter(rest -> !series.isAccount())
        .map(rest -> rest.value(series.key()))
        .orElse(Double.NaN);
  }

  boolean isComplete() {
    return result.paths() == scenario().run().paths();
  }

  List<Series> indicators() {
    return Series.indicators(scenario());
  }

  /** The first one stands in for an indicator that this scenario lacks. */
  Series indicator(String key) {
    List<Series> all = indicators();
    return all.stream().filter(series -> series.key().equals(key)).findFirst().orElse(all.get(0));
  }

  Series compliantShare() {
    return indicator(Series.COMPLIANT_SHARE);
  }

  /** The finished run of the reference, which is this run while the model is unchanged. */
  Optional<Result> referenceRun() {
    return reference.changes().isEmpty() && isComplete()
        ? Optional.of(result)
        : Optional.ofNullable(reference.result());
  }

  /** The scenario, and its reference if the charts show one. */
  List<Scenario> scenariosDrawn() {
    Result behind = reference.result();
    return behind == null
        ? List.of(scenario())
        : List.of(
            scenario(), behind.scenario().withName(ReferencePlots.NAME).withRun(scenario().run()));
  }

  Findings with(Reference changed) {
    return new Findings(result, paths, equilibrium, changed);
  }
}
