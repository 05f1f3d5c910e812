package org.taxlab.questions.run;

import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.law.Landscape;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.HittingTimes;
import org.taxlab.simulation.Result;

/** Says in plain words what happened in a run, and why. */
public final class Story {
  /** The mean has settled if it moves by less than this over the last fifth of the run. */
  private static final double SETTLED = 0.005;

  /** Wide, since many times are compared, and the wording should not flicker between frames. */
  private static final double NOISE_IN_STANDARD_ERRORS = 5;

  private static final int PATHS_FOR_A_RANGE = 20;

  /** A mean stands for the paths while the middle half of them lies within so wide a band. */
  private static final double TYPICAL_BAND = 0.3;

  private static final double ROUNDING = 1e-12;

  private Story() {}

  public static String headline(Result result) {
    Result.Summary compliance = result.summary(Series.COMPLIANT_SHARE);
    int end = result.times().length - 1;
    String start = level(result, compliance.mean()[0]);
    if (!result.scenario().hasEvents()) {
      double[] gini = result.summary(Series.GINI).mean();
      return "Compliance stays at %s, while trade takes the Gini coefficient from %s to %s."
          .formatted(start, NumberText.display(gini[0], 3), NumberText.display(gini[end], 3));
    }
    return Split.atEndOf(result)
        .map(split -> groups(result, split))
        .orElseGet(() -> course(result, compliance) + range(result, compliance) + ".");
  }

  public static String explanation(Scenario scenario) {
    if (scenario.economy().sectors() == 1) {
      return "With a single sector there is nobody to convert. Add a sector of evaders.";
    }
    if (!scenario.hasEvents()) {
      return "Only audits and imitation move people between sectors. Switch one on to see chance"
          + " at work.";
    }
    List<Regime> regimes = scenario.regimes();
    Regime rules = regimes.get(regimes.size() - 1);
    if (regimes.size() > 1) {
      return "The rules change during the run: the charts shade or mark the timed reforms."
          + tippingPoint(scenario, rules).map(" The last rules have "::concat).orElse("");
    }
    boolean audits =
        rules.audit().intensity()
                * rules.audit().effectiveness().mean()
                * rules.audit().response().peak()
            > 0;
    boolean imitation =
        rules.imitation().intensity()
                * rules.imitation().strength().mean()
                * rules.imitation().response().peak()
            > 0;
    Response auditCurve = rules.audit().response();
    Response imitationCurve = rules.imitation().response();
    if (audits && imitation && responds(rules)) {
      return tippingPoint(scenario, rules)
          .map("There is "::concat)
          .orElse(
              "Audits turn evaders honest, and imitation makes new evaders. A response curve sets how often, according to compliance itself.");
    }
    if (audits && auditCurve.stopsSomewhere()) {
      return "With no imitation every audit is a lasting gain, but audits stop for good at any compliance where their response curve is 0.";
    }
    if (imitation && imitationCurve.stopsSomewhere()) {
      return "With no audits nobody returns to compliance, but imitation stops for good at any compliance where its response curve is 0.";
    }
    if (!audits && !imitation && auditCurve.peak() * imitationCurve.peak() == 0) {
      return "Nobody is moved: a response curve that is 0 throughout lets no event happen.";
    }
    if (audits && imitation) {
      return "Audits turn evaders honest, and imitation keeps making new evaders, so evasion never"
          + " ends.";
    }
    if (audits) {
      boolean spared = rules.audit().classWeights().contains(0.0);
      return "With no imitation nobody takes up evasion, so every audit is a lasting gain and"
          + (spared
              ? " evasion dies out in the classes that are audited."
              : " evasion dies out in the end.");
    }
    return imitation
        ? "With no audits nobody returns to compliance, so imitation wears it away."
        : "Audits and imitation of size 0 move nobody. Raise the effectiveness or the strength.";
  }

  private static Optional<String> tippingPoint(Scenario scenario, Regime rules) {
    if (!responds(rules) || !Law.appliesTo(scenario)) {
      return Optional.empty();
    }
    Landscape landscape = Landscape.of(ShareRules.of(rules, scenario.initial()));
    List<Double> stable = landscape.stableStates();
    return stable.size() == 2 && landscape.tippingPoints().size() == 1
        ? Optional.of(
            "a tipping point at %s compliance: below it paths are pulled towards %s, and above it towards %s."
                .formatted(
                    percent(landscape.tippingPoints().get(0)),
                    percent(stable.get(0)),
                    percent(stable.get(1))))
        : Optional.empty();
  }

  private static boolean responds(Regime rules) {
    return !rules.audit().response().equals(Response.NONE)
        || !rules.imitation().response().equals(Response.NONE);
  }

  private static String groups(Result result, Split split) {
    return "Paths split in two by %s: %s of them end near %s compliance, and the rest near %s."
        .formatted(
            Measures.of(result.scenario()).time("t = ", result.scenario().run().horizon()),
            percent(split.lowerShare()),
            percent(split.lower()),
            percent(split.upper()));
  }

  private static String course(Result result, Result.Summary compliance) {
    double[] mean = compliance.mean();
    int end = mean.length - 1;
    double noise = NOISE_IN_STANDARD_ERRORS * compliance.sd()[end] / Math.sqrt(result.paths());
    if (result.paths() >= PATHS_FOR_A_RANGE && staysNearItsEnd(mean, SETTLED + noise)) {
      return compliance.q75()[end] - compliance.q25()[end] <= TYPICAL_BAND
              && Math.abs(compliance.q50()[end] - mean[end]) <= TYPICAL_BAND / 4
          ? "Compliance settles near " + percent(mean[end])
          : "Compliance averages "
              + level(result, mean[end])
              + " in the end, but paths differ widely";
    }
    String from = level(result, mean[0]);
    String to = level(result, mean[end]);
    String verb = mean[end] > mean[0] ? "rises" : "falls";
    Measures measures = Measures.of(result.scenario());
    double horizon = result.times()[end];
    return from.equals(to) || Math.abs(mean[end] - mean[0]) <= noise
        ? "Compliance is %s %s".formatted(to, measures.at("t = ", horizon))
        : "Compliance %s from %s to %s by %s"
            .formatted(verb, from, to, measures.time("t = ", horizon));
  }

  private static boolean staysNearItsEnd(double[] mean, double tolerance) {
    int end = mean.length - 1;
    for (int i = end * 4 / 5; i < end; i++) {
      if (!(Math.abs(mean[i] - mean[end]) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  private static String range(Result result, Result.Summary compliance) {
    int end = result.times().length - 1;
    String low = percent(compliance.q05()[end]);
    String high = percent(compliance.q95()[end]);
    return result.paths() < PATHS_FOR_A_RANGE || low.equals(high)
        ? ""
        : "; nine paths in ten lie between %s and %s".formatted(low, high);
  }

  /** Nobody and everybody are claims of their own, which rounding must not make. */
  private static String level(Result result, double share) {
    double end = Math.rint(share);
    if (!percent(share).equals(percent(end))) {
      return percent(share);
    }
    boolean reached =
        Math.abs(share - end) <= ROUNDING
            && HittingTimes.prospect(result.scenario(), Math.abs(end))
                != HittingTimes.Prospect.ONLY_APPROACHED;
    return reached ? percent(end) : end == 0 ? "under 1%" : "over 99%";
  }

  private static String percent(double share) {
    return NumberText.percent(share, 0);
  }
}
