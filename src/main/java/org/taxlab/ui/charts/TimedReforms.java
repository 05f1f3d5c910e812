package org.taxlab.ui.charts;

import java.util.Comparator;
import java.util.List;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;

/** Shows on a plot over time when the rules differ. */
@Internal
public final class TimedReforms {
  /** More lines than this hide the data. */
  private static final int MOST_LINES = 8;

  private record Span(double from, double to, boolean ends) {}

  private TimedReforms() {}

  /**
   * Shades the period of each reform that ends, and draws a line where a lasting one begins. Where
   * the lines would be too many, it shades the time from the first to the last.
   */
  public static Plot.Builder draw(Plot.Builder plot, List<Scenario> scenarios) {
    List<Span> spans =
        scenarios.stream()
            .flatMap(scenario -> spans(scenario).stream())
            .distinct()
            .sorted(Comparator.comparingDouble(Span::from))
            .toList();
    List<Span> lasting = spans.stream().filter(span -> !span.ends()).toList();
    boolean crowded = lasting.size() > MOST_LINES;
    if (crowded) {
      plot.period(
          lasting.size() + " timed reforms",
          Colour.REFORM,
          lasting.get(0).from(),
          lasting.get(lasting.size() - 1).from());
    }
    spans.forEach(
        span -> {
          if (span.ends()) {
            plot.period("Reform period", Colour.REFORM, span.from(), span.to());
          } else if (!crowded) {
            plot.mark("Timed reform", Colour.REFORM, span.from());
          }
        });
    return plot;
  }

  private static List<Span> spans(Scenario scenario) {
    double horizon = scenario.run().horizon();
    return scenario.changes().stream()
        // A lasting reform at 0 is part of the setting.
        .filter(change -> change.at() <= horizon && (change.at() > 0 || change.ends()))
        .map(c -> new Span(c.at(), Math.min(c.until(), horizon), c.ends() && c.at() < horizon))
        .toList();
  }
}
