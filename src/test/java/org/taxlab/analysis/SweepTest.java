package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.ConstantRates.HORIZON;
import static org.taxlab.analysis.ConstantRates.meanCompliance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class SweepTest {
  private static final Scenario SCENARIO = ConstantRates.scenario(1000, 1);

  /** 12 comparisons at 4.5 standard errors: under 1 false alarm in 10,000 seeds. */
  @Test
  void gridOfTwoIntensitiesMatchesTheExactMean() {
    Sweep.Result result =
        run(
            sweep(
                SCENARIO, axis("audit.intensity", 0, 3, 4), axis("imitation.intensity", 1, 2, 3)));

    assertThat(result.cells()).hasSize(12);
    assertThat(result.cells().get(4).values()).containsExactly(1.0, 1.5);
    for (Sweep.Cell cell : result.cells()) {
      double exact = meanCompliance(cell.values().get(0), cell.values().get(1), HORIZON);
      Reading reading = cell.reading(0);
      assertThat(reading.standardError()).isLessThan(0.005);
      assertThat(reading.mean()).isCloseTo(exact, within(4.5 * reading.standardError()));
    }
  }

  /** The steps are a fifth of a standard error, so independent points would go up and down. */
  @Test
  void sharedLuckMakesTheCurveRiseAtEveryStep() {
    List<Double> means =
        run(sweep(SCENARIO, axis("audit.intensity", 1, 1.06, 21))).cells().stream()
            .map(cell -> cell.reading(0).mean())
            .toList();

    assertThat(means).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void invalidPointsKeepTheirPlaceAndSayWhy() {
    Sweep.Result result = run(sweep(SCENARIO, axis("economy.incomes[2]", 5, 35, 4)));

    assertThat(result.cells())
        .extracting(Sweep.Cell::isValid)
        .containsExactly(false, true, true, false);
    assertThat(result.cells().get(0).reason()).contains("economy.incomes[2]", "5");
    assertThat(result.cells().get(0).reading(0).mean()).isNaN();
  }

  @Test
  void valuesThatFitOnlyTogetherAreValid() {
    Sweep sweep =
        sweep(
            SCENARIO, axis("economy.incomes[2]", 40, 50, 2), axis("economy.incomes[3]", 60, 70, 2));

    assertThat(run(sweep).cells()).allMatch(Sweep.Cell::isValid);
    assertThat(sweep.experiment().scenarioAt(List.of(40.0, 70.0)).economy().incomes())
        .containsExactly(10.0, 40.0, 70.0);
  }

  @Test
  void reformMovedInsideTheHorizonTakesEffect() {
    Change late = new Change(50, new Audit(Rate.CONSTANT, 8, 0.1), null, List.of());
    Sweep sweep = sweep(SCENARIO.withChanges(List.of(late)), axis("changes[1].at", 0, 20, 2));

    Reading atOnce = run(sweep).cells().get(0).reading(0);

    assertThat(atOnce.mean())
        .isCloseTo(meanCompliance(8, 1, HORIZON), within(4.5 * atOnce.standardError()));
  }

  /** 12 comparisons at 4.5 standard errors: under 1 false alarm in 10,000 seeds. */
  @Test
  void theEndAndTheFactorOfOverlappingReformsMatchTheExactMean() {
    Map<String, Double> twice = Map.of("audit.intensity", 2.0);
    double start = HORIZON / 4;
    List<Change> reforms =
        List.of(
            Change.scaling(start, 2 * start, twice),
            Change.scaling(3 * start, Change.NEVER, twice));
    Sweep sweep =
        sweep(
            SCENARIO.withChanges(reforms),
            axis("changes[1].until", 2 * start, HORIZON, 3),
            axis("changes[1].scale.audit.intensity", 0, 6, 4));

    List<Sweep.Cell> cells = run(sweep).cells();

    assertThat(cells).hasSize(12);
    for (Sweep.Cell cell : cells) {
      double exact = SCENARIO.initial().columnSum(0);
      for (int quarter = 0; quarter < 4; quarter++) {
        boolean first = quarter > 0 && quarter * start < cell.values().get(0);
        double factor = (first ? cell.values().get(1) : 1) * (quarter == 3 ? 2 : 1);
        double up = factor * SCENARIO.audit().intensity() * SCENARIO.audit().effectiveness().mean();
        double pace =
            up + SCENARIO.imitation().intensity() * SCENARIO.imitation().strength().mean();
        exact = up / pace + (exact - up / pace) * Math.exp(-pace * start);
      }
      Reading reading = cell.reading(0);
      assertThat(reading.mean()).isCloseTo(exact, within(4.5 * reading.standardError()));
    }
  }

  @Test
  void decimalStepsGiveRoundValues() {
    assertThat(new ParameterRange("p", 0.1, 0.7).grid(7))
        .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
  }

  @Test
  void resultIsTheSameWhetherThreadsSharePointsOrPaths() {
    Sweep sweep = new Sweep(SCENARIO, List.of(axis("audit.intensity", 0, 3, 4)), List.of());
    Budget tight = new Budget(10 * sweep.work(sweep.point(3)), 1000);
    List<Sweep.Cell> serial = run(sweep).cells();

    try (Workers workers = Workers.threads(3)) {
      for (Budget budget : List.of(Budget.COMMAND_LINE, tight)) {
        assertThat(sweep.run(budget, workers, ProgressListener.none()).cells()).isEqualTo(serial);
      }
    }
  }

  @Test
  void pointsStreamInUntilCancelled() {
    Workers workers = Workers.serial();
    List<Integer> sizes = new ArrayList<>();
    ProgressListener<Sweep.Result> cancelAtThree =
        (fraction, partial) -> {
          sizes.add(partial.get().cells().size());
          if (sizes.size() == 3) {
            workers.cancel();
          }
        };
    Sweep sweep = sweep(SCENARIO, axis("audit.intensity", 0, 3, 50));

    assertThatThrownBy(() -> sweep.run(Budget.COMMAND_LINE, workers, cancelAtThree))
        .isInstanceOf(CancellationException.class);
    assertThat(sizes).containsExactly(1, 2, 3);
  }

  @Test
  void budgetCountsAllPointsBeforeAnyIsSimulated() {
    Sweep sweep = sweep(SCENARIO, axis("imitation.strength", 0, 1, 50));
    Budget forTenPoints = new Budget(10 * sweep.work(sweep.point(0)), 1000);
    List<Double> reports = new ArrayList<>();

    assertThatThrownBy(
            () -> sweep.run(forTenPoints, Workers.serial(), (done, partial) -> reports.add(done)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("lower the number of values");
    assertThat(reports).isEmpty();
  }

  @Test
  void parametersThatOverwriteEachOtherAreRefused() {
    Sweep.Axis intensity = axis("audit.intensity", 0, 1, 2);
    assertThatThrownBy(() -> sweep(SCENARIO, intensity, intensity))
        .hasMessageContaining("varied twice");
    assertThatThrownBy(
            () ->
                sweep(SCENARIO, axis("initial[1][1]", 0, 0.5, 2), axis("initial[2][1]", 0, 0.5, 2)))
        .hasMessageContaining("rescales the others");
  }

  private static Sweep.Axis axis(String path, double from, double to, int count) {
    return new Sweep.Axis(new ParameterRange(path, from, to), count);
  }

  private static Sweep sweep(Scenario scenario, Sweep.Axis... axes) {
    return new Sweep(scenario, List.of(axes), List.of(Series.COMPLIANT_SHARE));
  }

  private static Sweep.Result run(Sweep sweep) {
    return sweep.run(Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none());
  }
}
