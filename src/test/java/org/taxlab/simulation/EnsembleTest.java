package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.io.Json;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.RandomScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.statistics.DensityCurve;
import org.taxlab.simulation.statistics.HistogramTest;

class EnsembleTest {

  @Test
  void anyNumberOfThreadsGivesTheSameBytes() {
    Scenario scenario = Runs.combined(3000);
    String alone = Json.toText(Runs.on(1, scenario));

    assertThat(Json.toText(Runs.on(2, scenario))).isEqualTo(alone);
    assertThat(Json.toText(Runs.on(7, scenario))).isEqualTo(alone);
    assertThat(Runs.on(1, scenario.withRun(scenario.run().withSeed(2))).meanState(100))
        .isNotEqualTo(Runs.on(1, scenario).meanState(100));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void replayedPathHasTheBitsThatItHadInItsBlock(Method method) {
    Scenario scenario = Runs.combined(100);
    scenario = scenario.withRun(scenario.run().withSamples(2001).withMethod(method, 0.02));
    RunPlan plan = RunPlan.forResult(scenario, 0, () -> {});
    double[] inBlock = new double[plan.times.length];

    PathBlock.simulate(
        plan, 20, 100, (t, series) -> inBlock[t] = series.valuesByPath(0)[57], () -> {});

    assertThat(Runs.path(scenario, 77).values("x_1_1")).isEqualTo(inBlock);
  }

  @Test
  void pathsReplayedSideBySideAreThoseReplayedAlone() {
    RandomScenarios random = new RandomScenarios(5);
    for (int i = 0; i < 10; i++) {
      Scenario scenario = random.withAccounts(random.scenario(4, 3));

      assertThat(Json.toText(Simulation.firstPaths(scenario, 3, Workers.serial())))
          .isEqualTo(
              Json.toText(IntStream.range(0, 3).mapToObj(p -> Runs.path(scenario, p)).toList()));
    }
  }

  @Test
  void statisticsAreThoseOfAllTheReplayedPaths() {
    Scenario scenario = Runs.combined(601);
    Result result = Runs.of(scenario);
    List<SamplePath> paths = IntStream.range(0, 601).mapToObj(i -> Runs.path(scenario, i)).toList();
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);

    for (String key : result.series().keySet()) {
      Result.Summary summary = result.summary(key);
      for (int t : new int[] {0, 1, 2, 10, 100}) {
        double[] values =
            paths.stream().mapToDouble(path -> path.values(key)[t]).sorted().toArray();
        double range = values[600] - values[0];
        assertThat(summary.mean()[t])
            .isCloseTo(Arrays.stream(values).average().orElseThrow(), within(1e-12));
        assertThat(summary.sd()[t])
            .isCloseTo(new StandardDeviation().evaluate(values), within(1e-12));
        double[] actual = {
          summary.q05()[t], summary.q25()[t], summary.q50()[t], summary.q75()[t], summary.q95()[t]
        };
        double[] exact =
            IntStream.of(5, 25, 50, 75, 95)
                .mapToDouble(p -> percentile.evaluate(values, p))
                .toArray();
        assertThat(actual)
            .as("%s at %d", key, t)
            .containsExactly(exact, within(0.008 * range + 1e-14));
      }
    }
  }

  @Test
  void densitiesIntegrateToOneInsideTheirRange() {
    for (long seed = 0; seed < 60; seed++) {
      Scenario random = new RandomScenarios(seed).scenario(4, 3);
      double horizon = random.run().horizon();
      Scenario scenario =
          random.withRun(random.run().withDensityTimes(List.of(0.0, horizon / Math.PI, horizon)));
      Result result = Runs.on(1, scenario);

      for (Series series : Series.all(scenario.economy())) {
        assertThat(result.densitiesOf(series.key())).hasSize(3);
        for (Result.Density density : result.densitiesOf(series.key())) {
          if (density.grid().length > 0) {
            assertThat(Arrays.stream(density.grid()))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(v -> v >= series.min() && v <= series.max());
            assertThat(Arrays.stream(density.density()))
                .allMatch(height -> height >= 0 && Double.isFinite(height));
            assertThat(HistogramTest.moment(new DensityCurve(density.grid(), density.density()), 0))
                .isCloseTo(1, within(1e-9));
          } else {
            assertThat(series.key()).startsWith("meanIncome");
          }
        }
      }
    }
  }

  @Test
  void emptySectorHasNoMeanIncomeAndNobodyToAudit() {
    Scenario scenario =
        Runs.combined(50)
            .withImitation(null)
            .withInitial(
                Matrix.of(new double[] {0.5, 0}, new double[] {0.5, 0}, new double[] {0, 0}));

    Result result = Runs.of(scenario);

    assertThat(result.summary("meanIncome_2").mean()[100]).isNaN();
    assertThat(result.summary("meanIncome_2").q50()[100]).isNaN();
    assertThat(result.summary("meanIncome_1").mean()[100]).isCloseTo(15, within(1e-12));
    assertThat(result.summary(Series.AUDITS).mean()[100]).isZero();
    assertThat(result.summary("x_1_1").sd()[100]).isZero();
  }

  @Test
  void progressGrowsAndCancellingStopsTheRun() {
    List<Integer> seen = new ArrayList<>();
    try (Workers workers = Workers.threads(2)) {
      ProgressListener<Result> cancelOnThirdFrame =
          (fraction, partial) -> {
            seen.add(partial.get().paths());
            if (seen.size() == 3) {
              workers.cancel();
            }
          };

      assertThatThrownBy(
              () -> Simulation.run(Runs.combined(10_000_000), workers, cancelOnThirdFrame))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(seen).hasSize(3).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void runPastTheBudgetIsRefusedWithWhatToLower() {
    Budget small = new Budget(1e9, 10_000);
    Scenario scenario = Runs.combined(10_000);

    small.check(scenario);
    assertThatThrownBy(() -> small.check(Runs.combined(1_000_000)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("lower run.paths to ");
    assertThatThrownBy(() -> small.check(scenario.withRun(scenario.run().withSamples(10_001))))
        .hasMessageContaining("lower run.samples");
    assertThatThrownBy(
            () -> small.checkPath(scenario.withAudit(scenario.audit().withIntensity(1e5))))
        .hasMessageContaining("log");
  }
}
