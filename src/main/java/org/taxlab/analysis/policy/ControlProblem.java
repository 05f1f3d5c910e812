package org.taxlab.analysis.policy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.taxlab.analysis.law.JumpKernel;
import org.taxlab.analysis.law.ShareChain;
import org.taxlab.analysis.law.ShareGrid;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.Audit;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/**
 * The choice of audits on a grid of time and compliant share. With a price λ on each audit, and A
 * and I the changes in the value V at an audit and at an imitation,
 *
 * <pre>−∂V/∂t = payoff + auditRate·max(A − λ, 0) + imitationRate·I,</pre>
 *
 * so the best rule audits at full intensity or not at all, and V at the start plus λ times the
 * budget bounds every rule that keeps to the budget.
 */
final class ControlProblem {

  private static final int SLICES = 400;

  /** Events expected in one step of Heun's method, which is stable up to 1. */
  private static final double EVENTS_PER_STEP = 0.5;

  /** A stretch of time under one regime; {@code fullRates} are those of auditing at the ceiling. */
  @SuppressWarnings("ArrayRecordComponent")
  record Slice(
      double start,
      double end,
      ShareRules rules,
      double discount,
      double[] running,
      double[] perAudit,
      double[] fullRates,
      double[] imitationRates) {}

  /**
   * The best rule at one price.
   *
   * @param worth for each slice and node, what one audit adds to the objective
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double price, double value, double audits, double[][] worth) {}

  final ShareGrid grid;
  final List<Slice> slices = new ArrayList<>();
  private final double start;
  private final double ceiling;

  ControlProblem(Scenario scenario, Objective objective, double ceiling, int cells) {
    this.ceiling = ceiling;
    start = scenario.initial().columnSum(0);
    List<Regime> regimes = scenario.regimes();
    List<ShareRules> rules =
        regimes.stream().map(regime -> rulesAt(ceiling, regime, scenario)).toList();
    grid = new ShareGrid(cells, start, rules);
    NavigableSet<Double> edges = new TreeSet<>();
    Arrays.stream(scenario.run().withSamples(SLICES + 1).times()).forEach(edges::add);
    regimes.forEach(regime -> edges.add(regime.start()));
    for (int r = 0; r < regimes.size(); r++) {
      ShareRules own = rules.get(r);
      Objective.Payoff payoff = objective.payoff(scenario, regimes.get(r), own);
      double[] running = grid.each(payoff.running());
      double[] perAudit = grid.each(payoff.perAudit());
      double[] fullRates = grid.each(own::auditRate);
      double[] imitationRates = grid.each(own::imitationRate);
      double end = r + 1 < regimes.size() ? regimes.get(r + 1).start() : edges.last();
      for (double from : edges.subSet(regimes.get(r).start(), end)) {
        slices.add(
            new Slice(
                from,
                requireNonNull(edges.higher(from)),
                own,
                payoff.discount(),
                running,
                perAudit,
                fullRates,
                imitationRates));
      }
    }
  }

  /** The regime's rules with steady audits at the ceiling. */
  static ShareRules rulesAt(double ceiling, Regime regime, Scenario scenario) {
    Audit steady = regime.audit().withIntensity(ceiling).withResponse(Response.NONE);
    return ShareRules.of(
        new Regime(regime.start(), regime.economy(), steady, regime.imitation()),
        scenario.initial());
  }

  /** Of one {@link #solve}, in the units of a budget. */
  static double work(Scenario scenario, double ceiling, int cells) {
    double most = 0;
    for (Regime regime : scenario.regimes()) {
      double rate = ceiling + regime.imitation().intensity();
      double duration = scenario.run().horizon() / SLICES;
      double steps =
          2 * Math.ceil(rate * duration / EVENTS_PER_STEP) + ShareChain.steps(rate, duration);
      most = Math.max(most, SLICES * steps * rulesAt(ceiling, regime, scenario).workOfStep(cells));
    }
    return most;
  }

  /** How far the running payoff can move the objective, which tells what loss is negligible. */
  double scale() {
    return slices.stream()
        .mapToDouble(
            slice ->
                (slice.end() - slice.start())
                    * Math.abs(slice.running()[grid.size() - 1] - slice.running()[0]))
        .sum();
  }

  Solution solve(double price, Workers workers) {
    double[] value = new double[grid.size()];
    double[][] worth = new double[slices.size()][];
    for (int s = slices.size() - 1; s >= 0; s--) {
      worth[s] = retreat(slices.get(s), price, value, workers);
    }
    double[] mass = grid.certainly(start);
    double audits = 0;
    for (int s = 0; s < slices.size(); s++) {
      Slice slice = slices.get(s);
      double[] rates = new double[grid.size()];
      for (int i = 0; i < rates.length; i++) {
        rates[i] = worth[s][i] > price ? slice.fullRates()[i] : 0;
      }
      ShareChain chain = new ShareChain(grid, slice.rules(), rates);
      ShareChain.Passage passage = chain.advance(mass, slice.end() - slice.start(), workers);
      mass = passage.mass();
      audits += chain.auditsIn(passage);
    }
    return new Solution(price, value[grid.floor(start)], audits, worth);
  }

  /** Takes the value from the slice's end to its start, and gives an audit's mean worth in it. */
  private double[] retreat(Slice slice, double price, double[] value, Workers workers) {
    double duration = slice.end() - slice.start();
    long steps =
        (long)
            Math.max(
                1,
                Math.ceil(
                    (ceiling + slice.rules().imitation().intensity())
                        * duration
                        / EVENTS_PER_STEP));
    double step = duration / (double) steps;
    double[] worthSum = new double[value.length];
    for (long k = 0; k < steps; k++) {
      workers.checkCancelled();
      double weight = Math.exp(-slice.discount() * (slice.end() - ((double) k + 0.5) * step));
      double[] twice =
          euler(
              slice,
              price,
              weight,
              step,
              euler(slice, price, weight, step, value, worthSum),
              worthSum);
      Arrays.setAll(value, i -> (value[i] + twice[i]) / 2);
    }
    return Arrays.stream(worthSum).map(sum -> sum / (2.0 * (double) steps)).toArray();
  }

  private double[] euler(
      Slice slice, double price, double weight, double step, double[] value, double[] worthSum) {
    JumpKernel audits = grid.audits(slice.rules());
    JumpKernel imitations = grid.imitations(slice.rules());
    double[] earlier = new double[value.length];
    for (int i = 0; i < value.length; i++) {
      double worth = audits.meanAfter(i, value) - value[i] + weight * slice.perAudit()[i];
      worthSum[i] += worth;
      earlier[i] =
          value[i]
              + step
                  * (weight * slice.running()[i]
                      + slice.fullRates()[i] * Math.max(0, worth - price)
                      + slice.imitationRates()[i] * (imitations.meanAfter(i, value) - value[i]));
    }
    return earlier;
  }
}
