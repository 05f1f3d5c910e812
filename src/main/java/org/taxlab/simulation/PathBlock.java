package org.taxlab.simulation;

import java.util.Arrays;
import org.taxlab.model.Regime;

/**
 * Simulates consecutive paths side by side.
 *
 * <p>Each lane keeps its own clock. In one round every lane steps to whatever comes first for it:
 * its next event, its next output time or the end of the longest step. Lanes thus reach an output
 * time in different rounds, and are gathered in a ring of snapshots until the last has arrived. A
 * lane too far ahead for the ring waits, with steps of 0, and all lanes meet at each reform.
 */
final class PathBlock {

  private final Plan plan;
  private final int lanes;
  private final PathObserver observer;
  private final LaneStepper stepper;
  private final LaneJumps jumps;
  private final LaneSeries series;
  private final SnapshotRing ring;

  private final double[][] x;
  private final PathEvents[] events;
  private final double[] time;
  private final double[] step;
  private final double[] eventTime;
  private final double[] outputTime;
  private final int[] nextOutput;
  private final int[] dueLanes;

  private Regime regime;
  private double[] taxRates = {};
  private double regimeEnd;

  /** The outputs before this index belong to the current regime or an earlier one. */
  private int regimeOutputs;

  private int observedOutputs;
  private int finishedLanes;

  private PathBlock(Plan plan, int firstPath, int lanes, PathObserver observer, SnapshotRing ring) {
    this.ring = ring;
    this.plan = plan;
    this.lanes = lanes;
    this.observer = observer;
    regime = plan.regimes.get(0);
    x = Plan.initialState(plan.scenario, plan.economy, lanes);
    time = Lanes.row(lanes);
    step = Lanes.row(lanes);
    eventTime = Lanes.row(lanes);
    outputTime = Lanes.row(lanes);
    stepper = new LaneStepper(plan.economy, plan.stepRule.scheme(), lanes);
    jumps = new LaneJumps(plan.economy, lanes);
    series = new LaneSeries(plan, lanes);
    events = new PathEvents[lanes];
    Arrays.setAll(events, lane -> new PathEvents(plan, firstPath + lane));
    nextOutput = new int[lanes];
    dueLanes = new int[lanes + 1];
  }

  /** Runs {@code count} paths to the horizon, and returns how well they conserved. */
  static Result.Conservation simulate(
      Plan plan, int firstPath, int count, PathObserver observer, Workers workers) {
    SnapshotRing ring = plan.borrowRing(count);
    PathBlock block = new PathBlock(plan, firstPath, count, observer, ring);
    for (int r = 0; r < plan.regimes.size(); r++) {
      block.enterRegime(r);
      while (!block.regimeIsOver()) {
        workers.checkCancelled();
        block.round();
      }
    }
    plan.returnRing(ring);
    return block.series.conservation();
  }

  PathEvents events(int lane) {
    return events[lane];
  }

  double time(int lane) {
    return time[lane];
  }

  /** Every series of one lane as it stands. Slow; for logging a single path. */
  LaneSeries seriesNow(int lane) {
    Snapshot now = new Snapshot(plan.economy, lanes);
    now.copy(x, lane, events[lane]);
    series.evaluate(now, taxRates);
    return series;
  }

  private void enterRegime(int index) {
    regime = plan.regimes.get(index);
    regimeEnd = Plan.end(plan.scenario, plan.regimes, index);
    taxRates = LaneEconomy.toArray(regime.economy().taxRates());
    // Paths are right-continuous: an output at the time of a reform already shows the new rules.
    boolean last = index == plan.regimes.size() - 1;
    while (regimeOutputs < plan.times.length && (last || plan.times[regimeOutputs] < regimeEnd)) {
      regimeOutputs++;
    }
    finishedLanes = 0;
    for (int lane = 0; lane < lanes; lane++) {
      events[lane].enter(regime, regimeEnd);
      eventTime[lane] = events[lane].dueTime();
      aimAtNextOutput(lane);
    }
  }

  private boolean regimeIsOver() {
    return finishedLanes == lanes && observedOutputs == regimeOutputs;
  }

  private void round() {
    chooseSteps();
    stepper.advance(x, taxRates, step, lanes);
    fireEvents();
    gatherOutputs();
    observeCompleteOutputs();
  }

  private void chooseSteps() {
    double maxStep = plan.stepRule.maxStep();
    for (int i = 0; i < lanes; i++) {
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
    for (int k = 0; k < due; k++) {
      int lane = dueLanes[k];
      PathEvents path = events[lane];
      observer.beforeEvent(this, lane);
      EventKind kind = path.dueKind();
      jumps.set(lane, kind, path.fire(x, lane));
      eventTime[lane] = path.dueTime();
    }
    jumps.apply(x, regime.audit(), lanes);
    for (int k = 0; k < due; k++) {
      observer.afterEvent(this, dueLanes[k]);
    }
  }

  private void gatherOutputs() {
    int due = findLanesAt(outputTime);
    finishedLanes = 0;
    for (int k = 0; k < due; k++) {
      int lane = dueLanes[k];
      int output = nextOutput[lane];
      if (output == regimeOutputs) {
        finishedLanes++;
      } else if (output < observedOutputs + SnapshotRing.SIZE) {
        ring.at(output).copy(x, lane, events[lane]);
        nextOutput[lane]++;
        aimAtNextOutput(lane);
      }
    }
  }

  private void aimAtNextOutput(int lane) {
    outputTime[lane] = nextOutput[lane] < regimeOutputs ? plan.times[nextOutput[lane]] : regimeEnd;
  }

  private void observeCompleteOutputs() {
    while (observedOutputs < regimeOutputs && ring.at(observedOutputs).arrived == lanes) {
      series.evaluate(ring.at(observedOutputs), taxRates);
      observer.atTime(observedOutputs, series);
      ring.release(observedOutputs++);
    }
  }

  /** Lists in {@link #dueLanes} the lanes that have reached their time. */
  private int findLanesAt(double[] dueTimes) {
    int found = 0;
    for (int lane = 0; lane < lanes; lane++) {
      // Which lanes are due is a coin toss, so a branch would be mispredicted half of the time.
      // No lane is past its time, so the sign of the difference says whether it is still early.
      dueLanes[found] = lane;
      found += 1 - (int) (Double.doubleToRawLongBits(time[lane] - dueTimes[lane]) >>> 63);
    }
    return found;
  }
}
