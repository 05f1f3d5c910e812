package org.taxlab.io.report;

import java.util.List;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Internal;
import org.taxlab.model.Series;

/** A comparison's numbers at the horizon. */
public final class Outcomes {
  public static final String HELP =
      "The 95% interval says how well the mean difference is known. The last two columns say how"
          + " much single paths vary. Tax revenue is per unit of time, while net revenue adds up"
          + " over the run.";

  private static final String HELP_WITH_ACCOUNTS =
      "The 95% interval says how well the mean difference is known. The last two columns say how much single paths vary. Amounts without “a year” add up over the run, and only the treasury is discounted.";

  private static final List<String> HEADERS =
      List.of(
          "Quantity",
          "Baseline mean",
          "Reform mean",
          "Difference",
          "95% interval",
          "Reading",
          "9 in 10 baseline paths",
          "9 in 10 reform paths");

  private Outcomes() {}

  /** How to read the tables. */
  @Internal
  public static String help(ComparisonResult result) {
    return result.series().stream().anyMatch(Series::isAccount) ? HELP_WITH_ACCOUNTS : HELP;
  }

  /** A table for each reform that has any of these series. */
  public static List<TextTable> tables(ComparisonResult result, List<Series> series) {
    return result.reforms().stream()
        .map(reform -> table(result, reform, series))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** Without rows if the reform has none of these series. */
  @Internal
  public static TextTable table(ComparisonResult result, int reform, List<Series> all) {
    List<String> labels = result.comparison().labels();
    return new TextTable(
        "%s against %s %s"
            .formatted(
                Amounts.quoted(labels.get(reform)),
                Amounts.quoted(labels.get(0)),
                Amounts.of(result).at(result.comparison().baseline().run().horizon())),
        HEADERS,
        all.stream()
            .filter(series -> result.reformsWith(series).contains(reform))
            .map(series -> row(result, reform, series))
            .toList());
  }

  private static List<String> row(ComparisonResult result, int reform, Series series) {
    Amounts amounts = Amounts.of(result);
    Effect effect = result.atHorizon(reform, series);
    return List.of(
        series.label(),
        amounts.level(series, effect.baseline()),
        amounts.level(series, effect.reformed()),
        amounts.signed(effect),
        amounts.margin(effect),
        reading(effect),
        amounts.range(result.of(0), series),
        amounts.range(result.of(reform), series));
  }

  static String reading(Effect effect) {
    return switch (effect.verdict()) {
      case HIGHER -> "higher";
      case LOWER -> "lower";
      case WITHIN_NOISE -> "within noise";
      case UNCHANGED -> "unchanged";
      case UNKNOWN -> "cannot tell";
    };
  }
}
