package org.taxlab.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinningTest {

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, Thinning.MOST_POINTS})
  void aShortCurveKeepsEveryPoint(int count) {
    assertThat(Thinning.evenly(count)).hasSize(count);
  }

  @ParameterizedTest
  @ValueSource(ints = {1002, 2001, 2002, 9999, 10_001})
  void aLongCurveKeepsItsEndsWithinTheLimit(int count) {
    assertThat(Thinning.evenly(count))
        .startsWith(0)
        .endsWith(count - 1)
        .hasSizeBetween(Thinning.MOST_POINTS / 2, Thinning.MOST_POINTS);
  }

  @Test
  void aLongPathKeepsItsSpikes() {
    double[] values = new double[100_000];
    values[12_345] = 1;
    values[12_346] = -1;

    assertThat(Thinning.keepingExtremes(values))
        .contains(0, 12_345, 12_346, 99_999)
        .isSorted()
        .hasSizeLessThanOrEqualTo(Thinning.MOST_POINTS);
  }
}
