package org.taxlab.simulation.kernel;

import java.util.Arrays;
import org.taxlab.model.Regime;

/**
 * Simulates consecutive paths side by side.
 *
 * <p>All paths meet at each output time and each reform. In between, each keeps its own clock: in
 * one round it steps to its next event, to the meeting or as far as a step may go, whichever comes
 * first. Paths that have arrived are moved behind the active lanes, where they cost nothing.
 */
public final class PathBlock {
  private final RunPlan plan;
  private final BlockWorkspace space;
  private final LaneState state;
  private final PathObserver observer;
  private final Cancellation cancellation;
  private final int lanes;

  private final int[] dueLanes;

  private double[] taxRates = {};
  private double lastMeeting;
  private int nextOutput;

  private PathBlock(
      RunPlan plan,
      int firstPath,
      BlockWorkspace space,
      PathObserver observer,
      Cancellation cancellation) {
    this.plan = plan;
    this.space = space;
    this.observer = observer;
    this.cancellation = cancellation;
    lanes = space.lanes;
    state = space.state;
    state.start(firstPath);
    if (space.accounts != null) {
      space.accounts.start();
    }
    dueLanes = new int[lanes];
  }

  /** Runs {@code count} paths to the horizon, and returns how well they conserved. */
  public static Drift simulate(
      RunPlan plan, int firstPath, int count, PathObserver observer, Cancellation cancellation) {
    BlockWorkspace space = plan.borrowWorkspace(count);
    PathBlock block = new PathBlock(plan, firstPath, space, observer, cancellation);
    for (int r = 0; r < plan.regimes.size(); r++) {
      block.passThroughRegime(r);
    }
    Drift drift = space.series.takeDrift();
    plan.returnWorkspace(space);
    return drift;
  }

  /** Which path is in the lane, counted from the block's first. */
  public int path(int lane) {
    return state.path[lane];
  }

  public PathEvents events(int lane) {
    return state.events(lane);
  }

  public double time(int lane) {
    return state.time[lane];
  }

  /** Every series of every lane as it stands. */
  public LaneSeries series() {
    state.tally();
    space.series.evaluate(taxRates);
    return space.series;
  }

  private void passThroughRegime(int index) {
    Regime regime = plan.regimes.get(index);
    double end = RunPlan.end(plan.scenario, plan.regimes, index);
    EventRules rules = plan.eventRules.get(index);
    taxRates = LaneEconomy.toArray(regime.economy().taxRates());
    for (int lane = 0; lane < lanes; lane++) {
      events(lane).enter(rules, regime.start(), end);
      state.eventTime[lane] = events(lane).dueTime();
    }
    // Paths are right-continuous: an output at the time of a reform already shows the new rules.
    boolean last = index == plan.regimes.size() - 1;
    while (nextOutput < plan.times.length && (last || plan.times[nextOutput] < end)) {
      meetAt(plan.times[nextOutput], rules);
      observer.atTime(nextOutput++, series());
    }
    meetAt(end, rules);
  }

  private void meetAt(double meeting, EventRules rules) {
    int active = meeting > lastMeeting ? lanes : 0;
    while (active > 0) {
      cancellation.check();
      chooseSteps(meeting, active);
      if (space.accounts == null) {
        space.stepper.advance(state.x, taxRates, active);
      } else {
        space.accounts.advance(space.stepper, taxRates, active);
      }
      active = space.sorter.setAside(meeting, active);
      fireEvents(rules, active);
    }
    lastMeeting = meeting;
  }

  private void chooseSteps(double meeting, int active) {
    double maxStep = plan.stepRule.maxStep();
    double[] step = space.stepper.step;
    double[] time = state.time;
    double[] eventTime = state.eventTime;
    for (int i = 0; i < active; i++) {
      double now = time[i];
      double target = Math.min(Math.min(eventTime[i], meeting), now + maxStep);
      step[i] = target - now;
      time[i] = target;
    }
  }

  private void fireEvents(EventRules rules, int active) {
    int due = findDueLanes(active);
    if (due == 0) {
      return;
    }
    if (observer instanceof EventObserver watching) {
      Arrays.stream(dueLanes, 0, due).forEach(lane -> watching.beforeEvent(this, lane));
      fire(rules, due, active);
      Arrays.stream(dueLanes, 0, due).forEach(lane -> watching.afterEvent(this, lane));
    } else {
      fire(rules, due, active);
    }
  }

  private void fire(EventRules rules, int due, int active) {
    noteJumps(rules, due);
    scheduleNext(due);
    space.jumps.apply(state.x, rules.audit, active);
  }

  private void noteJumps(EventRules rules, int due) {
    LaneAccounts accounts = space.accounts;
    for (int k = 0; k < due; k++) {
      int lane = dueLanes[k];
      PathEvents events = events(lane);
      double spent = events.auditCost();
      double size = events.fire(state.x, lane);
      space.jumps.set(lane, events.auditsDue(), size);
      if (accounts != null && events.auditsDue() == 1) {
        accounts.audit(lane, rules.audit, size, events.auditCost() - spent, taxRates);
      }
    }
  }

  /** A loop of its own, so that the processor overlaps more of these long chains of arithmetic. */
  private void scheduleNext(int due) {
    for (int k = 0; k < due; k++) {
      state.eventTime[dueLanes[k]] = events(dueLanes[k]).scheduleNext();
    }
  }

  private int findDueLanes(int active) {
    int found = 0;
    for (int lane = 0; lane < active; lane++) {
      dueLanes[found] = lane;
      found += 1 - Lanes.isBelow(state.time[lane], state.eventTime[lane]);
    }
    return found;
  }
}
