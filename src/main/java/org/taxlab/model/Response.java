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

  public static final int MAX_POINTS = 50;
  public static final Response NONE = new Response(List.of());

  /** Sums of shares carry rounding error, so one this little below a step counts as on it. */
  @Internal public static final double ROUNDING = 1e-12;

  /** The factor at one compliant share. */
  public record Point(double share, double factor) {}

  public Response {
    points = List.copyOf(points);
  }

  /** Collects what is wrong with this curve, as the value of {@code field}. */
  void check(String field, Checks checks) {
    if (points.size() == 1 || points.size() > MAX_POINTS) {
      checks.fail(field, Checks.listOf(points), "must list 2 to " + MAX_POINTS + " points");
      return;
    }
    for (int i = 0; i < points.size(); i++) {
      double share = points.get(i).share();
      double factor = points.get(i).factor();
      if (i == 0 && share != 0) {
        checks.fail(Checks.cell(field, i, 0), share, "must be 0, where a curve starts");
      } else if (i == points.size() - 1 && share != 1) {
        checks.fail(Checks.cell(field, i, 0), share, "must be 1, where a curve ends");
      } else if (i > 0 && !(share >= points.get(i - 1).share() && share <= 1)) {
        checks.fail(
            Checks.cell(field, i, 0),
            share,
            "must lie between the share before it ("
                + Problem.number(points.get(i - 1).share())
                + ") and 1");
      }
      if (!(factor >= 0 && factor <= 1)) {
        checks.fail(
            Checks.cell(field, i, 1),
            factor,
            "must be between 0 and 1; for more events, raise the intensity");
      }
    }
  }

  /** Whether audits or imitation would accept this curve. */
  @Internal
  public boolean isValid() {
    Checks checks = new Checks();
    check("response", checks);
    return checks.isEmpty();
  }

  /** The largest factor at any share. */
  @Internal
  public double peak() {
    return points.stream().mapToDouble(Point::factor).max().orElse(1);
  }

  /** Whether there is a share at which the events stop. */
  @Internal
  public boolean stopsSomewhere() {
    return points.stream().anyMatch(point -> point.factor() == 0);
  }

  /** The factor at this compliant share. */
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
