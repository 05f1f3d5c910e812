package org.taxlab.io.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Differences;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Quantity;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** Words a scenario's audits, imitation and timed reforms, exactly enough to tell two apart. */
final class Policy {
  private static final String OFF = "–";

  private Policy() {}

  /** The policy at the start and its later changes, by label. Every scenario has every label. */
  static Map<String, String> of(Scenario scenario) {
    List<Regime> regimes = scenario.regimes();
    Map<String, String> policy = parts(under(regimes.get(0), scenario));
    List<String> steps = new ArrayList<>();
    for (int i = 1; i < regimes.size(); i++) {
      List<String> changed =
          changed(under(regimes.get(i - 1), scenario), under(regimes.get(i), scenario));
      if (!changed.isEmpty()) {
        steps.add(
            "From "
                + Amounts.of(scenario).time(regimes.get(i).start())
                + ": "
                + String.join(", ", changed)
                + ".");
      }
    }
    policy.put("Timed reforms", steps.isEmpty() ? "none" : String.join(" ", steps));
    return policy;
  }

  private static List<String> changed(Scenario before, Scenario after) {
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

  private static Map<String, String> withLists(Scenario rules) {
    Map<String, String> policy = parts(rules);
    List<Double> weights = requireNonNull(rules.audit()).classWeights();
    policy.put("Audit weights", weights.isEmpty() ? "all 1" : list(weights));
    policy.put("Tax rates", list(rules.economy().taxRates()));
    return policy;
  }

  private static Scenario under(Regime regime, Scenario scenario) {
    return scenario
        .withChanges(List.of())
        .withEconomy(regime.economy())
        .withAudit(regime.audit())
        .withImitation(regime.imitation());
  }

  /** Each part that can be switched off, but for the audit weights, which have rows by class. */
  private static Map<String, String> parts(Scenario rules) {
    Map<String, String> policy = new LinkedHashMap<>();
    for (Field part : Scenario.SHAPE.fields()) {
      if (part.isSwitched() && part.shape() instanceof Group group) {
        add(policy, part.name(), group, Scenario.SHAPE.get(rules, part));
      }
    }
    policy.remove(Quantity.AUDIT_CLASS_WEIGHT.labelWithSymbol());
    return policy;
  }

  /** With an intensity of 0, the rest of a part does not matter. */
  private static void add(
      Map<String, String> policy, String name, Group group, @Nullable Object part) {
    Optional<Field> intensity = group.field("intensity");
    boolean idle = part == null;
    if (part != null && intensity.isPresent()) {
      String value = text(intensity.get().shape(), group.get(part, intensity.get()));
      policy.put(intensity.get().labelWithSymbol(), value);
      idle = value.equals("0");
    }
    for (Field field : group.fields()) {
      Object value = idle ? null : group.get(requireNonNull(part), field);
      String text =
          value instanceof Response curve
              ? Differences.curve(name + "." + field.name(), curve)
              : text(field.shape(), value);
      policy.putIfAbsent(field.labelWithSymbol(), idle ? OFF : text);
    }
  }

  private static String text(Shape shape, @Nullable Object value) {
    if (value == null) {
      return "none";
    } else if (shape instanceof Shape.OneOf variants) {
      Group variant = variants.variantOf(value);
      String numbers =
          variant.fields().stream()
              .map(field -> text(field.shape(), variant.get(value, field)))
              .collect(joining(", "));
      return variant.equals(variants.plain()) ? numbers : variant.name() + "(" + numbers + ")";
    } else if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT);
    }
    return value instanceof Double number ? NumberText.format(number) : value.toString();
  }

  private static String list(List<Double> values) {
    return "(" + String.join(", ", values.stream().map(NumberText::format).toList()) + ")";
  }
}
