package org.taxlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class SensitivityTest {
  // The variances of Ishigami's function with a = 7 and b = 0.1, in closed form.
  private static final double V1 = 0.5 * Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2);
  private static final double V2 = 49.0 / 8;
  private static final double V13 = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
  private static final double V = V1 + V2 + V13;
  private static final double[] FIRST_ORDER = {V1 / V, V2 / V, 0};
  private static final double[] TOTAL = {(V1 + V13) / V, V2 / V, V13 / V};

  private static final ParameterRange AUDITS = new ParameterRange("audit.intensity", 0.5, 3);
  private static final ParameterRange IMITATIONS = new ParameterRange("imitation.intensity", 1, 2);
  private static final ParameterRange TAX = new ParameterRange("economy.taxRates[1]", 0, 0.2);

  @Test
  void ishigamiFunctionGivesItsKnownIndices() {
    SobolIndices indices = ishigami(1 << 15, 1);

    assertThat(indices.variance()).isCloseTo(V, within(0.01 * V));
    for (int input = 0; input < 3; input++) {
      assertThat(indices.firstOrder(input).value()).isCloseTo(FIRST_ORDER[input], within(0.01));
      assertThat(indices.total(input).value()).isCloseTo(TOTAL[input], within(0.01));
    }
  }

  /** Were the coverage 95%, a count would fall outside these bounds less than once in 10,000. */
  @Test
  void intervalsCoverTheKnownIndicesAboutNineteenTimesInTwenty() {
    int[] covered = new int[6];
    for (int seed = 0; seed < 400; seed++) {
      SobolIndices indices = ishigami(Sensitivity.DEFAULT_SAMPLES, seed);
      for (int input = 0; input < 3; input++) {
        covered[input] += indices.total(input).interval().contains(TOTAL[input]) ? 1 : 0;
        covered[3 + input] +=
            indices.firstOrder(input).interval().contains(FIRST_ORDER[input]) ? 1 : 0;
      }
    }
    assertThat(Arrays.stream(covered).boxed()).allMatch(count -> count >= 358 && count <= 399);
  }

  /** The tolerance is more than five standard errors of an index. */
  @Test
  void modelsIndicesMatchQuadratureOfTheExactMean() {
    Sensitivity.Result result = run(study(256, AUDITS, IMITATIONS, TAX), Workers.serial());

    int n = 200;
    double[][] exact = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        exact[i][j] =
            ConstantRates.meanCompliance(
                AUDITS.at((i + 0.5) / n), IMITATIONS.at((j + 0.5) / n), ConstantRates.HORIZON);
      }
    }
    double whole = variance(Arrays.stream(exact).flatMapToDouble(Arrays::stream).toArray());
    double ofAudits =
        variance(Arrays.stream(exact).mapToDouble(row -> Arrays.stream(row).sum() / n).toArray());
    assertThat(result.variance()).isCloseTo(whole, within(0.2 * whole));
    assertThat(result.indices().get(0).firstOrder().value())
        .isCloseTo(ofAudits / whole, within(0.08));
    assertThat(result.indices().get(1).total().value())
        .isCloseTo(1 - ofAudits / whole, within(0.08));
    assertThat(result.indices().get(2).total().value()).isCloseTo(0, within(1e-12));
    assertThat(result.isNoisy()).isFalse();
  }

  @Test
  void threadsDoNotChangeTheIndices() {
    Sensitivity study = study(32, AUDITS, IMITATIONS);
    try (Workers workers = Workers.threads(3)) {
      assertThat(run(study, workers)).isEqualTo(run(study, Workers.serial()));
    }
  }

  @Test
  void seriesThatDoesNotVaryHasNoIndices() {
    assertThat(run(study(32, TAX), Workers.serial()).hasIndices()).isFalse();
  }

  @Test
  void rangeWhoseEffectDrownsInNoiseIsFlagged() {
    Sensitivity study = study(32, new ParameterRange("audit.intensity", 1, 1.01));

    assertThat(run(study, Workers.serial()).isNoisy()).isTrue();
  }

  @Test
  void rangesWithInvalidCombinationsAreRefusedBeforeSimulating() {
    Sensitivity study = study(32, new ParameterRange("economy.incomes[2]", 15, 40));

    assertThatThrownBy(() -> study.check(Budget.COMMAND_LINE))
        .hasMessageContainingAll("economy.", "Narrow the ranges");
    assertThatThrownBy(() -> study(32, new ParameterRange("audit.effectiveness", 0, 1.001)))
        .hasMessage("audit.effectiveness is 1.001, but it must be between 0 and 1.");
  }

  private static SobolIndices ishigami(int samples, long seed) {
    SobolDesign design = new SobolDesign(3, samples, seed);
    double[] values =
        IntStream.range(0, design.size())
            .mapToObj(i -> Arrays.stream(design.point(i)).map(u -> Math.PI * (2 * u - 1)).toArray())
            .mapToDouble(
                x ->
                    Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4))
                        + 7 * Math.pow(Math.sin(x[1]), 2))
            .toArray();
    return new SobolIndices(3, values);
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).sum() / values.length;
    return Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / values.length;
  }

  private static Sensitivity study(int samples, ParameterRange... ranges) {
    return new Sensitivity(
        ConstantRates.scenario(64, 1), List.of(ranges), Series.COMPLIANT_SHARE, samples);
  }

  private static Sensitivity.Result run(Sensitivity study, Workers workers) {
    return study.run(Budget.COMMAND_LINE, workers, ProgressListener.none());
  }
}
