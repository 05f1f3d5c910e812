package org.taxlab.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks between the known values of a curve, wherever their bend leaves room for an answer.
 *
 * <p>A curve that bends one way stays between a gap's chord and the extended chords of its
 * neighbours. That bounds how far it can overshoot the readings at the gap's ends.
 */
final class CurveSurvey {
  /** The shares of the range below which a gap is not split, and one beside an undefined value. */
  private static final double NARROWEST = 1e-6;

  private static final double NARROWEST_AT_UNDEFINED = 1.0 / 256;

  /** A peak with hollow flanks rises above that bound, so it is allowed this many times as much. */
  private static final double SAFETY = 8;

  /**
   * Two neighbouring values.
   *
   * @param overshoot how far the mean between them may lie outside the span of their two means
   */
  record Gap(double low, double high, Reading atLow, Reading atHigh, double overshoot) {}

  private final ResponseCurve curve;

  private CurveSurvey(ResponseCurve curve) {
    this.curve = curve;
  }

  /**
   * Splits the gaps that matter, widest first.
   *
   * @return false if some still do when the curve has {@code mostValues}
   */
  static boolean refine(ResponseCurve curve, Predicate<Gap> matters, int mostValues) {
    CurveSurvey survey = new CurveSurvey(curve);
    for (Optional<Double> next = survey.next(matters);
        next.isPresent();
        next = survey.next(matters)) {
      if (curve.known().size() >= mostValues) {
        return false;
      }
      curve.at(next.get());
    }
    return true;
  }

  static double widestGap(ResponseCurve curve) {
    List<Double> values = List.copyOf(curve.known().keySet());
    return IntStream.range(1, values.size())
        .mapToDouble(i -> values.get(i) - values.get(i - 1))
        .max()
        .orElse(Double.NaN);
  }

  private Optional<Double> next(Predicate<Gap> matters) {
    List<Double> values = List.copyOf(curve.known().keySet());
    double widest = NARROWEST * curve.width();
    Double next = null;
    for (int i = 1; i < values.size(); i++) {
      double low = values.get(i - 1);
      double high = values.get(i);
      // A curve changes fastest near an end of its range, as where audits first set in.
      double share = i == 1 ? 0.25 : i == values.size() - 1 ? 0.75 : 0.5;
      double between = low + share * (high - low);
      if (high - low > widest && low < between && between < high && isOpen(low, high, matters)) {
        widest = high - low;
        next = between;
      }
    }
    return Optional.ofNullable(next);
  }

  private boolean isOpen(double low, double high, Predicate<Gap> matters) {
    Reading atLow = curve.at(low);
    Reading atHigh = curve.at(high);
    if (Double.isNaN(atLow.mean()) != Double.isNaN(atHigh.mean())) {
      return high - low > NARROWEST_AT_UNDEFINED * curve.width();
    }
    double overshoot = overshoot(low, high);
    return overshoot > Math.min(curve.error(low), curve.error(high))
        && matters.test(new Gap(low, high, atLow, atHigh, SAFETY * overshoot));
  }

  private double overshoot(double low, double high) {
    double width = high - low;
    double rise = curve.at(high).mean() - curve.at(low).mean();
    double before = Math.abs(slopeBeyond(low, -width) * width - rise);
    double after = Math.abs(slopeBeyond(high, width) * width - rise);
    if (Double.isNaN(before) || Double.isNaN(after)) {
      // With one side unknown, even a steep chord does not rule out a turn.
      return Double.isNaN(before) ? after : before;
    }
    return Math.max(before, after) - Math.abs(rise);
  }

  /**
   * The slope outwards from a gap, over at least half its width, since a shorter chord would show
   * mostly noise. NaN where the curve ends or jumps first.
   */
  private double slopeBeyond(double start, double signedWidth) {
    double last = start;
    for (Double value = beyond(last, signedWidth);
        value != null;
        value = beyond(last, signedWidth)) {
      if (curve.jumpsBetween(last, value)) {
        break;
      }
      if (Math.abs(value - start) >= Math.abs(signedWidth) / 2) {
        return (curve.at(value).mean() - curve.at(start).mean()) / (value - start);
      }
      last = value;
    }
    return Double.NaN;
  }

  private @Nullable Double beyond(double value, double direction) {
    return direction < 0 ? curve.known().lowerKey(value) : curve.known().higherKey(value);
  }
}
