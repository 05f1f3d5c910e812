package org.taxlab.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.analysis.Effect;
import org.taxlab.io.NumberText;
import org.taxlab.model.Difference;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.ResultPlots;

/** Says what the user changed, and what that did. */
final class EffectWords {
  private static final int CHANGES_NAMED = 3;

  private EffectWords() {}

  /** What was changed, and its effect on any accounts, on compliance and on the series in view. */
  static String sentence(Findings findings, Series inView) {
    return sentence(findings, inView, true);
  }

  /** {@code withTools} is false on a page that can neither pin a reference nor pair its runs. */
  static String sentence(Findings findings, Series inView, boolean withTools) {
    Reference reference = findings.reference();
    if (reference.differences().isEmpty()) {
      return "Move a slider or untick a box, and this line says what that did.";
    }
    if (reference.changes().isEmpty()) {
      return "You changed how the run is made (%s), not the model, so there is no effect to measure."
          .formatted(listed(reference.differences()));
    }
    boolean several = reference.changes().size() > 1;
    String change =
        (several ? "Your change, taken as a whole: " : "Your change: ")
            + listed(reference.changes())
            + ". ";
    Optional<Gap> compliance = Gap.of(findings, findings.compliantShare());
    if (compliance.isEmpty()) {
      return change
          + (reference.refused()
              ? "Its effect is unknown: the reference cannot be run with these settings."
              : "Its effect shows once the reference has been run too.");
    }
    if (!compliance.get().hasEnoughPaths()) {
      return change
          + "It takes %d paths or more to tell its effect from chance.".formatted(Gap.LEAST_PATHS);
    }
    List<String> effects = new ArrayList<>();
    findings.leading().stream()
        .flatMap(series -> Gap.of(findings, series).stream())
        .forEach(gap -> effects.add(course("It", noun(gap.series()), gap)));
    if (effects.isEmpty() || inView.key().equals(Series.COMPLIANT_SHARE)) {
      effects.add(course("It", "compliance", compliance.get()));
    }
    if (!inView.key().equals(Series.COMPLIANT_SHARE) && !findings.leading().contains(inView)) {
      effects.add(
          Gap.of(findings, inView)
              .map(gap -> course("It", noun(inView), gap) + reasons(findings, gap))
              .orElse("The reference has nothing to set against " + noun(inView) + "."));
    }
    String said = String.join(" ", effects);
    boolean unclear =
        Stream.concat(findings.leading().stream(), Stream.of(findings.compliantShare(), inView))
            .flatMap(series -> Gap.of(findings, series).stream())
            .anyMatch(gap -> gap.atEnd().verdict() == Effect.Verdict.WITHIN_NOISE);
    return change
        + said
        + (several
            ? " That is the effect of all its parts together."
                + (withTools
                    ? " To see what one part does, pin the reference just before you change it."
                    : "")
            : "")
        + (withTools && unclear && findings.isComplete()
            ? " A paired comparison can tell smaller effects."
            : "");
  }

  /** For a chart over time, whose own caption has just described the series. */
  static String caption(Findings findings, Gap gap) {
    return course("Your change", "it", gap) + reasons(findings, gap);
  }

  /** For a chart of one time. */
  static String caption(Effect effect, String noun, Gap gap) {
    return verdict("Your change", noun, effect, gap);
  }

  private static String course(String subject, String noun, Gap gap) {
    String end = verdict(subject, noun, gap.atEnd(), gap);
    return gap.passingPeak()
        .map(
            peak -> {
              EffectNumbers numbers = new EffectNumbers(peak, gap.measures());
              return "%s %s %s most %s, by %s. %s"
                  .formatted(
                      subject,
                      verb(peak),
                      noun,
                      numbers.time(),
                      numbers.size(),
                      verdict("Later, it", noun, gap.atEnd(), gap));
            })
        .orElse(end);
  }

  private static String verdict(String subject, String noun, Effect effect, Gap gap) {
    EffectNumbers numbers = new EffectNumbers(effect, gap.measures());
    String now = numbers.level(effect.reformed()) + " " + numbers.time();
    return switch (effect.verdict()) {
      case HIGHER, LOWER ->
          "%s %s %s%s by %s: %s, against %s without your change."
              .formatted(
                  subject,
                  verb(effect),
                  noun,
                  isSlight(effect) ? " slightly," : "",
                  numbers.size(),
                  now,
                  numbers.level(effect.baseline()));
      case UNCHANGED -> "%s makes no difference to %s: %s.".formatted(subject, noun, now);
      case WITHIN_NOISE ->
          "The effect of your change on %s %s is too small to tell from chance%s: it lies between %s."
              .formatted(
                  noun, numbers.time(), gap.isPartial() ? " so far" : "", numbers.interval());
      default ->
          "There are too few paths to tell the effect of your change on %s %s."
              .formatted(noun, numbers.time());
    };
  }

