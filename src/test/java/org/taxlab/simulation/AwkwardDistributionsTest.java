package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.model.Change;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.ResultPlots;

/** Point masses, poles and tiny values, which smoothing and even bins would misreport. */
class AwkwardDistributionsTest {
  private static final String SHARE = Series.COMPLIANT_SHARE;

  /** Each end has half of the paths, ±0.005: the tolerance is five standard errors. */
  @Test
  void twoPointsKeepAllTheirMassAndAreSaidToHaveIt() {
    Result result = Runs.of(Faults.scenario("density-of-two-points"));

    Result.Density density = result.densitiesOf(SHARE).get(0);
    assertThat(below(density, 0.01)).isCloseTo(0.5, within(0.025));
    assertThat(below(density, 0.99) - below(density, 0.01)).isCloseTo(0, within(1e-12));
    assertThat(result.summary(SHARE).q25()[1]).isZero();
    assertThat(result.summary(SHARE).q95()[1]).isEqualTo(1);
    assertThat(summary(result))
        .matches(".*\\d\\d% of all paths lie at about 0%; .* at about 100%\\.");
  }

  /**
   * The reference is a plain simulation of the share alone, which has long forgotten its start. The
   * two samples differ by over 0.025 in under 1 of 10,000 seeds.
   */
  @Test
  void massBesideThePolesIsWhereThePathsAre() {
    SplittableRandom random = new SplittableRandom(1);
    double[] shares = new double[100_000];
    for (int path = 0; path < shares.length; path++) {
      for (int event = 0; event < 60; event++) {
        shares[path] += random.nextDouble() * ((random.nextInt(5) < 3 ? 1 : 0) - shares[path]);
      }
    }

    Result.Density density = Runs.of(Faults.scenario("density-near-one")).densitiesOf(SHARE).get(0);

    for (int percent = 1; percent < 100; percent++) {
      double limit = percent / 100.0;
      double expected = Arrays.stream(shares).filter(c -> c < limit).count() / 1e5;
      assertThat(below(density, limit)).as("below %s", limit).isCloseTo(expected, within(0.025));
    }
  }

  /** After one unit of time, no audit has come with chance 1/e, and one with the same chance. */
  @Test
  void pointMassesInsideTheRangeStayApart() {
    Scenario audits = Faults.scenario("level-never-reached");

    Result.Density density =
        Runs.of(audits.withRun(audits.run().withHorizon(1))).densitiesOf(SHARE).get(0);

    assertThat(below(density, 0.49)).isZero();
    assertThat(below(density, 0.51)).isCloseTo(1 / Math.E, within(0.025));
    assertThat(below(density, 0.74)).isEqualTo(below(density, 0.51));
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 10_000})
  void ordinaryDensityIsOneSmoothHill(int paths) {
    Result result = Runs.of(Runs.combined(paths));

    for (Result.Density density : result.densitiesOf(SHARE)) {
      double[] heights = density.density();
      double peak = Arrays.stream(heights).max().orElseThrow();
      double travelled = 0;
      for (int i = 1; i < heights.length; i++) {
        travelled += Math.abs(heights[i] - heights[i - 1]);
      }
      assertThat(travelled / peak).as("at %s", density.time()).isLessThan(2.3);
    }
    assertThat(summary(result)).doesNotContain("spike");
  }

  /** The share is 2⁻¹ halved a Poisson number of times, whose median 20 is 6 errors from others. */
  @Test
  void tinyMedianIsRightAndHasNoSpareDigits() {
    Result.Summary share = Runs.of(Faults.scenario("quantiles-near-zero")).summary(SHARE);

    assertThat(share.q50()[1]).isCloseTo(0x1p-21, within(0x1p-24));
    assertThat(DoubleStream.of(share.q05()[1], share.q50()[1], share.q95()[1]))
        .allMatch(q -> q > 0 && BigDecimal.valueOf(q).stripTrailingZeros().precision() <= 3);
  }

  /**
   * The first audit passes 70% and the second 80%, so the waits follow gamma laws whose densities
   * start at 1 and at 0. The tolerances are over four standard errors.
   */
  @ParameterizedTest
  @CsvSource({"0.7, 1, 0.06", "0.8, 0, 0.06"})
  void densityOfTimesStartsAtItsTrueHeight(double level, double height, double tolerance) {
    Scenario audits = Faults.scenario("level-never-reached");
    Scenario many = audits.withRun(audits.run().withHorizon(10).withPaths(50_000));

    Result.Density density =
        HittingTimes.run(many, level, Workers.serial(), ProgressListener.none()).density();

    assertThat(density.grid()[0]).isZero();
    assertThat(density.density()[0]).isCloseTo(height, within(tolerance));
  }

  @Test
  void outputTimesAreTheDecimalsMeantSoAReformShowsOnTime() {
    RunSettings run = new RunSettings(0.3, 4, 1, 1);
    Change noTax = new Change(0.1, null, null, List.of(0.0, 0.0, 0.0));

    Result result =
        Runs.of(Faults.scenario("seek-across-a-jump").withRun(run).withChanges(List.of(noTax)));

    assertThat(result.times()).containsExactly(0, 0.1, 0.2, 0.3);
    assertThat(result.summary(Series.REVENUE).mean()[1]).isZero();
    assertThat(new RunSettings(1.1, 12, 1, 1).times()).contains(0.3, 0.6, 0.7, 1);
  }

  private static String summary(Result result) {
    Series share = Series.named(result.scenario().economy(), "series", SHARE);
    return ResultPlots.densities(result, share, Double.NaN).summary();
  }

  /** The area under the curve, with straight lines between its points, up to a limit. */
  private static double below(Result.Density density, double limit) {
    double[] x = density.grid();
    double[] y = density.density();
    double area = 0;
    for (int i = 1; i < x.length && x[i - 1] < limit; i++) {
      double width = Math.min(limit, x[i]) - x[i - 1];
      area += width * (y[i - 1] + (y[i] - y[i - 1]) * width / (x[i] - x[i - 1]) / 2);
    }
    return area;
  }
}
