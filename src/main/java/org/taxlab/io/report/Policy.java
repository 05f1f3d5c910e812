package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.taxlab.io.NumberText;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;

/** Words a scenario's audits, imitation and timed reforms, exactly enough to tell two apart. */
final class Policy {
  private static final String OFF = "–";

  private Policy() {}

  /** The policy at the start and its later changes, by label. Every scenario has every label. */
  static Map<String, String> of(Scenario scenario) {
    List<Regime> regimes = scenario.regimes();
    Map<String, String> policy = events(regimes.get(0));
    List<String> steps = new ArrayList<>();
    for (int i = 1; i < regimes.size(); i++) {
      List<String> changed = changed(regimes.get(i - 1), regimes.get(i));
      if (!changed.isEmpty()) {
        steps.add(
            "From "
                + Amounts.time(regimes.get(i).start())
                + ": "
                + String.join(", ", changed)
                + ".");
      }
    }
    policy.put("Timed reforms", steps.isEmpty() ? "none" : String.join(" ", steps));
    return policy;
  }

  private static List<String> changed(Regime before, Regime after) {
    Map<String, String> old = withLists(before);
    List<String> changed = new ArrayList<>();
    withLists(after)
        .forEach(
            (label, value) -> {
              if (!value.equals(old.get(label)) && !value.equals(OFF)) {
                changed.add(label.toLowerCase(Locale.ROOT) + " = " + value);
              }
            });
    return changed;
  }

  private static Map<String, String> withLists(Regime regime) {
    Map<String, String> policy = events(regime);
    List<Double> weights = regime.audit().classWeights();
    policy.put("Audit weights", weights.isEmpty() ? "all 1" : list(weights));
    policy.put("Tax rates", list(regime.economy().taxRates()));
    return policy;
  }

  private static Map<String, String> events(Regime regime) {
    Audit audit = regime.audit();
    Imitation imitation = regime.imitation();
    boolean audits = audit.intensity() > 0;
    boolean imitates = imitation.intensity() > 0;
    Map<String, String> policy = new LinkedHashMap<>();
    policy.put(Quantity.AUDIT_INTENSITY.labelWithSymbol(), NumberText.format(audit.intensity()));
    policy.put("Audit rate", audits ? rate(audit.rate()) : OFF);
    policy.put(
        Quantity.AUDIT_EFFECTIVENESS.labelWithSymbol(), audits ? size(audit.effectiveness()) : OFF);
    policy.put(
        Quantity.AUDIT_COST.labelWithSymbol(), audits ? NumberText.format(audit.cost()) : OFF);
    policy.put(
        Quantity.IMITATION_INTENSITY.labelWithSymbol(), NumberText.format(imitation.intensity()));
    policy.put("Imitation rate", imitates ? rate(imitation.rate()) : OFF);
    policy.put(
        Quantity.IMITATION_STRENGTH.labelWithSymbol(), imitates ? size(imitation.strength()) : OFF);
    return policy;
  }

  private static String rate(Rate rate) {
    return rate.name().toLowerCase(Locale.ROOT);
  }

  private static String size(JumpSize size) {
    if (size instanceof JumpSize.Uniform uniform) {
      return "uniform" + list(List.of(uniform.min(), uniform.max()));
    }
    if (size instanceof JumpSize.Beta beta) {
      return "beta" + list(List.of(beta.alpha(), beta.beta()));
    }
    return NumberText.format(size.mean());
  }

  private static String list(List<Double> values) {
    return "(" + String.join(", ", values.stream().map(NumberText::format).toList()) + ")";
  }
}
