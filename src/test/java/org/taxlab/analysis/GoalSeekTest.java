package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.ConstantRates.HORIZON;
import static org.taxlab.analysis.ConstantRates.meanCompliance;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

class GoalSeekTest {
  private static final double ANSWER = 2.3;
  private static final double TARGET = meanCompliance(ANSWER, 1, HORIZON);

  /** The interval reaches two standard errors each way, so its width is about four. */
  @Test
  void findsTheIntensityThatGivesTheExactMean() {
    GoalSeek.Solution solution = run(seek(4000, 1, TARGET)).solution();

    double width = solution.interval().high() - solution.interval().low();
    assertThat(width).isBetween(0.02, 0.12);
    assertThat(solution.value()).isCloseTo(ANSWER, within(width));
    assertThat(solution.achieved().mean()).isCloseTo(TARGET, within(1e-4));
    assertThat(solution.unique()).isTrue();
  }

  /** Were the coverage 95%, the count would fall outside these bounds once in 10,000. */
  @Test
  void intervalCoversTheAnswerAboutNineteenTimesInTwenty() {
    List<GoalSeek.Solution> solutions =
        IntStream.range(0, 200).mapToObj(seed -> run(seek(64, seed, TARGET)).solution()).toList();

    long covered = solutions.stream().filter(found -> found.interval().contains(ANSWER)).count();
    assertThat(solutions).as("noise on a rising curve").allMatch(GoalSeek.Solution::unique);
    assertThat(covered).isBetween(176L, 199L);
  }

  @Test
  void targetOutOfReachGivesTheRangeThatCanBeReached() {
    GoalSeek.Result result = run(seek(1000, 1, 0.95));

    assertThat(result.solution()).isNull();
    assertThat(result.reachable().low()).isCloseTo(meanCompliance(0, 1, HORIZON), within(0.01));
    assertThat(result.reachable().high()).isCloseTo(meanCompliance(6, 1, HORIZON), within(0.01));
  }

  @Test
  void withoutEventsTheAnswerIsExact() {
    Scenario flow = ConstantRates.scenario(1, 1).withoutEvents();
    String path = "economy.sectorCompliance[2]";
    Scenario known = Parameter.named(flow, path).set(flow, 0.37);
    double[] taxGap =
        Simulation.run(known, Workers.serial(), ProgressListener.none())
            .summary(Series.TAX_GAP)
            .mean();

    GoalSeek.Solution solution =
        run(new GoalSeek(flow, new ParameterRange(path, 0, 1), Series.TAX_GAP, taxGap[10]))
            .solution();

    assertThat(solution.value()).isCloseTo(0.37, within(1e-6));
    assertThat(solution.interval()).isEqualTo(new Interval(solution.value(), solution.value()));
  }

  @Test
  void peakBetweenScannedValuesIsFoundAndTheSecondSolutionFlagged() {
    Scenario costly = AuditOptimumTest.frozenEconomy(1000, 1);
    double peak = AuditOptimumTest.exactNetRevenue(AuditOptimumTest.exactOptimum());
    double target = (peak + AuditOptimumTest.exactNetRevenue(0)) / 2;
    assertThat(AuditOptimumTest.exactNetRevenue(80.0 / 8)).isLessThan(target);

    GoalSeek.Solution solution =
        run(new GoalSeek(
                costly, new ParameterRange("audit.intensity", 0, 80), Series.NET_REVENUE, target))
            .solution();

    assertThat(solution.value()).isLessThan(AuditOptimumTest.exactOptimum());
    assertThat(AuditOptimumTest.exactNetRevenue(solution.value()) / target)
        .isCloseTo(1, within(0.01));
    assertThat(solution.unique()).isFalse();
  }

  @Test
  void threadsDoNotChangeTheSearch() {
    GoalSeek seek = seek(700, 1, TARGET);
    try (Workers workers = Workers.threads(3)) {
      assertThat(seek.run(Budget.COMMAND_LINE, workers, ProgressListener.none()))
          .isEqualTo(run(seek));
    }
  }

  @Test
  void cancellingInsideTheSolverStopsTheSearch() {
    Workers workers = Workers.serial();
    ProgressListener<GoalSeek.Result> afterScan =
        (fraction, partial) -> {
          if (partial.get().trials().size() == 10) {
            workers.cancel();
          }
        };

    assertThatThrownBy(() -> seek(500, 1, TARGET).run(Budget.COMMAND_LINE, workers, afterScan))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void searchNeedsTheBudgetForItsUsualLengthOnly() {
    GoalSeek seek = seek(500, 1, TARGET);
    GoalSeek.Result unhindered = run(seek);
    double dearest = unhindered.experiment().work(List.of(6.0));

    assertThat(run(seek, new Budget(dearest * GoalSeek.MOST_VALUES / 4, 1000)))
        .isEqualTo(unhindered);
  }

  @Test
  void searchStopsOnceItHasSpentTheBudget() {
    Experiment experiment = run(seek(50, 1, TARGET)).experiment();
    Budget twoValues = new Budget(2.5 * experiment.work(List.of(6.0)), 1000);
    ResponseCurve curve =
        new SearchedExperiment(experiment, twoValues, Workers.serial()).curve(2, soFar -> {});

    assertThatThrownBy(() -> curve.scan(List.of(5.8, 5.9, 6.0))).hasMessageContaining("budget");
    assertThat(curve.known()).containsOnlyKeys(5.8, 5.9);
  }

  @Test
  void searchWithoutAnIntervalOrBeyondTheBudgetIsRefused() {
    assertThatThrownBy(() -> run(seek(1, 1, TARGET))).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> run(seek(10_000_000, 1, TARGET), new Budget(1e9, 1000)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("lower the paths");
  }

  private static GoalSeek seek(int paths, long seed, double target) {
    return new GoalSeek(
        ConstantRates.scenario(paths, seed),
        new ParameterRange("audit.intensity", 0, 6),
        Series.COMPLIANT_SHARE,
        target);
  }

  private static GoalSeek.Result run(GoalSeek seek) {
    return run(seek, Budget.COMMAND_LINE);
  }

  private static GoalSeek.Result run(GoalSeek seek, Budget budget) {
    return seek.run(budget, Workers.serial(), ProgressListener.none());
  }
}
