package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.RandomScenarios;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

class AccountsTest {
  private static final double TAXPAYERS = 1e6;
  private static final double HORIZON = 12;
  private static final double RHO = Math.log(1.05);
  private static final List<Double> WEIGHTS = List.of(0.25, 1.0);

  /** Payments so small that nobody changes class. */
  private static final Scenario STILL =
      new Scenario(
              "",
              new Economy(List.of(20_000.0, 100_000.0), List.of(0.1, 0.3), List.of(1.0, 0.5), 1e-9),
              Matrix.of(new double[][] {{0.6, 0.2}, {0.1, 0.1}}),
              new RunSettings(HORIZON, 3, 20_000, 5))
          .withAccounts(new Accounts("USD", TAXPAYERS, 2019, 0.05))
          .withAudit(
              new Audit(Rate.CONSTANT, 2, 0.1)
                  .withClassWeights(WEIGHTS)
                  .withCost(40)
                  .withRecovery(3, 0.2));

  private static final double[] DUE = {
    TAXPAYERS * 20_000 * 0.1 * 0.8, TAXPAYERS * 100_000 * 0.3 * 0.2
  };
  private static final double[] LOST = {
    TAXPAYERS * 20_000 * 0.05 * 0.2, TAXPAYERS * 100_000 * 0.15 * 0.1
  };

  /** Each of the 14 means may be 4.5 standard errors off: a false alarm once in 10,000 seeds. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void meansMatchTheClosedFormsOfConstantAudits(Method method) {
    RunSettings run = new RunSettings(HORIZON, 3, 20_000, 5, List.of(), method, 0.5);
    Map<String, Estimate> found = HorizonRun.estimate(STILL.withRun(run), 0, Workers.serial());

    double due = DUE[0] + DUE[1];
    double yearlySpending = TAXPAYERS * 2 * 40 * (0.25 * 0.8 + 0.2);
    double lost = 0;
    double recovered = 0;
    double treasury = (due - yearlySpending) * integralOfDecay(RHO);
    for (int j = 0; j < 2; j++) {
      double caught = 2 * 0.1 * WEIGHTS.get(j);
      lost += LOST[j] * Math.exp(-caught * HORIZON);
      recovered += 3.6 * caught * LOST[j] * integralOfDecay(caught);
      treasury += (3.6 * caught - 1) * LOST[j] * integralOfDecay(caught + RHO);
    }
    Map.of(
            Series.TAX_DUE,
            due,
            Series.TAX_PAID,
            due - lost,
            Series.TAX_LOST,
            lost,
            Series.LOST_SHARE,
            lost / due,
            Series.RECOVERED,
            recovered,
            Series.AUDIT_SPENDING,
            yearlySpending * HORIZON,
            Series.TREASURY,
            treasury)
        .forEach(
            (key, exact) ->
                assertThat(found.get(key).mean())
                    .as(key)
                    .isCloseTo(exact, within(4.5 * found.get(key).standardError() + 1e-9 * exact)));
  }

  @Test
  void oneLongStepIsDiscountedExactly() {
    double paid = DUE[0] + DUE[1] - LOST[0] - LOST[1];
    double[] treasury =
        Runs.of(STILL.withRun(STILL.run().withPaths(2))).summary(Series.TREASURY).deterministic();

    assertThat(treasury[2]).isCloseTo(paid * integralOfDecay(RHO), withinPercentage(1e-8));
    assertThat(Equilibrium.of(STILL).value(Series.TAX_DUE))
        .isCloseTo(DUE[0] + DUE[1], withinPercentage(1e-6));
  }

  @Test
  void aPairedRunSaysWhatEachClassPays() {
    Scenario baseline = STILL.withAudit(null);
    Scenario reform =
        baseline.withChanges(
            List.of(Change.scaling(3, Change.NEVER, Map.of("economy.taxRates[2]", 1.5))));

    Map<String, PairedResult.Difference> differences =
        PairedRun.run(List.of(baseline, reform), Workers.serial(), ProgressListener.none())
            .differences()
            .get(0);

    double more = 0.5 * (DUE[1] - LOST[1]);
    assertThat(differences.get("classTaxPaid_1").mean()[2]).isCloseTo(0, within(1.0));
    assertThat(differences.get("classTaxPaid_2").mean())
        .containsExactly(new double[] {0, more, more}, within(1.0));
    assertThat(differences.get(Series.TREASURY).mean()[2])
        .isCloseTo(
            more * (Math.exp(-3 * RHO) - Math.exp(-HORIZON * RHO)) / RHO, withinPercentage(1e-6));
  }

  @Property(tries = 30, seed = "8")
  void accountsMoveNobodyAndCountEachPathAsItIsAlone(@ForAll long seed) {
    RandomScenarios random = new RandomScenarios(seed);
    Scenario plain = random.scenario(5, 3);
    Scenario counted = random.withAccounts(plain);
    Result with = Runs.on(1, counted);

    Runs.on(1, plain)
        .series()
        .forEach(
            (key, summary) ->
                assertThat(with.summary(key).mean()).as(key).isEqualTo(summary.mean()));
    assertThat(with.series().keySet())
        .containsExactlyElementsOf(Series.all(counted).stream().map(Series::key).toList());
    int last = with.times().length - 1;
    double alone =
        IntStream.range(0, with.paths())
            .mapToDouble(i -> Runs.path(counted, i).values(Series.TREASURY)[last])
            .average()
            .orElseThrow();
    assertThat(with.summary(Series.TREASURY).mean()[last])
        .isCloseTo(alone, within(1e-9 * (1 + Math.abs(alone))));
  }

  private static double integralOfDecay(double rate) {
    return -Math.expm1(-rate * HORIZON) / rate;
  }
}
