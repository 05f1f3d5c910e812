package org.taxlab.io.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.NumberText;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/** Words what a reform does to the indicators other than the headline's. */
final class Indicators {

  /** A mean below this part of the amounts that it is made of is no base for a percentage. */
  private static final double NEAR_ZERO = 0.1;

  private static final double TRIFLING_PERCENT = 0.01;

  private Indicators() {}

  static String of(ComparisonResult result, int reform, List<Effect> effects) {
    List<String> clauses = effects.stream().map(effect -> clause(result.of(0), effect)).toList();
    String name = Amounts.quoted(result.comparison().labels().get(reform));
    return "With %s, at the end of the run, %s.".formatted(name, String.join("; ", clauses))
        + (reform == 1
                && effects.stream()
                    .anyMatch(effect -> effect.series().key().equals(Series.NET_REVENUE))
            ? netRevenueMeans(result)
            : "");
  }

  /** Said once. While audits are free, more of them always seem to pay. */
  private static String netRevenueMeans(ComparisonResult result) {
    boolean free =
        result.comparison().scenarios().stream()
            .flatMap(scenario -> scenario.regimes().stream())
            .allMatch(regime -> regime.audit().cost() == 0);
    return " Net revenue is all tax collected during the run, less the cost of audits"
        + (free ? ", which is set to 0 here." : ".");
  }

  private static String clause(Result baseline, Effect effect) {
    Amounts amounts = Amounts.of(baseline.scenario());
    String label = effect.series().label();
    String subject =
        switch (effect.series().key()) {
          case Series.GINI -> "inequality (the " + label + ")";
          case Series.RECOVERED -> "the sum of back tax and fines";
          case Series.TAX_GAP, Series.COMPLIANT_SHARE -> "the " + label.toLowerCase(Locale.ROOT);
          default -> label.toLowerCase(Locale.ROOT);
        };
    return switch (effect.verdict()) {
      case HIGHER, LOWER -> subject + " is " + change(baseline, effect);
      case WITHIN_NOISE -> subject + " shows no clear change";
      case UNCHANGED -> subject + " is unchanged";
      case UNKNOWN -> subject + " differs by " + amounts.signed(effect);
    };
  }

  /** In percent where that is fair, since the model's unit of money means little. */
  private static String change(Result baseline, Effect effect) {
    Amounts amounts = Amounts.of(baseline.scenario());
    String direction = Outcomes.reading(effect);
    if (effect.series().isShare() || effect.series().isAccount()) {
      return amounts.sizeInFull(effect) + " " + direction;
    }
    if (effect.reformed() >= 0 && effect.baseline() > NEAR_ZERO * usualSize(baseline, effect)) {
      double percent = 100 * Math.abs(effect.difference()) / effect.baseline();
      String size = NumberText.display(percent, 2) + "% " + direction;
      return percent < TRIFLING_PERCENT ? "all but unchanged (" + size + ")" : size;
    }
    List<String> means = NumberText.distinctly(List.of(effect.reformed(), effect.baseline()), 3, 8);
    return "%s %s (%s instead of %s)"
        .formatted(amounts.size(effect), direction, means.get(0), means.get(1));
  }

  /** Net revenue is what audits leave of all tax collected, and can be a sliver of it. */
  private static double usualSize(Result baseline, Effect effect) {
    String key = effect.series().key();
    double size =
        key.equals(Series.NET_REVENUE)
            ? effect.time() * average(baseline, Series.REVENUE)
            : average(baseline, key);
    return Math.max(size, Math.abs(effect.difference()));
  }

  private static double average(Result result, String key) {
    return Arrays.stream(result.summary(key).mean()).map(Math::abs).average().orElseThrow();
  }
}
