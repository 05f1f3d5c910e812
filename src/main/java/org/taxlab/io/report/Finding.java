package org.taxlab.io.report;

import java.util.List;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.NumberText;
import org.taxlab.model.Internal;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/**
 * What one reform does, in plain words.
 *
 * @param reform counted from 1
 */
public record Finding(int reform, String headline, List<Point> points) {
  /** A peak makes the headline when the end of the run shows less than this part of it. */
  private static final double FADED = 2.0 / 3;

  /** One thing to know, under a heading of a few words. */
  public record Point(String heading, String text) {}

  /** What happens to revenue, the tax gap and inequality. */
  @Internal
  public String others() {
    return points.get(0).text();
  }

  /** How well the mean effect is known. */
  @Internal
  public String certainty() {
    return points.get(1).text();
  }

  /** How much single paths vary. */
  @Internal
  public String spread() {
    return points.get(2).text();
  }

  /** One for each reform. */
  public static List<Finding> all(ComparisonResult result) {
    List<Series> indicators = Topic.INDICATORS.series(result);
    return result.reforms().stream().map(reform -> of(result, reform, indicators)).toList();
  }

  private static Finding of(ComparisonResult result, int reform, List<Series> indicators) {
    List<Effect> effects =
        indicators.stream()
            .filter(series -> series.kind() != Series.Kind.COUNT)
            .map(series -> result.atHorizon(reform, series))
            .toList();
    Effect compliance = effects.get(0);
    String name = Amounts.quoted(result.comparison().labels().get(reform));
    List<Point> points =
        List.of(
            new Point(
                "Other indicators",
                Indicators.of(result, reform, effects.subList(1, effects.size()))),
            new Point("How well the mean is known", certainty(result, reform, compliance)),
            new Point("How much paths vary", spread(result, reform, compliance.series())));
    String headline =
        result
            .peak(reform, compliance.series())
            .filter(peak -> compliance.difference() / peak.difference() < FADED)
            .map(peak -> passing(name, peak, compliance))
            .orElseGet(() -> headline(name, compliance));
    return new Finding(reform, headline, points);
  }

  private static String headline(String name, Effect effect) {
    String at = Amounts.time(effect.time());
    String from = Amounts.level(effect.series(), effect.baseline());
    String to = Amounts.level(effect.series(), effect.reformed());
    return switch (effect.verdict()) {
      case HIGHER, LOWER ->
          "%s %s mean compliance at %s by %s%s."
              .formatted(
                  name,
                  verb(effect),
                  at,
                  Amounts.sizeInFull(effect),
                  from.equals(to) ? "" : ", from " + from + " to " + to);
      case WITHIN_NOISE ->
          "%s makes no clear difference to mean compliance at %s. The difference (%s) is within noise, so it could be luck."
              .formatted(name, at, Amounts.signed(effect));
      case UNCHANGED -> "%s leaves mean compliance at %s unchanged, at %s.".formatted(name, at, to);
      case UNKNOWN ->
          "%s ends at %s compliance against %s, but one path cannot tell that from luck."
              .formatted(name, to, from);
    };
  }

  private static String passing(String name, Effect peak, Effect last) {
    String size = Amounts.sizeInFull(peak);
    String course =
        peak.time() == 0
            ? "starts with compliance %s %s".formatted(size, Outcomes.reading(peak))
            : "%s mean compliance by up to %s, at %s"
                .formatted(verb(peak), size, Amounts.time(peak.time()));
    return "%s %s. By %s %s."
        .formatted(
            name,
            course,
            Amounts.time(last.time()),
            last.verdict() == Effect.Verdict.WITHIN_NOISE
                ? "no clear difference is left"
                : "the difference is " + Amounts.signed(last));
  }

  private static String verb(Effect effect) {
    return effect.difference() > 0 ? "raises" : "lowers";
  }

  private static String certainty(ComparisonResult result, int reform, Effect effect) {
    if (!isRandom(result, 0) && !isRandom(result, reform)) {
      return "The difference is exact: neither scenario has random events.";
    }
    String pairs = NumberText.count(result.paired().paths()) + " pairs of paths";
    return switch (effect.verdict()) {
      case UNKNOWN -> "One path gives no interval. Run more paths to get one.";
      case UNCHANGED -> "Compliance ends the same in all " + pairs + ".";
      case HIGHER, LOWER, WITHIN_NOISE ->
          "The difference in compliance at %s is known to within %s (95%% interval, %s). More paths narrow this."
              .formatted(Amounts.time(effect.time()), Amounts.margin(effect), pairs);
    };
  }

  private static String spread(ComparisonResult result, int reform, Series series) {
    if (!isRandom(result, 0) && !isRandom(result, reform)) {
      return "Every path is the same.";
    }
    if (result.paired().paths() == 1) {
      return "One path cannot show how much paths vary.";
    }
    return ("Nine paths in ten end with compliance of %s, against %s in the baseline."
            + " More paths do not narrow this.")
        .formatted(range(result.of(reform), series), range(result.of(0), series));
  }

  /** Where nine paths in ten lie at the horizon. */
  static String range(Result result, Series series) {
    Result.Summary summary = result.summary(series.key());
    int last = result.times().length - 1;
    String low = Amounts.level(series, summary.q05()[last]);
    String high = Amounts.level(series, summary.q95()[last]);
    return low.equals(high) ? low : low + " to " + high;
  }

  private static boolean isRandom(ComparisonResult result, int scenario) {
    return result.of(scenario).scenario().hasEvents();
  }
}
