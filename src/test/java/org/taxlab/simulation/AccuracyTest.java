package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.RandomScenarios;
import org.taxlab.model.Regime;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.PathRandomness;

/** Holds the lane kernel and the equilibrium solver against the plain flow, on random scenarios. */
class AccuracyTest {

  @Property(tries = 300, seed = "3")
  void pathStaysWithinThePromisedErrorOfThePlainReference(@ForAll long seed) {
    assertThat(largestError(new RandomScenarios(seed).scenario(7, 4))).isLessThan(1e-7);
  }

  @Property(tries = 100, seed = "8")
  void accountsFollowThePlainReferenceToo(@ForAll long seed) {
    RandomScenarios random = new RandomScenarios(seed);
    assertThat(largestError(random.withAccounts(random.scenario(7, 4)))).isLessThan(1e-7);
  }

  @Property(tries = 100, seed = "4")
  void indicatorsEqualTheirDefinitions(@ForAll long seed) {
    Scenario scenario = new RandomScenarios(seed).scenario(7, 4);
    SamplePath path = Runs.path(scenario, 0);
    int last = path.times().length - 1;
    Economy atEnd = scenario.regimes().get(scenario.regimes().size() - 1).economy();

    Map<String, Double> defined = new Flow(atEnd).indicators(path.state(last));

    defined.forEach(
        (key, value) -> assertThat(path.values(key)[last]).as(key).isCloseTo(value, within(1e-11)));
    long audits = path.events().stream().filter(event -> event.kind() == EventKind.AUDIT).count();
    assertThat(path.values(Series.AUDITS)[last]).isEqualTo((double) audits);
    assertThat(path.values(Series.IMITATIONS)[last])
        .isEqualTo((double) (path.events().size() - audits));
  }

  @Property(tries = 100, seed = "5")
  void populationIncomeAndSignsAreKept(@ForAll long seed) {
    Scenario scenario = new RandomScenarios(seed).scenario(12, 5);
    SamplePath path = Runs.path(scenario, 0);

    for (int t = 0; t < path.times().length; t++) {
      assertKeepsTotals(scenario, path.state(t));
    }
    path.events().forEach(event -> assertKeepsTotals(scenario, event.after()));
    // A negative share, which the output lifts to 0, would show here as population gained.
    assertThat(Runs.on(1, scenario).conservation().population()).isLessThan(1e-10);
  }

  @Property(tries = 300, seed = "6")
  void equilibriumIsAtRestWithTheStartingTotals(@ForAll long seed) {
    Scenario scenario = new RandomScenarios(seed).scenario(20, 4);

    Matrix rest = Equilibrium.of(scenario).state();

    assertKeepsTotals(scenario, rest);
    for (int a = 0; a < rest.columns(); a++) {
      assertThat(rest.columnSum(a)).isCloseTo(scenario.initial().columnSum(a), within(1e-14));
    }
    Matrix change = Matrix.of(new Flow(scenario.economy()).derivative(rest.toArray()));
    assertThat(distance(change, change.times(0))).isLessThan(1e-14);
  }

  @Property(tries = 15, seed = "7")
  void equilibriumIsWhereTheFlowEnds(@ForAll long seed) {
    RandomScenarios random = new RandomScenarios(seed);
    Economy economy = random.economy(4, 3);
    Matrix start = random.state(economy);
    double horizon = 1e4 / new Flow(economy).turnoverBound();

    SamplePath flow =
        Runs.path(new Scenario("", economy, start, new RunSettings(horizon, 3, 1, 0)), 0);

    // Some flows are still creeping at the end; the second half of the run says by how much.
    double creep = distance(flow.state(1), flow.state(2));
    assertThat(distance(Equilibrium.of(economy, start).state(), flow.state(2)))
        .isLessThan(1e-9 + 10 * creep);
  }

  /** Follows the path's own event times with the plain reference. */
  static double largestError(Scenario scenario) {
    SamplePath path = Runs.path(scenario, 0);
    PathRandomness sizes = new PathRandomness(scenario.run().seed());
    sizes.start(0);
    PlainPath plain = new PlainPath(scenario);
    double error = 0;
    int next = 0;
    for (int t = 0; t < path.times().length; t++) {
      for (;
          next < path.events().size() && path.events().get(next).time() <= path.times()[t];
          next++) {
        SamplePath.Event event = path.events().get(next);
        plain.flowTo(event.time());
        error = Math.max(error, distance(plain.groups(), event.before()));
        assertThat(plain.response(event.kind())).isPositive();
        Regime regime = plain.regime();
        if (event.kind() == EventKind.AUDIT) {
          plain.audit(sizes.size(regime.audit().effectiveness(), next));
        } else {
          plain.imitate(sizes.size(regime.imitation().strength(), next));
        }
        error = Math.max(error, distance(plain.groups(), event.after()));
      }
      plain.flowTo(path.times()[t]);
      error = Math.max(error, distance(plain.groups(), path.state(t)));
      double scale = (scenario.economy().transaction() + 1) * (1 + path.times()[t]);
      assertThat(path.values(Series.NET_REVENUE)[t])
          .isCloseTo(plain.netRevenue(), within(1e-6 * scale));
      if (scenario.accounts() != null) {
        assertAccounts(scenario, path, t, plain);
      }
    }
    return error;
  }

  private static void assertAccounts(Scenario scenario, SamplePath path, int t, PlainPath plain) {
    double taxpayers = scenario.accounts().taxpayers();
    double richest = Collections.max(scenario.economy().incomes());
    Map<String, Double> expected =
        new HashMap<>(scenario.accounts().yearly(plain.regime().economy(), plain.groups()));
    expected.put(Series.TREASURY, taxpayers * plain.treasuryPerHead());
    expected.put(Series.RECOVERED, taxpayers * plain.recoveredPerHead());
    expected.remove(Series.LOST_SHARE);
    double error = 2e-7 * taxpayers * richest * (1 + path.times()[t]);
    expected.forEach(
        (key, value) -> assertThat(path.values(key)[t]).as(key).isCloseTo(value, within(error)));
  }

  private static void assertKeepsTotals(Scenario scenario, Matrix state) {
    double income = 0;
    double startingIncome = 0;
    for (int j = 0; j < state.rows(); j++) {
      income += scenario.economy().incomes().get(j) * state.rowSum(j);
      startingIncome += scenario.economy().incomes().get(j) * scenario.initial().rowSum(j);
      assertThat(state.row(j)).allMatch(share -> share >= 0);
    }
    assertThat(state.sum()).isCloseTo(1, within(1e-10));
    assertThat(income / startingIncome).isCloseTo(1, within(1e-10));
  }

  private static double distance(Matrix one, Matrix other) {
    double largest = 0;
    for (int j = 0; j < one.rows(); j++) {
      for (int a = 0; a < one.columns(); a++) {
        largest = Math.max(largest, Math.abs(one.get(j, a) - other.get(j, a)));
      }
    }
    return largest;
  }
}
