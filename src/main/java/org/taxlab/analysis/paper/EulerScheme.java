package org.taxlab.analysis.paper;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;

/**
 * Three ways to step the flow with Euler's method. The paper's equation loses {@code x·Σx} from
 * each group. Writing {@code x} for that, as Σx = 1 invites, gives {@code d(Σx)/dt = (Σx)² − Σx},
 * under which rounding error in the total grows like {@code e^t}.
 */
public enum EulerScheme {
  /** Plain Euler on the equation as printed. */
  AS_PRINTED,
  /** Plain Euler with the simplified loss term. */
  SIMPLIFIED,
  /** The simplified loss term, with the state divided by its total after each step. */
  CONSERVING;

  /** The state at time 0 and after each step. It ends early once the total is off by a half. */
  public List<Matrix> solve(Scenario scenario, double step) {
    Flow flow = new Flow(scenario.economy());
    long steps = Math.round(scenario.run().horizon() / step);
    Matrix state = scenario.initial();
    List<Matrix> states = new ArrayList<>(List.of(state));
    while (states.size() <= steps && Math.abs(state.sum() - 1) < 0.5) {
      state = advance(flow, state, step);
      states.add(state);
    }
    return List.copyOf(states);
  }

  private Matrix advance(Flow flow, Matrix state, double step) {
    double total = state.sum();
    double[][] x = state.toArray();
    double[][] change = flow.derivative(x);
    for (int j = 0; j < x.length; j++) {
      for (int a = 0; a < x[j].length; a++) {
        double printedLoss = x[j][a] * total;
        double gain = change[j][a] + printedLoss;
        x[j][a] += step * (gain - (this == AS_PRINTED ? printedLoss : x[j][a]));
      }
    }
    Matrix next = Matrix.of(x);
    return this == CONSERVING ? next.times(1 / next.sum()) : next;
  }
}
