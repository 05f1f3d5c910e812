package org.taxlab.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as they travel to the browser: whole multiples of {@code 10^exponent}, each given as the
 * step from the one before, which takes about three bytes a value. {@code frontend/src/charts/
 * spec.ts} reads them back.
 *
 * @param steps null where the value is undefined; the last step repeats up to {@code length}
 */
record PackedNumbers(int exponent, int length, List<@Nullable Long> steps) {

  /** A long column is a curve, for which 1/1000 of its range is finer than a pixel. */
  private static final int CURVE_DIGITS = 4;

  /** A short column is a table, which people read to more digits. */
  private static final int TABLE_DIGITS = 7;

  private static final int LONGEST_TABLE = 32;

  /** Keeps the multiples exact in JavaScript's numbers. */
  private static final int MOST_DIGITS = 12;

  private static final int LEAST_EXPONENT = -300;

  static PackedNumbers of(double... values) {
    return rounded(values, values.length <= LONGEST_TABLE ? TABLE_DIGITS : CURVE_DIGITS);
  }

  /** For values that are read one by one, however many there are. */
  static PackedNumbers precise(double[] values) {
    return rounded(values, TABLE_DIGITS);
  }

  /** The numbers again, with NaN where one is undefined. */
  double[] values() {
    double[] values = new double[length];
    double scale = Math.pow(10, Math.abs(exponent));
    long multiple = 0;
    for (int i = 0; i < length; i++) {
      Long step = steps.get(Math.min(i, steps.size() - 1));
      multiple += step == null ? 0 : step;
      values[i] = step == null ? Double.NaN : exponent < 0 ? multiple / scale : multiple * scale;
    }
    return values;
  }

  private static PackedNumbers rounded(double[] values, int digits) {
    int exponent = exponent(values, digits);
    double unit = Math.pow(10, exponent);
    List<@Nullable Long> steps = new ArrayList<>(values.length);
    long previous = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        long multiple = Math.round(value / unit);
        steps.add(multiple - previous);
        previous = multiple;
      } else {
        steps.add(null);
      }
    }
    int kept = steps.size();
    while (kept > 1 && Objects.equals(steps.get(kept - 1), steps.get(kept - 2))) {
      kept--;
    }
    return new PackedNumbers(exponent, values.length, steps.stream().limit(kept).toList());
  }

  private static int exponent(double[] values, int digits) {
    DoubleSummaryStatistics finite =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double size = Math.max(Math.abs(finite.getMin()), Math.abs(finite.getMax()));
    if (finite.getCount() == 0 || size == 0) {
      return 0;
    }
    double range = Math.min(finite.getMax() - finite.getMin(), size);
    int wanted = range > 0 ? magnitude(range) - digits : magnitude(size) - TABLE_DIGITS;
    return Math.max(LEAST_EXPONENT, Math.max(wanted, magnitude(size) - MOST_DIGITS));
  }

  private static int magnitude(double value) {
    return (int) Math.ceil(Math.log10(value));
  }
}
