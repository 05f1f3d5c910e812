package org.taxlab.simulation.kernel;

import java.util.List;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Method;
import org.taxlab.model.PaymentMatrix;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * What a scenario will cost, estimated without simulating anything. A unit of work is roughly a
 * nanosecond of one core.
 */
public final class Workload {
  /** Narrow blocks and the step pilot make even one path cost about as much as this many. */
  private static final int OVERHEAD_IN_PATHS = 200;

  private static final double PER_ROW_AND_STAGE = 0.3;
  private static final double PER_OUTPUT_VALUE = 2;
  private static final double PER_CANDIDATE = 15;
  private static final double WITH_ACCOUNTS = 1.23;

  /** A typical step, as a share of the shortest time that anyone stays in a class. */
  private static final double TYPICAL_STEP = 0.1;

  private Workload() {}

  public static double ofPaths(Scenario scenario, int paths, int outputs, double candidateRate) {
    return ofPaths(paths, ofOnePathInAll(scenario, outputs, candidateRate));
  }

  /**
   * With the accounts, which {@link #ofOnePath} leaves out so that they change no block's width.
   */
  public static double ofOnePathInAll(Scenario scenario, int outputs, double candidateRate) {
    double factor = scenario.accounts() == null ? 1 : WITH_ACCOUNTS;
    return factor * ofOnePath(scenario, outputs, candidateRate);
  }

  public static double ofPaths(int paths, double onePath) {
    return (paths + (double) OVERHEAD_IN_PATHS) * onePath;
  }

  public static double ofOnePath(Scenario scenario, int outputs, double candidateRate) {
    Economy economy = scenario.economy();
    double horizon = scenario.run().horizon();
    boolean euler = scenario.run().method() == Method.PAPER;
    double step = euler ? scenario.run().step() : TYPICAL_STEP / new Flow(economy).turnoverBound();
    double events = mostEvents(scenario);
    double steps = events + Math.max(outputs, horizon / step) + scenario.changes().size();
    int n = economy.classes();
    double payments = PaymentMatrix.rowScales(economy).isPresent() ? 3 * n : n * (3 + n / 2.0);
    double rows = n * economy.sectors() + payments;
    return steps * (euler ? 2 : 5) * rows * PER_ROW_AND_STAGE
        + (double) outputs * seriesCount(scenario) * PER_OUTPUT_VALUE
        + Math.max(events, candidateRate * horizon) * PER_CANDIDATE;
  }

  /** Without events all paths are the same, and one stands for them all. */
  public static int distinctPaths(Scenario scenario) {
    return scenario.hasEvents() ? scenario.run().paths() : 1;
  }

  public static int seriesCount(Scenario scenario) {
    Economy economy = scenario.economy();
    return economy.classes() * economy.sectors() + Series.indicators(scenario).size();
  }

  /** A bound on the expected number of events in one path. */
  public static double mostEvents(Scenario scenario) {
    return events(scenario, 1);
  }

  /**
   * The expected number of events in one path while half of the people comply, or more under a
   * curve.
   */
  static double typicalEvents(Scenario scenario) {
    return events(scenario, 0.5);
  }

  private static double events(Scenario scenario, double exposedShare) {
    List<Regime> regimes = scenario.regimes();
    double events = 0;
    for (int r = 0; r < regimes.size(); r++) {
      Regime regime = regimes.get(r);
      double rate = new EventRules(regime).peakRate(exposedShare);
      events += rate * (RunPlan.end(scenario, regimes, r) - regime.start());
    }
    return events;
  }
}
