package org.taxlab.questions.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.policy.AuditRule;
import org.taxlab.analysis.policy.AuditRule.Period;
import org.taxlab.io.NumberText;

/** A rule in a sentence or two. The map and the table have every period. */
final class RuleWords {

  /** Neighbouring periods whose thresholds lie within this of each other are told as one. */
  private static final double ALIKE = 0.1;

  private static final int MOST_CLAUSES = 4;

  private RuleWords() {}

  static String of(AuditRule rule, double horizon) {
    String intensity = NumberText.display(rule.intensity(), 3);
    if (rule.intensity() == 0
        || rule.periods().stream().allMatch(period -> period.zones().isEmpty())) {
      return "Do not audit at all.";
    }
    if (rule.periods().equals(AuditRule.steady(rule.intensity()).periods())) {
      return "Audit steadily, at intensity " + intensity + ".";
    }
    List<Period> told = new ArrayList<>();
    List<Period> group = new ArrayList<>();
    for (Period period : rule.periods()) {
      if (!group.isEmpty() && !alike(group.get(0), period)) {
        told.add(typical(group, period.start()));
        group.clear();
      }
      group.add(period);
    }
    told.add(typical(group, horizon));
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < told.size(); i++) {
      boolean skipped = told.size() > MOST_CLAUSES && i >= MOST_CLAUSES - 2 && i < told.size() - 1;
      if (!skipped || i == MOST_CLAUSES - 2) {
        clauses.add(
            when(told, i, horizon)
                + (skipped
                    ? "at the levels that the map shows"
                    : where(told.get(i).zones(), 0, "about ")));
      }
    }
    return "Audit at intensity %s: %s. At other levels, do not audit."
        .formatted(intensity, String.join("; ", clauses));
  }

  /** "when compliance is below 54%" */
  static String where(List<Interval> zones, int decimals, String hedge) {
    if (zones.isEmpty()) {
      return "not at all";
    }
    if (zones.get(0).low() == 0 && zones.get(0).high() == 1) {
      return "whatever compliance is";
    }
    return "when compliance is "
        + String.join(
            " or ",
            zones.stream()
                .map(
                    zone -> {
                      String low = hedge + NumberText.percent(zone.low(), decimals);
                      String high = NumberText.percent(zone.high(), decimals);
                      return zone.low() == 0
                          ? "below " + hedge + high
                          : zone.high() == 1 ? "above " + low : "between " + low + " and " + high;
                    })
                .toList());
  }

  private static String when(List<Period> told, int index, double horizon) {
    if (told.size() == 1) {
      return "throughout, ";
    }
    return index == 0
        ? "until time "
            + NumberText.display(told.size() > 1 ? told.get(1).start() : horizon, 3)
            + ", "
        : "from time " + NumberText.display(told.get(index).start(), 3) + ", ";
  }

  private static boolean alike(Period one, Period other) {
    return one.zones().size() == other.zones().size()
        && IntStream.range(0, one.zones().size())
            .allMatch(
                i ->
                    Math.abs(one.zones().get(i).low() - other.zones().get(i).low()) <= ALIKE
                        && Math.abs(one.zones().get(i).high() - other.zones().get(i).high())
                            <= ALIKE);
  }

  /** The zones in force in the middle of a group, from its start. */
  private static Period typical(List<Period> group, double end) {
    double start = group.get(0).start();
    return new Period(start, new AuditRule(0, group).at((start + end) / 2).zones());
  }
}
