package org.taxlab.analysis.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.taxlab.analysis.Interval;

/** The top of a log-likelihood on the unit cube, and how far each axis reaches around it. */
final class Profiles {
  /** Half the 95% quantile of chi-squared with one degree of freedom. */
  static final double DROP = 1.92;

  private static final int SCANNED_PER_AXIS = 24;
  private static final int CLIMBS = 4;
  private static final double FIRST_STEP = 0.04;
  private static final double LONGEST_STEP = 0.15;
  private static final double CLOSE = 0.005;
  private static final int MOST_REFINEMENTS = 12;
  private static final int MOST_RESTARTS = 3;

  private final ToDoubleFunction<double[]> surface;
  private final List<Point> found = new ArrayList<>();
  private final List<Interval> intervals = new ArrayList<>();
  private Point top;

  /** Gives an interval to each of the first {@code profiled} axes. */
  Profiles(ToDoubleFunction<double[]> surface, int axes, int profiled) {
    this.surface = surface;
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(axes);
    Stream.generate(sequence::nextVector)
        .limit((long) SCANNED_PER_AXIS * axes)
        .map(at -> new Point(at, surface.applyAsDouble(at)))
        .sorted(Point.HIGHEST_FIRST)
        .limit(CLIMBS)
        .forEach(start -> found.add(Climb.from(surface, start.at(), -1, 0.15)));
    // A profile may come upon higher ground than the climbs did.
    int restarts = 0;
    do {
      top = Climb.from(surface, highest().at(), -1, 0.05);
      found.add(top);
      intervals.clear();
      for (int axis = 0; axis < profiled && Double.isFinite(top.height()); axis++) {
        intervals.add(new Interval(end(axis, -1), end(axis, 1)));
      }
    } while (highest().height() > top.height() + 4 * CLOSE && ++restarts <= MOST_RESTARTS);
  }

  Point top() {
    return top;
  }

  /** An end is exactly 0 or 1 if the profile stays high up to there. */
  Interval interval(int axis) {
    return intervals.get(axis);
  }

  /** The points met on the way that the data do not reject. */
  List<Point> plausible() {
    return found.stream().filter(point -> excess(point) >= 0).toList();
  }

  private Point highest() {
    return Collections.min(found, Point.HIGHEST_FIRST);
  }

  private double excess(Point point) {
    return point.height() - top.height() + DROP;
  }

  /** Walks outwards from the outermost plausible point, so that a second peak is taken in. */
  private double end(int axis, int direction) {
    Point inside =
        Collections.max(plausible(), Comparator.comparingDouble(p -> direction * p.at()[axis]));
    Point before = inside;
    double edge = direction > 0 ? 1 : 0;
    for (double step = FIRST_STEP;
        inside.at()[axis] != edge;
        step = Math.min(LONGEST_STEP, 1.5 * step)) {
      double next = Math.max(0, Math.min(1, inside.at()[axis] + direction * step));
      Point point = profile(axis, next, before, inside);
      if (excess(point) < 0) {
        // A climb that stalls beside a narrow ridge would cut the interval short.
        point = Climb.from(surface, point.at(), axis, 0.3);
      }
      if (excess(point) < 0) {
        return crossing(axis, inside, point);
      }
      before = inside;
      inside = point;
    }
    return edge;
  }

  private double crossing(int axis, Point inner, Point outer) {
    Point inside = inner;
    Point outside = outer;
    for (int i = 0; i < MOST_REFINEMENTS; i++) {
      // Near a top the root of the drop is about linear.
      double in = Math.sqrt(Math.max(0, DROP - excess(inside)));
      double out = Math.sqrt(DROP - excess(outside));
      double part = Math.max(0.05, Math.min(0.95, (Math.sqrt(DROP) - in) / (out - in)));
      double at = inside.at()[axis] + part * (outside.at()[axis] - inside.at()[axis]);
      Point point = profile(axis, at, outside, inside);
      if (Math.abs(excess(point)) < CLOSE) {
        return at;
      }
      if (excess(point) > 0) {
        inside = point;
      } else {
        outside = point;
      }
    }
    return (inside.at()[axis] + outside.at()[axis]) / 2;
  }

  /** The top with one axis held, sought from the line through two earlier ones. */
  private Point profile(int axis, double held, Point other, Point near) {
    double apart = near.at()[axis] - other.at()[axis];
    double part = Math.abs(apart) < 1e-3 ? 0 : (held - near.at()[axis]) / apart;
    double[] start = new double[near.at().length];
    Arrays.setAll(
        start, i -> Math.max(0, Math.min(1, near.at()[i] + part * (near.at()[i] - other.at()[i]))));
    start[axis] = held;
    Point point = Climb.from(surface, start, axis, 0.06);
    found.add(point);
    return point;
  }
}
