package org.taxlab.questions.run;

import org.taxlab.io.NumberText;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;

/** Says in plain words what happened in a run, and why. */
public final class Story {
  /** The mean has settled if it moves by less than this over the last fifth of the run. */
  private static final double SETTLED = 0.005;

  /** Wide, since many times are compared, and the wording should not flicker between frames. */
  private static final double NOISE_IN_STANDARD_ERRORS = 5;

  private static final int PATHS_FOR_A_RANGE = 20;

  private Story() {}

  public static String headline(Result result) {
    Result.Summary compliance = result.summary(Series.COMPLIANT_SHARE);
    int end = result.times().length - 1;
    String start = percent(compliance.mean()[0]);
    if (!result.scenario().hasEvents()) {
      double[] gini = result.summary(Series.GINI).mean();
      return "Compliance stays at %s, while trade takes the Gini coefficient from %s to %s."
          .formatted(start, NumberText.display(gini[0], 3), NumberText.display(gini[end], 3));
    }
    return course(result, compliance) + range(result, compliance) + ".";
  }

  public static String explanation(Scenario scenario) {
    if (scenario.economy().sectors() == 1) {
      return "With a single sector there is nobody to convert. Add a sector of evaders.";
    }
    if (!scenario.hasEvents()) {
      return "Only audits and imitation move people between sectors. Switch one on to see chance"
          + " at work.";
    }
    if (scenario.regimes().size() > 1) {
      return "The rules change during the run: the charts shade or mark each timed reform.";
    }
    Regime rules = scenario.regimes().get(0);
    boolean audits = rules.audit().intensity() * rules.audit().effectiveness().mean() > 0;
    boolean imitation = rules.imitation().intensity() * rules.imitation().strength().mean() > 0;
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

  private static String course(Result result, Result.Summary compliance) {
    double[] mean = compliance.mean();
    int end = mean.length - 1;
    double noise = NOISE_IN_STANDARD_ERRORS * compliance.sd()[end] / Math.sqrt(result.paths());
    if (result.paths() >= PATHS_FOR_A_RANGE && staysNearItsEnd(mean, SETTLED + noise)) {
      return "Compliance settles near " + percent(mean[end]);
    }
    String from = percent(mean[0]);
    String to = percent(mean[end]);
    String verb = mean[end] > mean[0] ? "rises" : "falls";
    String horizon = NumberText.display(result.times()[end]);
    return from.equals(to) || Math.abs(mean[end] - mean[0]) <= noise
        ? "Compliance is %s at t = %s".formatted(to, horizon)
        : "Compliance %s from %s to %s by t = %s".formatted(verb, from, to, horizon);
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

  private static String percent(double share) {
    return NumberText.percent(share, 0);
  }
}
