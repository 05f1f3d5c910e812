package org.taxlab.io.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.io.NumberText;
import org.taxlab.model.Series;

/** Words one reform's finding: on the treasury if both sides have accounts, else on compliance. */
final class FindingWords {

  /** A peak makes the headline when the end of the run shows less than this part of it. */
  private static final double FADED = 2.0 / 3;

  private static final List<String> IN_MONEY =
      List.of(
          Series.TREASURY,
          Series.TAX_PAID,
          Series.TAX_LOST,
          Series.RECOVERED,
          Series.COMPLIANT_SHARE,
          Series.GINI);

  private final ComparisonResult result;
  private final int reform;
  private final Amounts amounts;
  private final String name;
  private final boolean inMoney;
  private final List<Effect> effects;

  FindingWords(ComparisonResult result, int reform) {
    this.result = result;
    this.reform = reform;
    amounts = Amounts.of(result);
    name = Amounts.quoted(result.comparison().labels().get(reform));
    List<Series> shared =
        Topic.INDICATORS.series(result).stream()
            .filter(series -> result.reformsWith(series).contains(reform))
            .toList();
    inMoney = shared.stream().anyMatch(Series::isAccount);
    effects =
        shared.stream()
            .filter(
                series ->
                    inMoney ? IN_MONEY.contains(series.key()) : series.kind() != Series.Kind.COUNT)
            .map(series -> result.atHorizon(reform, series))
            .toList();
  }

  Finding finding() {
    Effect lead = effects.get(0);
    List<Finding.Point> points = new ArrayList<>();
    points.add(
        new Finding.Point(
            "Other indicators", Indicators.of(result, reform, effects.subList(1, effects.size()))));
    if (inMoney) {
      points.add(new Finding.Point("Who pays", WhoPays.of(result, reform)));
      points.add(new Finding.Point("Return on audits", new AuditReturn(result, reform).inWords()));
    }
    points.add(new Finding.Point("How well the mean is known", certainty(lead)));
    points.add(new Finding.Point("How much paths vary", spread(lead.series())));
    String headline =
        inMoney
            ? treasury(lead)
            : result
                    .peak(reform, lead.series())
                    .filter(peak -> lead.difference() / peak.difference() < FADED)
                    .map(peak -> passing(peak, lead))
                    .orElseGet(() -> compliance(lead))
                + whetherItPays();
    return new Finding(reform, headline, List.copyOf(points));
  }

  /** Once audits have a cost, a gain in compliance alone would pass for a gain. */
  private String whetherItPays() {
    boolean costed =
        Stream.of(0, reform)
            .flatMap(side -> result.of(side).scenario().regimes().stream())
            .anyMatch(regime -> regime.audit().cost() > 0);
    return effects.stream()
        .filter(effect -> costed && effect.series().key().equals(Series.NET_REVENUE))
        .map(
            net ->
                switch (net.verdict()) {
                  case HIGHER ->
                      " It pays: over the whole run, it leaves more after the cost of audits.";
                  case LOWER ->
                      " It does not pay: over the whole run, it leaves less after the cost of audits.";
                  case WITHIN_NOISE ->
                      " Whether it pays, after the cost of audits, is too close to call.";
                  case UNCHANGED, UNKNOWN -> "";
                })
        .collect(Collectors.joining());
  }

  private String treasury(Effect effect) {
    String by = amounts.when(effect.series(), effect.time());
    double rate = requireNonNull(result.comparison().baseline().accounts()).discountRate();
    String discounted =
        rate == 0
            ? "not discounted"
            : "discounted at %s%% a year".formatted(NumberText.display(100 * rate));
    return switch (effect.verdict()) {
      case HIGHER, LOWER ->
          "%s %s the treasury %s in all %s, on average (net of audit spending, %s)."
              .formatted(
                  name,
                  effect.difference() > 0 ? "gains" : "costs",
                  amounts.size(effect),
                  by,
                  discounted);
      case WITHIN_NOISE ->
          "%s makes no clear difference to the treasury %s. The difference (%s) is within noise, so it could be luck."
              .formatted(name, by, amounts.signed(effect));
      case UNCHANGED -> "%s leaves the treasury unchanged %s.".formatted(name, by);
      case UNKNOWN ->
          "%s changes the treasury by %s, but one path cannot tell that from luck."
              .formatted(name, amounts.signed(effect));
    };
  }

  private String compliance(Effect effect) {
    String at = amounts.at(effect.time());
    String from = amounts.level(effect.series(), effect.baseline());
    String to = amounts.level(effect.series(), effect.reformed());
    return switch (effect.verdict()) {
      case HIGHER, LOWER ->
          "%s %s mean compliance %s by %s%s."
              .formatted(
                  name,
                  verb(effect),
                  at,
                  amounts.sizeInFull(effect),
                  from.equals(to) ? "" : ", from " + from + " to " + to);
      case WITHIN_NOISE ->
          "%s makes no clear difference to mean compliance %s. The difference (%s) is within noise, so it could be luck."
              .formatted(name, at, amounts.signed(effect));
      case UNCHANGED -> "%s leaves mean compliance %s unchanged, at %s.".formatted(name, at, to);
      case UNKNOWN ->
          "%s ends at %s compliance against %s, but one path cannot tell that from luck."
              .formatted(name, to, from);
    };
  }

  private String passing(Effect peak, Effect last) {
    String size = amounts.sizeInFull(peak);
    String course =
        peak.time() == 0
            ? "starts with compliance %s %s".formatted(size, Outcomes.reading(peak))
            : "%s mean compliance by up to %s, %s"
                .formatted(verb(peak), size, amounts.at(peak.time()));
    return "%s %s. By %s %s."
        .formatted(
            name,
            course,
            amounts.time(last.time()),
            last.verdict() == Effect.Verdict.WITHIN_NOISE
                ? "no clear difference is left"
                : "the difference is " + amounts.signed(last));
  }

  private static String verb(Effect effect) {
    return effect.difference() > 0 ? "raises" : "lowers";
  }

  private String certainty(Effect effect) {
    if (isExact()) {
      return "The difference is exact: neither scenario has random events.";
    }
    String pairs = NumberText.count(result.paired().paths()) + " pairs of paths";
    return switch (effect.verdict()) {
      case UNKNOWN -> "One path gives no interval. Run more paths to get one.";
      case UNCHANGED ->
          "%s ends the same in all %s.".formatted(StringUtils.capitalize(subject()), pairs);
      case HIGHER, LOWER, WITHIN_NOISE ->
          "The difference in %s %s is known to within %s (95%% interval, %s). More paths narrow this.%s"
              .formatted(
                  subject(),
                  amounts.when(effect.series(), effect.time()),
                  amounts.margin(effect),
                  pairs,
                  inMoney
                      ? " It takes every input as right, and their error is usually far larger."
                      : "");
    };
  }

  private String spread(Series series) {
    if (isExact()) {
      return "Every path is the same.";
    }
    if (result.paired().paths() == 1) {
      return "One path cannot show how much paths vary.";
    }
    return "Nine paths in ten end with %s of %s, against %s in the baseline. More paths do not narrow this."
        .formatted(
            inMoney ? "a treasury" : subject(),
            amounts.range(result.of(reform), series),
            amounts.range(result.of(0), series));
  }

  private String subject() {
    return inMoney ? "the treasury" : "compliance";
  }

  private boolean isExact() {
    return !result.of(0).scenario().hasEvents() && !result.of(reform).scenario().hasEvents();
  }
}