  /** Without this, 0.0001 of an unfamiliar amount could pass for a lot. */
  private static boolean isSlight(Effect effect) {
    return !effect.series().isShare()
        && Math.abs(effect.difference()) + effect.margin() < 0.01 * Math.abs(effect.baseline());
  }

  private static String verb(Effect effect) {
    return effect.difference() > 0 ? "raises" : "lowers";
  }

  private static String reasons(Findings findings, Gap gap) {
    return gap.series().kind() == Series.Kind.COUNT ? feedback(findings, gap) : drift(gap);
  }

  /** Warns against taking a curve's own rise or fall for the effect. */
  private static String drift(Gap gap) {
    Effect effect = gap.atEnd();
    double start = gap.currentMeans()[0];
    double drift = effect.baseline() - gap.referenceMeans()[0];
    double rest = effect.reformed() - start - drift;
    String from = ResultPlots.format(gap.current().scenario(), gap.series(), start);
    boolean shows =
        start != 0
            && !from.equals(
                ResultPlots.format(gap.current().scenario(), gap.series(), effect.reformed()));
    Result.Summary spread = gap.reference().summary(gap.series().key());
    double noise = 4 * spread.sd()[spread.sd().length - 1] / Math.sqrt(gap.reference().paths());
    return shows && Math.abs(drift) > Math.abs(rest) + Math.max(noise, effect.margin())
        ? " Its %s from %s at the start is %sdrift over time, which happens anyway."
            .formatted(
                drift > 0 ? "rise" : "fall",
                from,
                rest * drift > 0 && effect.isClear() ? "mostly " : "")
        : "";
  }

  /** Why twice the intensity does not bring twice the events. */
  private static String feedback(Findings findings, Gap gap) {
    boolean audits = gap.series().key().equals(Series.AUDITS);
    Quantity lever = audits ? Quantity.AUDIT_INTENSITY : Quantity.IMITATION_INTENSITY;
    List<String> changed = findings.reference().changes().stream().map(Difference::path).toList();
    List<Regime> regimes = findings.scenario().regimes();
    Regime now = regimes.get(0);
    Regime then = gap.reference().scenario().regimes().get(0);
    Rate rate = audits ? now.audit().rate() : now.imitation().rate();
    double factor =
        audits
            ? now.audit().intensity() / then.audit().intensity()
            : now.imitation().intensity() / then.imitation().intensity();
    Effect count = gap.atEnd();
    double shortfall = Math.abs(factor * count.baseline() - count.reformed());
    boolean explained =
        changed.equals(List.of(lever.path()))
            && regimes.size() == 1
            && rate == Rate.PROPORTIONAL
            && (audits ? now.audit().response() : now.imitation().response()).equals(Response.NONE)
            && count.isClear()
            && shortfall > Math.max(1, factor) * count.margin();
    return explained
        ? " You multiplied %s by %s, but their number by %s: they come at a rate of %1$s times the share of people who %s, and that share moves the other way."
            .formatted(
                lever.symbol(),
                NumberText.display(factor, 3),
                NumberText.display(count.reformed() / count.baseline(), 3),
                audits ? "evade" : "comply")
        : "";
  }

  private static String noun(Series series) {
    if (series.isAccount() || series.label().startsWith("Model ")) {
      return "the " + series.label().toLowerCase(Locale.ROOT);
    }
    return switch (series.key()) {
      case Series.GINI -> "inequality (the Gini coefficient)";
      case Series.TAX_GAP -> "the tax gap";
      case Series.REVENUE -> "tax revenue";
      case Series.NET_REVENUE -> "net revenue";
      case Series.AUDITS -> "the number of audits";
      case Series.IMITATIONS -> "the number of imitations";
      default -> "“" + series.label() + "”";
    };
  }

  private static String listed(List<Difference> differences) {
    int more = differences.size() - CHANGES_NAMED;
    return differences.stream()
            .limit(CHANGES_NAMED)
            .map(Difference::phrase)
            .collect(Collectors.joining("; "))
        + (more > 0 ? "; and " + more + " more" : "");
  }
}
