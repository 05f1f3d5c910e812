package org.taxlab.simulation;

import java.util.Arrays;
import java.util.Collections;
import org.taxlab.model.Regime;

/**
 * Simulates consecutive paths side by side.
 *
 * <p>Each lane keeps its own clock. In one round every lane steps to whatever comes first for it:
 * its next event, its next output time or the end of the longest step. Lanes thus reach an output
 * time in different rounds, and are gathered in a ring of snapshots until the last has arrived. A
 * lane too far ahead for the ring waits, with steps of 0. All lanes meet at each reform, and those
 * that are there already are moved behind the active ones, where they cost nothing.
 */
final class PathBlock {
  private final Plan plan;
  private final Workspace space;
  private final PathObserver observer;
  private final int lanes;

  // One entry for each lane; swapLanes moves them together.
  private final double[][] x;
  private final int[] path;
  private final PathEvents[] events;
  private final double[] time;
  private final double[] eventTime;
  private final double[] outputTime;
  private final int[] nextOutput;

  private final double[] step;
  private final int[] dueLanes;
  private final int[] lanesByKind;

  private EventRules rules;
  private double[] taxRates = {};
  private double regimeEnd;

  /** The outputs before this index belong to the current regime or an earlier one. */
  private int regimeOutputs;

  private int observedOutputs;

  /** The lanes before this one have not reached the end of the regime. */
  private int active;

  private PathBlock(Plan plan, int firstPath, Workspace space, PathObserver observer) {
    this.plan = plan;
    this.space = space;
    this.observer = observer;
    lanes = space.lanes;
    rules = new EventRules(plan.regimes.get(0));
    x = Plan.start(plan.scenario, plan.economy, space.x);
    path = new int[lanes];
    Arrays.setAll(path, lane -> lane);
    events = new PathEvents[lanes];
    Arrays.setAll(events, lane -> new PathEvents(plan, firstPath + lane, rules));
    time = Lanes.row(lanes);
    eventTime = Lanes.row(lanes);
    outputTime = Lanes.row(lanes);
    nextOutput = new int[lanes];
    step = space.stepper.newSteps();
    dueLanes = new int[lanes];
    lanesByKind = new int[lanes];
  }

  /** Runs {@code count} paths to the horizon, and returns how well they conserved. */
  static Result.Conservation simulate(
      Plan plan, int firstPath, int count, PathObserver observer, Workers workers) {
    Workspace space = plan.borrowWorkspace(count);
    PathBlock block = new PathBlock(plan, firstPath, space, observer);
    for (int r = 0; r < plan.regimes.size(); r++) {
      block.enterRegime(r);
      while (block.active > 0) {
        workers.checkCancelled();
        block.round();
      }
    }
    Result.Conservation conservation = space.series.takeConservation();
    plan.returnWorkspace(space);
    return conservation;
  }

  /** Which path is in the lane, counted from the block's first. */
  int path(int lane) {
    return path[lane];
  }

  PathEvents events(int lane) {
    return events[lane];
  }

  double time(int lane) {
    return time[lane];
  }

  /** Every series of one lane as it stands, at position 0. Slow; for logging a single path. */
  LaneSeries seriesNow(int lane) {
    Snapshot now = new Snapshot(plan.economy, lanes);
    now.add(path[lane], x, lane, events[lane]);
    space.series.evaluate(now, taxRates);
    return space.series;
  }

  private void enterRegime(int index) {
    Regime regime = plan.regimes.get(index);
    rules = new EventRules(regime);
    regimeEnd = Plan.end(plan.scenario, plan.regimes, index);
    taxRates = LaneEconomy.toArray(regime.economy().taxRates());
    // Paths are right-continuous: an output at the time of a reform already shows the new rules.
    boolean last = index == plan.regimes.size() - 1;
    while (regimeOutputs < plan.times.length && (last || plan.times[regimeOutputs] < regimeEnd)) {
      regimeOutputs++;
    }
    active = lanes;
    for (int lane = 0; lane < lanes; lane++) {
      events[lane].enter(rules, regime.start(), regimeEnd);
      eventTime[lane] = events[lane].dueTime();
      aimAtNextOutput(lane);
    }
  }

  private void round() {
    chooseSteps(active);
    space.stepper.advance(x, taxRates, step, active);
    fireEvents();
    gatherOutputs();
    observeCompleteOutputs();
  }

  private void chooseSteps(int count) {
    double maxStep = plan.stepRule.maxStep();
    for (int i = 0; i < count; i++) {
      double now = time[i];
      double target = Math.min(Math.min(eventTime[i], outputTime[i]), now + maxStep);
      step[i] = target - now;
      time[i] = target;
    }
  }

  private void fireEvents() {
    int due = findLanesAt(eventTime);
    if (due == 0) {
      return;
    }
    sortByKind(due);
    for (int k = 0; k < due; k++) {
      int lane = lanesByKind[k];
      PathEvents own = events[lane];
      observer.beforeEvent(this, lane);
      EventKind kind = own.dueKind();
      space.jumps.set(lane, kind, own.fire(x, lane));
      eventTime[lane] = own.dueTime();
    }
    space.jumps.apply(x, rules.audit, active);
    for (int k = 0; k < due; k++) {
      observer.afterEvent(this, dueLanes[k]);
    }
  }

  /** Puts audits first, so that the processor can predict which kind of event comes next. */
  private void sortByKind(int due) {
    int front = 0;
    int back = due - 1;
    for (int k = 0; k < due; k++) {
      int lane = dueLanes[k];
      int audits = events[lane].auditsDue();
      lanesByKind[front] = lane;
      lanesByKind[back] = lane;
      front += audits;
      back -= 1 - audits;
    }
  }

  private void gatherOutputs() {
    // Downward, so that a finished lane changes places only with one that has had its turn.
    for (int k = findLanesAt(outputTime) - 1; k >= 0; k--) {
      int lane = dueLanes[k];
      int output = nextOutput[lane];
      if (output == regimeOutputs) {
        swapLanes(lane, --active);
        step[active] = 0;
      } else if (output < observedOutputs + SnapshotRing.SIZE) {
        space.ring.at(output).add(path[lane], x, lane, events[lane]);
        nextOutput[lane]++;
        aimAtNextOutput(lane);
      }
    }
  }

  private void aimAtNextOutput(int lane) {
    outputTime[lane] = nextOutput[lane] < regimeOutputs ? plan.times[nextOutput[lane]] : regimeEnd;
  }

  private void observeCompleteOutputs() {
    while (observedOutputs < regimeOutputs && space.ring.at(observedOutputs).size() == lanes) {
      space.series.evaluate(space.ring.at(observedOutputs), taxRates);
      observer.atTime(observedOutputs, space.series);
      space.ring.release(observedOutputs++);
    }
  }

  /** Lists in {@link #dueLanes} the lanes that have reached their time. */
  private int findLanesAt(double[] dueTimes) {
    int found = 0;
    for (int lane = 0; lane < active; lane++) {
      dueLanes[found] = lane;
      found += 1 - Lanes.isBelow(time[lane], dueTimes[lane]);
    }
    return found;
  }

  private void swapLanes(int one, int other) {
    for (double[] row : x) {
      Lanes.swap(row, one, other);
    }
    Lanes.swap(path, one, other);
    Collections.swap(Arrays.asList(events), one, other);
    Lanes.swap(time, one, other);
    Lanes.swap(eventTime, one, other);
    Lanes.swap(outputTime, one, other);
    Lanes.swap(nextOutput, one, other);
  }
}
