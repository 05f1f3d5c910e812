package org.taxlab.model;

import java.util.List;

/**
 * A factor on an event's rate, by the compliant share: points joined by straight lines. A repeated
 * share is a step, which takes the later factor at the step itself. The {@link Audit} or {@link
 * Imitation} that holds it checks it, so that a refusal names the right field.
 *
 * @param points empty for a rate that does not respond
 */
public record Response(List<Point> points) {

  public static final Response NONE = new Response(List.of());

  /** Sums of shares carry rounding error, so one this little below a step counts as on it. */
  @Internal public static final double ROUNDING = 1e-12;

  /** The factor at one compliant share. */
  public record Point(double share, double factor) {}

  public Response {
    points = List.copyOf(points);
  }

  public double at(double share) {
    int next = 0;
    while (next < points.size() && points.get(next).share() <= share + ROUNDING) {
      next++;
    }
    if (next == 0 || next == points.size()) {
      return points.isEmpty() ? 1 : points.get(Math.max(0, next - 1)).factor();
    }
    Point from = points.get(next - 1);
    Point to = points.get(next);
    double along = Math.max(0, share - from.share()) / (to.share() - from.share());
    return from.factor() + along * (to.factor() - from.factor());
  }
}
