package org.taxlab.analysis.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.taxlab.analysis.law.NarrowChain;
import org.taxlab.analysis.law.ShareGrid;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/**
 * The likelihood of a history, over the unit cube of the searched ranges and of an unknown noise.
 */
final class Likelihood implements ToDoubleFunction<double[]> {
  private final HistoryFit fit;
  private final int cells;
  private final Workers workers;
  private final double[] readings;
  private final ShareGrid grid;
  private final boolean ratesOnly;

  Likelihood(HistoryFit fit, int cells, Workers workers) {
    this.fit = fit;
    this.cells = cells;
    this.workers = workers;
    grid = new ShareGrid(cells, 0, List.of());
    readings = grid.each(fit.gauge()::reading);
    ratesOnly =
        fit.unknowns().ranges().stream().allMatch(range -> range.path().endsWith(".intensity"));
  }

  @Override
  public double applyAsDouble(double[] unit) {
    workers.checkCancelled();
    try {
      return filter(unit).logLikelihood(fit.history(), null);
    } catch (InvalidInputException noScenario) {
      // Such as a jump whose least size lies above its greatest.
      return Double.NEGATIVE_INFINITY;
    }
  }

  ShareFilter filter(double[] unit) {
    Scenario scenario = fit.unknowns().set(fit.past(), fit.unknowns().values(unit));
    ShareRules rules = ShareRules.of(scenario.regimes().get(0), scenario.initial());
    // A grid keeps the jumps of every size that it has seen.
    ShareGrid nodes = ratesOnly ? grid : new ShareGrid(cells, 0, List.of());
    return new ShareFilter(new NarrowChain(nodes, rules), readings, fit.noise(unit), workers);
  }
}
