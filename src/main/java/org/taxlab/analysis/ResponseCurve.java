package org.taxlab.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.PegasusSolver;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * An experiment along one parameter, for searches that choose each value from those before. All
 * values use one seed, so the curve is a fixed and nearly smooth function. None is simulated twice.
 * Searches look at the experiment's first series.
 */
final class ResponseCurve {
  private static final int ZOOM_ROUNDS = 4;
  private static final int ZOOM_ROUNDS_AT_END = 2;
  private static final int EDGE_STEPS = 5;

  /** The most values that {@link #peak} simulates. */
  static final int PEAK_COST = 2 * ZOOM_ROUNDS + ZOOM_ROUNDS_AT_END;

  /** The most values that {@link #plausibleAround} simulates. */
  static final int INTERVAL_COST = 2 * EDGE_STEPS;

  /** Solving more finely than this share of a standard error would only chase noise. */
  private static final double RESOLUTION = 0.02;

  private static final double ROUNDING = 1e-11;
  private static final double INTEGRATION_ERROR = 1e-5;

  /** Values closer than this share of the range count as one point. */
  static final double POINT = 1e-8;

  private final double width;
  private final double standardErrors;
  private final DoubleFunction<List<Reading>> simulate;
  private final Consumer<ResponseCurve> onValue;
  private final NavigableMap<Double, List<Reading>> known = new TreeMap<>();

  ResponseCurve(
      ParameterRange range,
      int paths,
      DoubleFunction<List<Reading>> simulate,
      Consumer<ResponseCurve> onValue) {
    width = range.to() - range.from();
    standardErrors = Interval.standardErrors(paths);
    this.simulate = simulate;
    this.onValue = onValue;
  }

  double width() {
    return width;
  }

  /** The readings so far, by ascending value. */
  NavigableMap<Double, List<Reading>> known() {
    return known;
  }

  /** The values so far at which the series is defined, ascending. */
  List<Double> defined() {
    return known.keySet().stream().filter(value -> !Double.isNaN(at(value).mean())).toList();
  }

  Reading at(double value) {
    List<Reading> readings = known.get(value);
    if (readings == null) {
      readings = simulate.apply(value);
      known.put(value, readings);
      onValue.accept(this);
    }
    return readings.get(0);
  }

  void scan(List<Double> values) {
    values.forEach(this::at);
  }

  /** The value with the highest score, after looking ever more closely around the best so far. */
  double peak(ToDoubleFunction<Reading> score) {
    double best = best(defined(), score);
    for (int round = 0; round < ZOOM_ROUNDS; round++) {
      double left = requireNonNullElse(known.lowerKey(best), best);
      double right = requireNonNullElse(known.higherKey(best), best);
      // At an end of the range there is one side only, and a peak may hide close to that end.
      boolean atEnd = left == best || right == best;
      if (atEnd && round >= ZOOM_ROUNDS_AT_END) {
        break;
      }
      for (double share : atEnd ? List.of(0.125, 0.25, 0.5) : List.of(0.5)) {
        at(best + share * (left - best));
        at(best + share * (right - best));
      }
      double rival = best(defined(), score);
      double gain = score.applyAsDouble(at(rival)) - score.applyAsDouble(at(best));
      if (gain > tolerance(best) + INTEGRATION_ERROR * Math.abs(at(best).mean())) {
        best = rival;
      }
    }
    return best;
  }

  /** Half the width of the mean's 95% interval. */
  double samplingError(double value) {
    return standardErrors * at(value).standardError();
  }

  /** The same, with the error of integrating the flow. */
  double error(double value) {
    return samplingError(value) + INTEGRATION_ERROR * Math.abs(at(value).mean());
  }

  /** Whether the means at two values lie further apart than their errors explain. */
  boolean differ(double one, double other) {
    return Math.abs(at(one).mean() - at(other).mean()) > error(one) + error(other);
  }

  boolean isPoint(double one, double other) {
    return Math.abs(one - other) <= Math.max(POINT * width, 4 * Math.ulp(one));
  }

  boolean jumpsBetween(double one, double other) {
    return isPoint(one, other) && differ(one, other);
  }

  /** Where the score is 0, between two known values at which its signs differ. */
  double root(ToDoubleFunction<Reading> score, double low, double high, int steps) {
    if (!isZero(score, low) && !isZero(score, high) && !isPoint(low, high)) {
      try {
        new PegasusSolver(ROUNDING, 0)
            .solve(
                steps + 2,
                value -> isZero(score, value) ? 0 : score.applyAsDouble(at(value)),
                low,
                high);
      } catch (MathIllegalStateException outOfSteps) {
        // A finite ensemble's curve has tiny steps, so there may be no exact root to find.
      }
    }
    List<Double> tried = defined().stream().filter(value -> low <= value && value <= high).toList();
    return best(tried, reading -> -Math.abs(score.applyAsDouble(reading)));
  }

  /**
   * The values around {@code centre} whose mean cannot be told from {@code level} at 95%
   * confidence. It stops at the ends of the range.
   */
  Interval plausibleAround(double centre, double level) {
    ToDoubleFunction<Reading> excess =
        reading -> Math.abs(reading.mean() - level) - standardErrors * reading.standardError();
    return new Interval(
        edge(excess, centre, new ArrayList<>(known.headMap(centre, false).descendingKeySet())),
        edge(excess, centre, new ArrayList<>(known.tailMap(centre, false).keySet())));
  }

  private double edge(ToDoubleFunction<Reading> excess, double centre, List<Double> outwards) {
    double inside = centre;
    for (double value : outwards) {
      double beyond = excess.applyAsDouble(at(value));
      if (Double.isNaN(beyond)) {
        return inside;
      }
      if (beyond > 0 && !isZero(excess, value)) {
        return excess.applyAsDouble(at(inside)) >= 0 || isPoint(inside, value)
            ? inside
            : root(excess, Math.min(inside, value), Math.max(inside, value), EDGE_STEPS);
      }
      inside = value;
    }
    return inside;
  }

  boolean isZero(ToDoubleFunction<Reading> score, double value) {
    return Math.abs(score.applyAsDouble(at(value))) <= tolerance(value);
  }

  private double tolerance(double value) {
    Reading reading = at(value);
    return RESOLUTION * reading.standardError() + ROUNDING * Math.abs(reading.mean());
  }

  /** The lowest of the values with the highest score. */
  private double best(List<Double> values, ToDoubleFunction<Reading> score) {
    return values.stream()
        .min(Comparator.comparingDouble(value -> -score.applyAsDouble(at(value))))
        .orElseThrow();
  }
}
