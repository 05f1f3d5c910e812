package org.taxlab.io.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** An axis from {@code first} to {@code last} times a step of 1, 2 or 5 times a power of ten. */
record Ticks(long first, long last, BigDecimal step) {
  private static final int MOST_STEPS = 5;

  /** A smaller range, relative to the values, is rounding error around a constant. */
  private static final double FLAT = 1e-9;

  /** The axis that holds all the finite values. */
  static Ticks covering(DoubleStream values) {
    DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
    double low = seen.getCount() == 0 ? 0 : seen.getMin();
    double high = seen.getCount() == 0 ? 1 : seen.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(FLAT * size, 1e-100)) {
      double room = size < 1e-100 ? 1 : size / 10;
      low -= room;
      high += room;
    }
    double least = (high - low) / MOST_STEPS;
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power);
    return new Ticks(
        (long) Math.floor(low / step.doubleValue() + FLAT),
        (long) Math.ceil(high / step.doubleValue() - FLAT),
        step);
  }

  List<Double> values() {
    return LongStream.rangeClosed(first, last)
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .toList();
  }

  /** Where a value lies, from 0 at the first tick to 1 at the last. */
  double fraction(double value) {
    return (value / step.doubleValue() - first) / (last - first);
  }
}
