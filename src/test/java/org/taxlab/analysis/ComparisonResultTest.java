package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.comparison;
import static org.taxlab.analysis.Compared.run;
import static org.taxlab.analysis.Compared.series;
import static org.taxlab.analysis.Compared.withIntensity;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class ComparisonResultTest {
  private static final Series COMPLIANCE = series(Series.COMPLIANT_SHARE);

  @Test
  void aScenarioDiffersFromItselfByExactlyZero() {
    Scenario levers =
        SMALL.withAudit(
            new Audit(
                Rate.PROPORTIONAL, 1, new JumpSize.Beta(2, 18), List.of(0.5, 1.0, 0.2), 0.01));
    // A third scenario raises the shared rate of candidates, which must not part the other two.
    ComparisonResult result = run(levers, levers, withIntensity(SMALL, 3));
    assertThat(result.series()).hasSize(18);
    for (Series series : result.series()) {
      assertThat(result.difference(1, series).mean()).as(series.key()).containsOnly(0);
      assertThat(result.difference(1, series).standardError()).as(series.key()).containsOnly(0);
      assertThat(result.atHorizon(1, series).verdict()).isEqualTo(Effect.Verdict.UNCHANGED);
    }
  }

  /**
   * The true ratio is about 10 and its estimate is good to 2%, so a false alarm is out of reach.
   */
  @Test
  void pairingCutsTheVarianceOfTheDifferenceAtLeastEightfold() {
    Scenario baseline = SMALL.withRun(new RunSettings(100, 2, 10_000, 1));
    ComparisonResult result = run(baseline, withIntensity(baseline, 1.5));
    double independent =
        Math.pow(result.of(0).summary(COMPLIANCE.key()).sd()[1], 2)
            + Math.pow(result.of(1).summary(COMPLIANCE.key()).sd()[1], 2);
    double paired = Math.pow(result.difference(1, COMPLIANCE).sd()[1], 2);
    assertThat(independent / paired).isGreaterThan(8);
  }

  /** At a true coverage of 95%, 1,000 trials leave 926 to 972 with a chance under 1 in 1,000. */
  @Test
  void intervalsCoverTheExactDifferenceNineteenTimesInTwenty() {
    double horizon = 10;
    double exact = exactCompliance(1.5, horizon) - exactCompliance(1, horizon);
    long covered =
        LongStream.range(0, 1000)
            .mapToObj(seed -> constantRates(new RunSettings(horizon, 2, 128, seed)))
            .map(baseline -> run(baseline, withIntensity(baseline, 1.5)).atHorizon(1, COMPLIANCE))
            .filter(effect -> effect.low() <= exact && exact <= effect.high())
            .count();
    assertThat(covered).isBetween(926L, 972L);
  }

  /** Each trial finds a peak with a chance of 5% at most; over 12 of 100 has under 0.2%. */
  @Test
  void noiseAloneSeldomMakesAPeak() {
    long peaks =
        LongStream.range(0, 100)
            .mapToObj(seed -> constantRates(new RunSettings(100, 21, 128, seed)))
            .map(light -> run(light, light.withAudit(new Audit(Rate.CONSTANT, 0.5, 0.2))))
            .filter(result -> result.peak(1, COMPLIANCE).isPresent())
            .count();
    assertThat(peaks).isLessThanOrEqualTo(12);
  }

  @Test
  void aTaxReformLeavesComplianceUnchangedWhateverTheRounding() {
    Scenario taxed = SMALL.withEconomy(SMALL.economy().withTaxRates(List.of(0.3, 0.4, 0.3)));
    ComparisonResult result = run(SMALL, taxed);
    assertThat(result.effects(1, COMPLIANCE))
        .allMatch(effect -> effect.verdict() == Effect.Verdict.UNCHANGED);
    assertThat(result.atHorizon(1, series(Series.REVENUE)).verdict())
        .isEqualTo(Effect.Verdict.HIGHER);
  }

  @Test
  void economiesOfDifferentSizesCompareOnTheIndicators() {
    ComparisonResult result = run(SMALL, PaperScenarios.nineClasses());
    assertThat(result.series())
        .extracting(Series::key)
        .contains("gini", "revenue", "meanIncome_2")
        .noneMatch(key -> key.startsWith("x_") || key.startsWith("classShare"));
    // Half start compliant in the one, and a third in the other.
    assertThat(result.effects(1, COMPLIANCE).get(0).difference())
        .isCloseTo(-1.0 / 6, within(1e-12));
  }

  @Test
  void aReformRunsOnTheBaselinesGrid() {
    Scenario reform = withIntensity(SMALL, 2);
    ComparisonResult result = run(SMALL, reform.withRun(new RunSettings(7, 3, 5, 99)));
    assertThat(result.effects(1, COMPLIANCE)).isEqualTo(run(SMALL, reform).effects(1, COMPLIANCE));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Comparison comparison =
        comparison(SMALL.withRun(SMALL.run().withPaths(1500)), withIntensity(SMALL, 2));
    try (Workers three = Workers.threads(3)) {
      ComparisonResult parallel =
          ComparisonResult.run(comparison, Budget.COMMAND_LINE, three, ProgressListener.none());
      assertThat(parallel.effects(1, COMPLIANCE)).isEqualTo(run(comparison).effects(1, COMPLIANCE));
    }
  }

  @Test
  void aRunPastTheBudgetOrWithoutReformsIsRefused() {
    assertThatThrownBy(() -> run(SMALL, withIntensity(SMALL, 1e6)))
        .hasMessageContaining("times the budget");
    assertThatThrownBy(() -> run(SMALL)).hasMessageContaining("at least one reform");
  }

  @Test
  void labelsAreNeverBlankOrRepeated() {
    Scenario a = SMALL.withName("A");
    assertThat(comparison(a, a, a.withName(" "), a.withName("A (2)")).labels())
        .containsExactly("A", "A (2)", "Reform 2", "A (2) (2)");
  }

  private static Scenario constantRates(RunSettings run) {
    return SMALL
        .withAudit(new Audit(Rate.CONSTANT, 1, 0.1))
        .withImitation(new Imitation(Rate.CONSTANT, 1, 0.1))
        .withRun(run);
  }

  private static double exactCompliance(double intensity, double time) {
    double speed = 0.1 * intensity + 0.1;
    double limit = 0.1 * intensity / speed;
    return limit + (0.5 - limit) * Math.exp(-speed * time);
  }
}
