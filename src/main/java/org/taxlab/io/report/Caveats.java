package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.NumberText;
import org.taxlab.model.Accounts;
import org.taxlab.model.Economy;
import org.taxlab.model.Method;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** Says where a comparison is not like for like, and what was done about it. */
public final class Caveats {
  private static final List<Setting<RunSettings>> RUN_SETTINGS =
      List.of(
          new Setting<>("horizon", run -> NumberText.format(run.horizon())),
          new Setting<>("output times", run -> NumberText.count(run.samples())),
          new Setting<>("paths", run -> NumberText.count(run.paths())),
          new Setting<>("seed", run -> Long.toString(run.seed())),
          new Setting<>("method", Caveats::method));

  private static final List<Setting<Accounts>> ACCOUNTS =
      List.of(
          new Setting<>("currency", own -> Amounts.quoted(own.currency())),
          new Setting<>("taxpayers", own -> NumberText.format(own.taxpayers())),
          new Setting<>("first year", own -> Objects.toString(own.firstYear(), "none")),
          new Setting<>("discount rate", own -> NumberText.format(own.discountRate())));

  private record Setting<T>(String name, Function<T, String> value) {

    /** "seed 1 instead of 2", unless they agree. */
    Stream<String> replaced(T used, T other) {
      return Stream.of(value.apply(used))
          .filter(text -> !text.equals(value.apply(other)))
          .map(text -> "%s %s instead of %s".formatted(name, text, value.apply(other)));
    }
  }

  private Caveats() {}

  /** Whole sentences; none when the scenarios differ in policy alone. */
  public static List<String> of(Comparison comparison) {
    Scenario baseline = comparison.baseline();
    List<String> caveats = new ArrayList<>(baseline.caveats());
    for (int i = 0; i < comparison.scenarios().size(); i++) {
      Scenario scenario = comparison.scenarios().get(i);
      List<String> predicates = new ArrayList<>();
      runSettings(baseline.run(), scenario.run(), predicates);
      economy(baseline.economy(), scenario.economy(), predicates);
      accounts(baseline.accounts(), scenario.accounts(), predicates);
      if (scenario.changes().stream().anyMatch(change -> change.at() > baseline.run().horizon())) {
        predicates.add("has a timed reform after the horizon, which has no effect here.");
      }
      String name = Amounts.quoted(comparison.labels().get(i));
      predicates.forEach(predicate -> caveats.add(name + " " + predicate));
    }
    return caveats;
  }

  /** The run settings that all scenarios of the comparison share, in one line. */
  public static String sharedSettings(Comparison comparison) {
    RunSettings run = comparison.baseline().run();
    return "%s %s to %s, seed %s, %s method"
        .formatted(
            NumberText.count(run.paths()),
            run.paths() == 1 ? "path" : "paths",
            Amounts.of(comparison.baseline()).time(run.horizon()),
            run.seed(),
            method(run));
  }

  private static void runSettings(RunSettings baseline, RunSettings own, List<String> out) {
    List<String> replaced =
        RUN_SETTINGS.stream().flatMap(setting -> setting.replaced(baseline, own)).toList();
    if (!replaced.isEmpty()) {
      out.add("runs with the baseline's settings: " + String.join(", ", replaced) + ".");
    }
  }

  private static void economy(Economy baseline, Economy own, List<String> out) {
    if (own.classes() != baseline.classes()) {
      out.add(
          "has %s classes and the baseline %s, so class shares are not compared."
              .formatted(own.classes(), baseline.classes()));
    } else if (!own.taxRates().get(own.classes() - 1).equals(topRate(baseline))) {
      out.add(
          "has another tax rate for the richest class, which moves nobody between classes and counts only in accounts.");
    }
    if (own.sectors() != baseline.sectors()) {
      out.add(
          "has %s %s and the baseline %s; sectors are matched by position as far as both go."
              .formatted(
                  own.sectors(), own.sectors() == 1 ? "sector" : "sectors", baseline.sectors()));
    }
    if (!own.incomes().equals(baseline.incomes())) {
      out.add(
          "has other incomes than the baseline. Amounts of money compare only if both use one unit.");
    }
  }

  private static void accounts(
      @Nullable Accounts baseline, @Nullable Accounts own, List<String> out) {
    if (baseline != null && own != null) {
      List<String> others =
          ACCOUNTS.stream().flatMap(setting -> setting.replaced(own, baseline)).toList();
      if (!others.isEmpty()) {
        out.add(
            "keeps other accounts than the baseline: %s. Its differences in money mix the reform with that."
                .formatted(String.join(", ", others)));
      }
    } else if (baseline != null || own != null) {
      out.add(
          (own == null
                  ? "has no accounts and the baseline has"
                  : "has accounts and the baseline has none")
              + ", so the two are not compared in money.");
    }
  }

  private static Double topRate(Economy economy) {
    return economy.taxRates().get(economy.classes() - 1);
  }

  private static String method(RunSettings run) {
    String name = run.method().name().toLowerCase(Locale.ROOT);
    return run.method() == Method.PAPER
        ? name + " (step " + NumberText.format(run.step()) + ")"
        : name;
  }
}
