package org.taxlab.simulation.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.model.Economy;
import org.taxlab.model.RandomScenarios;

class VectorKernelTest {
  private static final int LANES = 21;

  @ParameterizedTest
  @EnumSource(VectorKernel.class)
  void takesEveryStepWithTheBitsOfThePlainKernel(VectorKernel kernel) {
    assumeTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
    RandomScenarios scenarios = new RandomScenarios(3);
    SplittableRandom random = new SplittableRandom(4);
    int compared = 0;
    for (int i = 0; i < 500; i++) {
      Economy economy = scenarios.economy(6, 3);
      LaneEconomy rows = new LaneEconomy(economy, random.nextBoolean());
      if (VectorKernel.of(rows) == kernel) {
        compareSteps(kernel, rows, random);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(5);
  }

  /** One pair of kernels takes all the steps, since a reform changes the rates under it. */
  private static void compareSteps(
      VectorKernel kernel, LaneEconomy economy, SplittableRandom random) {
    RowPool pool = new RowPool(LANES, 0);
    LaneFlow plain = new LaneFlow(economy, pool);
    FlowKernel vector = kernel.create(plain);
    assertThat(vector).isNotSameAs(plain);
    double[][] expected = pool.rows(economy.stateRows());
    for (double[] row : expected) {
      Arrays.setAll(
          row,
          i -> i >= LANES || random.nextInt(5) == 0 ? 0 : random.nextDouble() / economy.groups);
    }
    double[][] actual = Arrays.stream(expected).map(double[]::clone).toArray(double[][]::new);
    for (RungeKutta scheme : RungeKutta.values()) {
      int active = random.nextInt(1, LANES + 1);
      double[] taxRates = random.doubles(economy.classes).toArray();
      double[] step = pool.row();
      Arrays.setAll(step, i -> i < active ? random.nextDouble() : 0);

      plain.advance(scheme, expected, taxRates, step, active);
      vector.advance(scheme, actual, taxRates, step, active);

      assertThat(Arrays.deepToString(actual)).isEqualTo(Arrays.deepToString(expected));
    }
  }
}
