package org.taxlab.ui.explore;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyTables;
import org.taxlab.simulation.HittingTimes.Distribution;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Words and draws the time that compliance takes to reach a level. */
final class TimeAnswer {
  private static final int BINS = 25;

  private TimeAnswer() {}

  static Answer partial(TimeToLevel.Result result) {
    Distribution found = result.distribution();
    String headline = Phrases.paragraph(reach(result), timing(found));
    List<Answer.Figure> figures = new ArrayList<>(List.of(new Answer.Figure(shareReached(result))));
    if (takesTime(found)) {
      figures.add(new Answer.Figure(histogram(found)));
    }
    String basis =
        "From %s paths with seed %s, using the exact time of each event. A path counts from its first arrival, even if it leaves the level again."
            .formatted(NumberText.count(found.paths()), result.scenario().run().seed());
    return new Answer(
        headline, basis, List.of(), figures, null, result.scenario(), List.of(), List.of());
  }

  static Answer finished(TimeToLevel.Result result) {
    return partial(result).finished(StudyTables.of(result), List.of(), List.of());
  }

  private static String reach(TimeToLevel.Result result) {
    Distribution found = result.distribution();
    String level = NumberText.percent(found.level());
    String horizon = NumberText.display(result.scenario().run().horizon());
    String verb = found.falling() ? "falls to" : "reaches";
    Interval never = result.neverInterval();
    if (found.shareReached()[0] == 1) {
      return "Compliance is at " + level + " from the start.";
    }
    if (!result.scenario().hasEvents()) {
      return "Compliance never "
          + verb
          + " "
          + level
          + ": only audits and imitation change it, and this scenario has neither.";
    }
    if (found.time().count() == 0) {
      return "On no path %s %s by time %s: the chance is below %s."
          .formatted(
              found.falling() ? "does compliance fall to" : "does compliance reach",
              level,
              horizon,
              share(1 - never.low()));
    }
    if (found.shareNever() == 0) {
      return "Compliance %s %s by time %s on every path: the chance that it never does is below %s."
          .formatted(verb, level, horizon, share(never.high()));
    }
    return "Compliance %s %s by time %s on %s of paths; %s never get there (95%% interval %s to %s)."
        .formatted(
            verb,
            level,
            horizon,
            share(1 - found.shareNever()),
            share(found.shareNever()),
            share(never.low()),
            share(never.high()));
  }

  private static String timing(Distribution found) {
    if (!takesTime(found)) {
      return "";
    }
    double[] quantiles = found.quantiles();
    return "Of those that arrive, half do by time %s, and nine in ten between %s and %s."
        .formatted(
            NumberText.display(quantiles[2], 3),
            NumberText.display(quantiles[0], 3),
            NumberText.display(quantiles[4], 3));
  }

  private static Plot shareReached(TimeToLevel.Result result) {
    Distribution found = result.distribution();
    return Plot.builder(
            "Paths that have reached " + NumberText.percent(found.level()),
            reach(result),
            Axis.time(),
            Axis.percent("Share of all paths").fromZero())
        .area("Have got there", Colour.MEAN, found.times(), found.shareReached())
        .build();
  }

  /** Counts rather than a smooth density, which would put arrivals at time 0. */
  private static Plot histogram(Distribution found) {
    double[] reached = found.shareReached();
    int end = reached.length - 1;
    int lastArrival = end;
    while (lastArrival > 1 && reached[lastArrival - 1] == reached[end]) {
      lastArrival--;
    }
    int width = (lastArrival + BINS - 1) / BINS;
    List<Double> xs = new ArrayList<>();
    List<Double> ys = new ArrayList<>();
    for (int from = 0; from < lastArrival; from += width) {
      int to = Math.min(from + width, end);
      // The horizon may cut the last bin short, which must not look like a dip.
      double share = (reached[to] - reached[from]) * width / (to - from);
      xs.addAll(List.of(found.times()[from], found.times()[to]));
      ys.addAll(List.of(share, share));
    }
    String name = "Arrive within a span of " + NumberText.display(found.times()[width], 3);
    return Plot.builder(
            "When they first arrive",
            timing(found),
            Axis.time(),
            Axis.percent("Share of all paths").fromZero())
        .area(
            name,
            Colour.MEAN,
            Curves.each(xs, Double::doubleValue),
            Curves.each(ys, Double::doubleValue))
        .mark("Median", Colour.FLOW, found.quantiles()[2])
        .build();
  }

  private static boolean takesTime(Distribution found) {
    return found.time().count() > 0 && found.shareReached()[0] < 1;
  }

  /** Never rounds a few paths away to 0% or 100%. */
  private static String share(double share) {
    double rarer = Math.min(share, 1 - share);
    int decimals = rarer <= 0 ? 0 : (int) Math.max(1, Math.ceil(-Math.log10(100 * rarer)));
    return NumberText.percent(share, decimals);
  }
}
