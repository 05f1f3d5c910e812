package org.taxlab.questions.output.svg;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.ui.charts.Axis;

/** A numeric scale, with ticks at multiples of 1, 2 or 5 times a power of ten. */
record Ticks(double low, double high, BigDecimal step) {
  private static final int MOST_STEPS = 5;

  /** A smaller range, relative to the values, is rounding error around a constant. */
  private static final double FLAT = 1e-9;

  /** From the least to the greatest finite value, unless the axis has an end of its own. */
  static Ticks spanning(DoubleStream values, Axis axis) {
    DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
    double low =
        Double.isFinite(axis.min()) ? axis.min() : seen.getCount() == 0 ? 0 : seen.getMin();
    double high =
        Double.isFinite(axis.max()) ? axis.max() : seen.getCount() == 0 ? 1 : seen.getMax();
    high = Math.max(low, high);
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(FLAT * size, 1e-100)) {
      double room = size < 1e-100 ? 1 : size / 10;
      low -= Double.isFinite(axis.min()) ? 0 : room;
      high += room;
    }
    double least = (high - low) / MOST_STEPS;
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power) - FLAT;
    return new Ticks(
        low,
        high,
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -power));
  }

  /** The same, widened to a tick at each end that the axis leaves free. */
  static Ticks covering(DoubleStream values, Axis axis) {
    Ticks tight = spanning(values, axis);
    double unit = tight.step.doubleValue();
    return new Ticks(
        Double.isFinite(axis.min()) ? tight.low : unit * Math.floor(tight.low / unit + FLAT),
        Double.isFinite(axis.max()) ? tight.high : unit * Math.ceil(tight.high / unit - FLAT),
        tight.step);
  }

  static String label(double value, Axis axis, int digits) {
    if (axis.firstYear() != null) {
      return Measures.calendarYear(axis.firstYear(), value);
    } else if (axis.currency() != null) {
      return Measures.money(axis.currency(), value, digits);
    }
    String number = NumberText.display(axis.percent() ? 100 * value : value, digits);
    return number.replaceFirst("^-", "−") + (axis.percent() ? "%" : "");
  }

  List<Double> values() {
    double slack = 1e-4;
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue() - slack),
            (long) Math.floor(high / step.doubleValue() + slack))
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .toList();
  }

  List<String> labels(Axis axis) {
    return values().stream().map(value -> label(value, axis, 12)).toList();
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end. */
  double fraction(double value) {
    return (value - low) / (high - low);
  }
}
