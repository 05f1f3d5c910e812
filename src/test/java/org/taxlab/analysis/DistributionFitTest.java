package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.PaymentMatrix;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

class DistributionFitTest {
  /** US tax returns of 2013, from the Internal Revenue Service. */
  private static final Scenario RETURNS =
      observed(
          List.of(15_013.0, 53_326.0, 96_794.0, 149_532.0, 251_168.0, 1_243_406.0),
          List.of(0.033, 0.0731, 0.1011, 0.134, 0.1839, 0.2708),
          List.of(0.5, 0.25, 0.15, 0.05, 0.04, 0.01));

  /** US households in 2019, from the Congressional Budget Office. */
  private static final Scenario QUINTILES =
      observed(
          List.of(23_800.0, 52_400.0, 81_800.0, 123_000.0, 332_100.0),
          List.of(0.0042, 0.0878, 0.1296, 0.1675, 0.2442),
          List.of(0.2, 0.2, 0.2, 0.2, 0.2));

  static List<Scenario> realTables() {
    return List.of(RETURNS, QUINTILES);
  }

  @Test
  void anUncalibratedTableDrifts() {
    assertThat(new Flow(RETURNS.economy()).indicators(RETURNS.initial()).get(Series.GINI))
        .isCloseTo(0.57, within(0.01));
    assertThat(Equilibrium.of(RETURNS).value(Series.GINI)).isCloseTo(0.65, within(0.01));
  }

  /** Both start from the uncalibrated split into sectors, so they have somewhere to go. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("realTables")
  void theSolverAndTheFlowBothReturnToTheObservedShares(Scenario observed) {
    Scenario restart = DistributionFit.hold(observed).withInitial(observed.initial());
    assertSameClassShares(Equilibrium.of(restart).state(), observed.initial(), 1e-10);
    Scenario longRun = restart.withRun(new RunSettings(200_000, 2, 1, 1));
    Matrix end = Simulation.run(longRun, Workers.serial(), ProgressListener.none()).meanState(1);
    assertSameClassShares(end, observed.initial(), 1e-8);
  }

  @Test
  void randomTablesComeToRestWithTheirTotalsKept() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int classes = trial == 0 ? Economy.MAX_CLASSES : 2 + random.nextInt(24);
      int sectors = trial == 0 ? Economy.MAX_SECTORS : 1 + random.nextInt(5);
      Scenario table = randomTable(random, classes, sectors);
      Scenario held = DistributionFit.hold(table);
      assertAtRest(held);
      assertSameClassShares(held.initial(), table.initial(), 1e-13);
      for (int a = 0; a < sectors; a++) {
        assertThat(held.initial().columnSum(a))
            .isCloseTo(table.initial().columnSum(a), within(1e-12));
      }
      assertThat(PaymentMatrix.rowScales(held.economy())).as("runs at full speed").isPresent();
    }
  }

  @Test
  void holdingTwiceChangesNothingMore() {
    Scenario once = DistributionFit.hold(RETURNS);
    Matrix again = DistributionFit.hold(once).economy().payments();
    for (int payer = 0; payer < again.rows(); payer++) {
      assertThat(again.toArray()[payer])
          .containsExactly(once.economy().payments().toArray()[payer], within(1e-11));
    }
  }

  @Test
  void aUsersOwnPaymentsKeepTheirPattern() {
    Scenario held =
        DistributionFit.hold(withPayments(new double[] {0.1, 0.3, 0}, new double[] {0, 0.2, 0}));
    Matrix payments = held.economy().payments();
    assertAtRest(held);
    assertThat(payments.get(1, 1) / payments.get(1, 0)).isCloseTo(3, within(1e-12));
    assertThat(payments.get(2, 0)).isZero();
  }

  @Test
  void anEmptyClassIsRefusedByName() {
    assertThatThrownBy(
            () ->
                DistributionFit.hold(PaperExample.COMBINED.withInitial(PaperExample.MIDDLE_CLASS)))
        .hasMessageStartingWith("initial[1] is an empty class (Class 1), but it must have people");
  }

  @Test
  void aClassThatNeverPaysIsRefused() {
    Scenario hoarding = withPayments(new double[] {0.1, 0.3, 0}, new double[] {0, 0, 0});
    assertThatThrownBy(() -> DistributionFit.hold(hoarding))
        .hasMessageContainingAll("economy.paymentProbabilities", "cut off");
  }

  /** As many rise across each boundary as fall, in every sector. */
  private static void assertAtRest(Scenario held) {
    double[][] x = held.initial().toArray();
    Flow.Trade trade = new Flow(held.economy()).trade(x);
    for (int j = 0; j + 1 < x.length; j++) {
      double crossing = trade.fallRate(j) * held.initial().rowSum(j + 1);
      for (int a = 0; a < x[j].length; a++) {
        assertThat(trade.riseRate(j, a) * x[j][a])
            .isCloseTo(trade.fallRate(j) * x[j + 1][a], within(1e-10 * crossing));
      }
    }
  }

  private static void assertSameClassShares(Matrix actual, Matrix expected, double tolerance) {
    for (int j = 0; j < expected.rows(); j++) {
      assertThat(actual.rowSum(j)).isCloseTo(expected.rowSum(j), within(tolerance));
    }
  }

  private static Scenario withPayments(double[] middle, double[] rich) {
    return PaperExample.COMBINED.withEconomy(
        PaperExample.ECONOMY.withPaymentProbabilities(Matrix.of(new double[3], middle, rich)));
  }

  private static Scenario observed(List<Double> incomes, List<Double> rates, List<Double> shares) {
    return new Scenario(
        "Observed",
        new Economy(incomes, rates, List.of(1.0, 0.5), 10_000),
        Matrix.of(shares.stream().map(y -> new double[] {y / 2, y / 2}).toArray(double[][]::new)),
        new RunSettings(100, 2, 1, 1));
  }

  /**
   * Gaps and shares over several powers of ten, rates of 0 and 1, and now and then an empty sector.
   */
  private static Scenario randomTable(Random random, int classes, int sectors) {
    List<Double> incomes = new ArrayList<>();
    double[][] state = new double[classes][sectors];
    int empty = sectors > 1 && random.nextInt(4) == 0 ? random.nextInt(sectors) : -1;
    double income = 0;
    for (int j = 0; j < classes; j++) {
      income += 1 + Math.exp(2 * random.nextGaussian());
      incomes.add(income);
      double size = Math.exp(3 * random.nextGaussian());
      for (int a = 0; a < sectors; a++) {
        state[j][a] = a == empty ? 0 : size * (0.01 + random.nextDouble());
      }
    }
    Matrix counts = Matrix.of(state);
    return new Scenario(
        "Random",
        new Economy(incomes, rates(random, classes), rates(random, sectors), 1),
        counts.times(1 / counts.sum()),
        new RunSettings(100, 2, 1, 1));
  }

  private static List<Double> rates(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Math.max(0, Math.min(1, random.nextDouble(-0.2, 1.2))))
        .toList();
  }
}
