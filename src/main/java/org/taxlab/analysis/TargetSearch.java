package org.taxlab.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.GoalSeek.Contact;
import org.taxlab.analysis.GoalSeek.Jump;
import org.taxlab.analysis.GoalSeek.Meeting;
import org.taxlab.analysis.GoalSeek.Trial;

/** Finds every place at which a scanned curve meets a target, comes near it, or jumps over it. */
final class TargetSearch {
  private static final int ROOT_STEPS = 24;

  /** The values that the survey leaves for closing in on what it has turned up. */
  private static final int RESERVE = 30;

  /** In half-widths of a mean's 95% interval. */
  private static final double CLEAR_MISS = 1.5;

  private final ResponseCurve curve;
  private final double target;
  private final int mostValues;
  private final List<Meeting> meetings = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private boolean settled;

  TargetSearch(ResponseCurve curve, double target, int mostValues) {
    this.curve = curve;
    this.target = target;
    this.mostValues = mostValues;
  }

  /** Solves the lowest crossing of the scan, then adds the {@code finer} values and looks on. */
  void run(List<Double> finer) {
    if (nextCrossing().isEmpty() && !curve.defined().isEmpty()) {
      curve.peak(Reading::mean);
      curve.peak(reading -> -reading.mean());
    }
    nextCrossing().ifPresent(this::closeIn);
    finer.stream().takeWhile(value -> steps() > 0).forEach(curve::at);
    settled = CurveSurvey.refine(curve, this::couldHideTarget, mostValues - RESERVE);
    while (steps() > 0 && (nextCrossing().isPresent() || nextNearMiss().isPresent())) {
      nextCrossing()
          .ifPresentOrElse(this::closeIn, () -> meet(nextNearMiss().orElseThrow(), false));
    }
    settled &= nextCrossing().isEmpty() && nextNearMiss().isEmpty();
  }

  List<Meeting> meetings() {
    return meetings.stream().sorted(Comparator.comparingDouble(Meeting::value)).toList();
  }

  List<Jump> jumps() {
    return jumps.stream().sorted(Comparator.comparingDouble(j -> j.before().value())).toList();
  }

  Coverage coverage() {
    return new Coverage(CurveSurvey.widestGap(curve), settled);
  }

  private boolean couldHideTarget(CurveSurvey.Gap gap) {
    return Math.abs(miss(gap.atLow())) < gap.overshoot() + curve.error(gap.low())
        || Math.abs(miss(gap.atHigh())) < gap.overshoot() + curve.error(gap.high());
  }

  /** The lowest value, not yet accounted for, that is on target or has it before the next. */
  private Optional<Double> nextCrossing() {
    return curve.defined().stream()
        .filter(low -> isOnTarget(low) ? !isMet(low) : isUnsolved(low, above(low)))
        .findFirst();
  }

  private boolean isUnsolved(double low, double high) {
    return side(low) * side(high) < 0
        && !(isMet(low) && isMet(high))
        && meetings.stream().noneMatch(met -> met.value() == low || met.value() == high)
        && jumps.stream().noneMatch(jump -> jump.before().value() == low);
  }

  private Optional<Double> nextNearMiss() {
    return curve.defined().stream()
        .filter(value -> distance(value) <= curve.samplingError(value))
        .filter(value -> meetings.stream().allMatch(met -> isApart(value, met)))
        .min(Comparator.comparingDouble(this::distance));
  }

  /** Noise frays the edge of a meeting, so another begins only after a clear miss. */
  private boolean isApart(double value, Meeting met) {
    return !met.interval().contains(value)
        && curve
            .known()
            .subMap(Math.min(value, met.value()), Math.max(value, met.value()))
            .keySet()
            .stream()
            .anyMatch(between -> !(distance(between) <= CLEAR_MISS * curve.samplingError(between)));
  }

  /** A solver converges on a jump as it does on a root, so what it finds must be checked. */
  private void closeIn(double start) {
    double end = above(start);
    double value = curve.root(this::miss, start, end, Math.min(ROOT_STEPS, steps()));
    while (!isOnTarget(value)) {
      double low = signChange(start, end);
      double high = above(low);
      if (Double.isNaN(distance(high))) {
        return;
      }
      double middle = low + (high - low) / 2;
      value = distance(low) <= distance(high) ? low : high;
      if (curve.jumpsBetween(low, high)) {
        jumps.add(new Jump(new Trial(low, curve.at(low)), new Trial(high, curve.at(high))));
        return;
      }
      if (!curve.differ(low, high)) {
        break;
      }
      if (steps() == 0) {
        return;
      }
      value = middle;
    }
    meet(value, true);
  }

  private double signChange(double start, double end) {
    return curve.known().subMap(start, end).keySet().stream()
        .filter(low -> !(miss(curve.at(low)) * miss(curve.at(above(low))) > 0))
        .findFirst()
        .orElse(start);
  }

  private void meet(double value, boolean reached) {
    Interval interval = curve.plausibleAround(value, target);
    meetings.add(
        new Meeting(reached ? contact(interval) : Contact.NEAR, value, interval, curve.at(value)));
  }

  private Contact contact(Interval interval) {
    if (curve.isPoint(interval.low(), interval.high())) {
      return Contact.CROSSES;
    }
    double before = side(interval.low());
    double after = side(interval.high());
    return before != after ? Contact.CROSSES : before == 0 ? Contact.STAYS : Contact.GRAZES;
  }

  /** The values left for closing in, beside those of an interval. */
  private int steps() {
    return Math.max(0, mostValues - curve.known().size() - ResponseCurve.INTERVAL_COST);
  }

  private boolean isMet(double value) {
    return meetings.stream().anyMatch(meeting -> meeting.interval().contains(value));
  }

  private boolean isOnTarget(double value) {
    return curve.isZero(this::miss, value);
  }

  private double side(double value) {
    return isOnTarget(value) ? 0 : Math.signum(miss(curve.at(value)));
  }

  private double above(double value) {
    return requireNonNullElse(curve.known().higherKey(value), value);
  }

  private double distance(double value) {
    return Math.abs(miss(curve.at(value)));
  }

  private double miss(Reading reading) {
    return reading.mean() - target;
  }
}
