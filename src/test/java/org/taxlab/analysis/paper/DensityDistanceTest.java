package org.taxlab.analysis.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.simulation.Result.Density;

class DensityDistanceTest {

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 1, 3, 20})
  void twoNormalDensitiesAreAsFarApartAsTheClosedFormSays(double shift) {
    double exact = 2 * new NormalDistribution().cumulativeProbability(shift / 2) - 1;

    assertThat(DensityDistance.between(normal(0), normal(shift))).isCloseTo(exact, within(5e-4));
  }

  private static Density normal(double mean) {
    double[] grid = IntStream.rangeClosed(-80, 80).mapToDouble(i -> mean + i / 16.0).toArray();
    return new Density(
        "x", 0, grid, Arrays.stream(grid).map(new NormalDistribution(mean, 1)::density).toArray());
  }
}
