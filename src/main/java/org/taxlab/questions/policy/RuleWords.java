package org.taxlab.questions.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.policy.AuditRule;
import org.taxlab.analysis.policy.AuditRule.Period;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;

/** A rule in a sentence or two. The map and the table have every period. */
final class RuleWords {

  /** Neighbouring periods whose thresholds lie within this of each other are told as one. */
  private static final double ALIKE = 0.05;

  private static final int MOST_CLAUSES = 3;

  /** Of many stages, those shorter than this part of the horizon are left to the map. */
  private static final double BRIEF = 0.05;

  private RuleWords() {}

  static String of(AuditRule rule, double horizon, Measures measures) {
    String intensity = NumberText.display(rule.intensity(), 3);
    if (rule.intensity() == 0
        || rule.periods().stream().allMatch(period -> period.zones().isEmpty())) {
      return "Do not audit at all.";
    }
    if (rule.periods().equals(AuditRule.steady(rule.intensity()).periods())) {
      return "Audit steadily, at intensity " + intensity + ".";
    }
    List<Stage> stages = stages(rule, horizon);
    List<Stage> told =
        stages.stream()
            .sorted(Comparator.comparingDouble(stage -> -stage.length()))
            .limit(MOST_CLAUSES)
            .filter(stage -> stages.size() <= MOST_CLAUSES || stage.length() >= BRIEF * horizon)
            .sorted(Comparator.comparingDouble(Stage::start))
            .toList();
    if (told.isEmpty()) {
      return "Audit at intensity %s at the times and levels that the map shades, and not otherwise."
          .formatted(intensity);
    }
    return "Audit at intensity %s or not at all. %s%s"
        .formatted(
            intensity,
            String.join(" ", told.stream().map(stage -> stage.inWords(horizon, measures)).toList()),
            told.size() < stages.size() ? " The map has the times in between." : "");
  }

  /** Periods that are alike, with the zones in force in their middle. */
  private record Stage(double start, double end, List<Interval> zones) {

    double length() {
      return end - start;
    }

    String inWords(double horizon, Measures measures) {
      String from = "From " + measures.time("time ", start, 3);
      String until = measures.time("", end, 3);
      String when =
          start == 0
              ? (end == horizon ? "Throughout" : "Until " + measures.time("time ", end, 3))
              : end == horizon ? from : from + " to " + until;
      return when
          + (zones.isEmpty() ? ", do not audit." : ", audit " + where(zones, 0, "about ") + ".");
    }
  }

  private static List<Stage> stages(AuditRule rule, double horizon) {
    List<Stage> stages = new ArrayList<>();
    Period first = rule.periods().get(0);
    for (Period period : rule.periods()) {
      if (!alike(first, period)) {
        stages.add(stage(rule, first.start(), period.start()));
        first = period;
      }
    }
    stages.add(stage(rule, first.start(), horizon));
    return stages;
  }

  private static Stage stage(AuditRule rule, double start, double end) {
    return new Stage(start, end, rule.at((start + end) / 2).zones());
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

  private static boolean alike(Period one, Period other) {
    return one.zones().size() == other.zones().size()
        && IntStream.range(0, one.zones().size())
            .allMatch(
                i ->
                    Math.abs(one.zones().get(i).low() - other.zones().get(i).low()) <= ALIKE
                        && Math.abs(one.zones().get(i).high() - other.zones().get(i).high())
                            <= ALIKE);
  }
}
