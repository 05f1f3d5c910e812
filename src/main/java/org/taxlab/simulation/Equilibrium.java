package org.taxlab.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Internal;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.EquilibriumSolver;

/**
 * The state x* at which the flow comes to rest. Of its many fixed points, this is the one with the
 * starting state's sector totals and mean income.
 *
 * @param indicators those that depend on the state alone, by series key; NaN where undefined
 */
public record Equilibrium(Matrix state, Map<String, Double> indicators) {

  public Equilibrium {
    indicators = Collections.unmodifiableMap(new LinkedHashMap<>(indicators));
  }

  /** The equilibrium with no events and no reforms. */
  public static Equilibrium of(Scenario scenario) {
    Matrix state = new EquilibriumSolver(scenario.economy(), scenario.initial()).solve();
    return new Equilibrium(state, indicators(scenario, state));
  }

  /** Those of any state, with the yearly accounts if the scenario keeps them. */
  @Internal
  public static Map<String, Double> indicators(Scenario scenario, Matrix state) {
    Map<String, Double> indicators = new Flow(scenario.economy()).indicators(state);
    if (scenario.accounts() != null) {
      indicators.putAll(scenario.accounts().yearly(scenario.economy(), state));
    }
    return indicators;
  }

  public static Equilibrium of(Economy economy, Matrix start) {
    Matrix state = new EquilibriumSolver(economy, start).solve();
    return new Equilibrium(state, new Flow(economy).indicators(state));
  }

  /** The value of a group or an indicator; NaN for one that has none here, such as a count. */
  public double value(String key) {
    for (int j = 0; j < state.rows(); j++) {
      for (int a = 0; a < state.columns(); a++) {
        if (key.equals(Series.groupKey(j, a))) {
          return state.get(j, a);
        }
      }
    }
    return indicators.getOrDefault(key, Double.NaN);
  }
}
