package org.taxlab.ui.charts;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses which points of a long curve to draw: a screen has no use for more than it has pixels.
 */
final class Thinning {

  static final int MOST_POINTS = 1001;

  private Thinning() {}

  /** Evenly spaced positions, the first and the last among them, so curves stay aligned. */
  static int[] evenly(int count) {
    int stride = Math.max(1, (count - 2) / (MOST_POINTS - 1) + 1);
    int[] kept = new int[count == 0 ? 0 : (count + stride - 2) / stride + 1];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = Math.min(i * stride, count - 1);
    }
    return kept;
  }

  /**
   * The ends, and the lowest and highest point of each stretch, so a jagged path keeps its peaks.
   */
  static int[] keepingExtremes(double[] values) {
    if (values.length <= MOST_POINTS) {
      return evenly(values.length);
    }
    int stretches = MOST_POINTS / 2 - 1;
    IntStream.Builder kept = IntStream.builder().add(0).add(values.length - 1);
    for (long stretch = 0; stretch < stretches; stretch++) {
      int lowest = (int) (stretch * values.length / stretches);
      int highest = lowest;
      for (int i = lowest; i < (stretch + 1) * values.length / stretches; i++) {
        lowest = values[i] < values[lowest] ? i : lowest;
        highest = values[i] > values[highest] ? i : highest;
      }
      kept.add(lowest).add(highest);
    }
    return kept.build().sorted().distinct().toArray();
  }

  static double[] pick(double[] values, int[] positions) {
    if (positions.length == values.length) {
      return values;
    }
    return Arrays.stream(positions).mapToDouble(position -> values[position]).toArray();
  }
}
