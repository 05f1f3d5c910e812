package org.taxlab.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedNumbersTest {

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "-1e300, 1e300",
    "1, 1.0000001",
    "0.221, 0.2212",
    "-5e9, 7e9",
    "1e-200, 3e-200",
    "0.999999, 1.000001"
  })
  void aCurveIsRoundedToLessThanAPixelOfItsRange(double least, double greatest) {
    double[] values = new Random(1).doubles(500, least, greatest).toArray();

    assertThat(decoded(PackedNumbers.of(values)))
        .containsExactly(values, within((greatest - least) / 2000));
  }

  @Test
  void undefinedValuesStayUndefined() {
    double[] read =
        decoded(
            PackedNumbers.of(Double.NaN, 2, Double.POSITIVE_INFINITY, 3, Double.NaN, Double.NaN));

    assertThat(read)
        .containsExactly(
            new double[] {Double.NaN, 2, Double.NaN, 3, Double.NaN, Double.NaN}, within(1e-9));
  }

  @Test
  void anEvenGridTakesTwoNumbers() {
    double[] grid = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();

    // The exponent −2, the count 101, a step of 0 and one of 100.
    assertThat(PackedNumbers.of(grid).text()).isEqualTo("E" + "rG" + "B" + "pG");
    assertThat(decoded(PackedNumbers.of(grid))).containsExactly(grid, within(1e-9));
  }

  private static double[] decoded(PackedNumbers column) {
    return column.values();
  }
}
