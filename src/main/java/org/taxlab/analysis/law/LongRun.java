package org.taxlab.analysis.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/**
 * Where the compliant share spends its time once every reform has begun or ended, on one grid.
 *
 * @param switches between neighbouring stable states, up and then down for each pair
 */
public record LongRun(int cells, ShareDistribution distribution, List<Switch> switches) {

  /** The most rates that the solver may hold: 32 MB. */
  static final double MOST_RATES = 4e6;

  /**
   * A passage from one stable state to another.
   *
   * @param meanTime until the share first gets there; infinite if it may never
   */
  public record Switch(double from, double to, double meanTime) {}

  static LongRun of(Scenario scenario, Landscape landscape, int cells, Workers workers) {
    double start = scenario.initial().columnSum(0);
    List<Regime> regimes = scenario.allRegimes();
    List<ShareRules> rules =
        regimes.stream().map(regime -> ShareRules.of(regime, scenario.initial())).toList();
    ShareGrid grid = new ShareGrid(cells, start, rules);
    // Where a chain can get stuck, the long run depends on what the reforms have left.
    double[] mass = grid.certainly(start);
    boolean untouched = landscape.rules().movingRate(start) == 0;
    for (int i = 0; i + 1 < regimes.size() && canStick(landscape); i++) {
      mass =
          new ShareChain(grid, rules.get(i))
              .advance(mass, regimes.get(i + 1).start() - regimes.get(i).start(), workers)
              .mass();
    }
    ShareChain chain = new ShareChain(grid, landscape.rules());
    double[] occupation = new StoppedChain(chain, node -> false, workers).occupation(mass);
    List<Switch> switches = new ArrayList<>();
    List<Double> states = landscape.stableStates();
    for (int i = 0; i + 1 < states.size(); i++) {
      switches.add(passage(chain, states.get(i), states.get(i + 1), workers));
      switches.add(passage(chain, states.get(i + 1), states.get(i), workers));
    }
    return new LongRun(
        cells, new ShareDistribution(grid, occupation, start, untouched ? 1 : 0), switches);
  }

  /** In the units of a {@link Budget}; infinite if the solver would hold too much. */
  static double work(Scenario scenario, Landscape landscape, int cells) {
    ShareRules rules = landscape.rules();
    double up = 2 + cells * rules.reach() * ShareRules.largest(rules.audit().effectiveness());
    double down = 2 + cells * ShareRules.largest(rules.imitation().strength());
    double solving = cells * up * down / 4 * (2 * landscape.stableStates().size() + 1);
    double reforms = 0;
    List<Regime> regimes = scenario.allRegimes();
    for (int i = 0; i + 1 < regimes.size() && canStick(landscape); i++) {
      ShareRules early = ShareRules.of(regimes.get(i), scenario.initial());
      double rate = early.audit().intensity() + early.imitation().intensity();
      reforms +=
          ShareChain.steps(rate, regimes.get(i + 1).start() - regimes.get(i).start())
              * early.workOfStep(cells);
    }
    return cells * (up + down) / 2 > MOST_RATES ? Double.POSITIVE_INFINITY : solving + reforms;
  }

  double distance(LongRun other) {
    return distribution.summary().distance(other.distribution.summary());
  }

  /** It cannot if audits or imitation work at every share, since all paths then meet in the end. */
  private static boolean canStick(Landscape landscape) {
    ShareRules rules = landscape.rules();
    boolean alwaysUp =
        rules.pushUp(0.5) > 0
            && rules.audit().response().points().stream().allMatch(point -> point.factor() > 0);
    boolean alwaysDown =
        rules.pushDown(0.5) > 0
            && rules.imitation().response().points().stream().allMatch(point -> point.factor() > 0);
    return !alwaysUp && !alwaysDown;
  }

  private static Switch passage(ShareChain chain, double from, double to, Workers workers) {
    ShareGrid grid = chain.grid;
    // The ends are only ever approached, so coming within a point of one counts as getting there.
    double goal = Math.max(0.01, Math.min(0.99, to));
    IntPredicate arrived =
        node ->
            to > from
                ? grid.node(node) >= goal - Response.ROUNDING
                : grid.node(node) <= goal + Response.ROUNDING;
    double time = new StoppedChain(chain, arrived, workers).timesFrom()[grid.floor(from)];
    return new Switch(
        from, to, time * StoppedChain.PATIENCE > 1e-20 ? Double.POSITIVE_INFINITY : time);
  }
}
