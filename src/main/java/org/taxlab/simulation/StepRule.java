package org.taxlab.simulation;

import java.util.Arrays;
import java.util.Comparator;
import org.taxlab.model.Method;
import org.taxlab.model.Scenario;

/** The scheme that integrates a scenario's flow, and the longest step that it may take. */
record StepRule(Scheme scheme, double maxStep) {

  /** The cheapest rule that keeps the promised accuracy, given where paths must stop anyway. */
  static StepRule choose(Scenario scenario, LaneEconomy economy, int outputs, Workers workers) {
    if (scenario.run().method() == Method.PAPER) {
      return new StepRule(Scheme.CONSERVING_EULER, scenario.run().step());
    }
    StepPilot pilot = new StepPilot(scenario, economy, workers);
    double horizon = scenario.run().horizon();
    double events = Workload.typicalEvents(scenario);
    return Arrays.stream(Scheme.values())
        .filter(scheme -> scheme != Scheme.CONSERVING_EULER)
        .map(scheme -> new StepRule(scheme, pilot.longestStep(scheme)))
        .min(Comparator.comparingDouble(rule -> rule.cost(horizon, outputs, events)))
        .orElseThrow();
  }

  /** Evaluations of the flow in a typical path; handling a stop costs about one more. */
  private double cost(double horizon, int outputs, double events) {
    double stops = outputs + events;
    boolean gridIsFiner = horizon / Math.max(1, outputs - 1) <= maxStep;
    double steps = gridIsFiner ? stops : stops / -StrictMath.expm1(-stops * maxStep / horizon);
    return (scheme.order + 1) * steps;
  }
}
