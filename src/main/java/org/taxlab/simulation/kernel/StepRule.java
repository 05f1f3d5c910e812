package org.taxlab.simulation.kernel;

import java.util.List;
import org.taxlab.model.Method;
import org.taxlab.model.Scenario;

/** The scheme that integrates a scenario's flow, and the longest step that it may take. */
record StepRule(RungeKutta scheme, double maxStep) {

  /** The cheapest rule that keeps the promised accuracy, given where paths must stop anyway. */
  static StepRule choose(
      Scenario scenario, LaneEconomy economy, int outputs, Cancellation cancellation) {
    if (scenario.run().method() == Method.PAPER) {
      return new StepRule(RungeKutta.CONSERVING_EULER, scenario.run().step());
    }
    StepPilot pilot = new StepPilot(scenario, economy, cancellation);
    double horizon = scenario.run().horizon();
    double events = Workload.typicalEvents(scenario);
    StepRule best = new StepRule(RungeKutta.CLASSICAL, pilot.longestStep(RungeKutta.CLASSICAL));
    // Where one order less does not pay, two will not, and their pilot can be saved.
    for (RungeKutta scheme : List.of(RungeKutta.HEUN, RungeKutta.MIDPOINT)) {
      StepRule lower = new StepRule(scheme, pilot.longestStep(scheme));
      if (lower.cost(horizon, outputs, events) > best.cost(horizon, outputs, events)) {
        break;
      }
      best = lower;
    }
    return best;
  }

  /** Evaluations of the flow in a typical path; handling a stop costs about one more. */
  private double cost(double horizon, int outputs, double events) {
    double stops = outputs + events;
    boolean gridIsFiner = horizon / Math.max(1, outputs - 1) <= maxStep;
    double steps = gridIsFiner ? stops : stops / -StrictMath.expm1(-stops * maxStep / horizon);
    return (scheme.order + 1) * steps;
  }
}
