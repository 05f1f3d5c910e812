package org.taxlab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.report.Contrast;
import org.taxlab.library.BuiltIns;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** The changes that a user can make to a comparison. Position 0 is the baseline. */
final class Edits {
  private static final int LONGEST_MADE_UP_NAME = 60;

  private Edits() {}

  /** Replaces a scenario, or adds a reform if the position is one past the last. */
  static Comparison put(Comparison before, int position, Scenario scenario) {
    List<Scenario> all = new ArrayList<>(before.scenarios());
    if (position == 0) {
      RunSettings old = before.baseline().run();
      all.replaceAll(
          reform -> reform.run().equals(old) ? following(reform, scenario.run()) : reform);
    }
    Scenario named = position > 0 && scenario.name().isBlank() ? named(before, scenario) : scenario;
    if (position < all.size()) {
      all.set(position, named);
    } else {
      all.add(named);
    }
    return with(before, all);
  }

  static Comparison remove(Comparison before, int position) {
    List<Scenario> all = new ArrayList<>(before.scenarios());
    all.remove(position);
    return with(before, all);
  }

  static Comparison makeBaseline(Comparison before, int position) {
    List<Scenario> all = new ArrayList<>(before.scenarios());
    all.set(position, all.set(0, all.get(position)));
    return with(before, all);
  }

  /** A reform that shared the baseline's run settings goes on sharing them, if it can. */
  private static Scenario following(Scenario reform, RunSettings run) {
    try {
      return reform.withRun(run);
    } catch (InvalidInputException refusedAgainByTheRun) {
      return reform;
    }
  }

  /** Names a reform after what it changes, where that fits in a few words. */
  private static Scenario named(Comparison comparison, Scenario reform) {
    List<List<String>> rows = Contrast.of(comparison.withReforms(List.of(reform))).rows();
    String name =
        String.join(", ", rows.stream().map(row -> row.get(0) + " = " + row.get(2)).toList());
    return name.length() <= LONGEST_MADE_UP_NAME ? reform.withName(name) : reform;
  }

  /** A worked comparison's notes state its results, so they go once its scenarios change. */
  private static Comparison with(Comparison before, List<Scenario> all) {
    Comparison after = before.withBaseline(all.get(0)).withReforms(all.subList(1, all.size()));
    boolean stale =
        BuiltIns.comparisons().stream()
            .filter(worked -> worked.description().equals(after.description()))
            .anyMatch(worked -> !worked.scenarios().equals(all));
    return stale ? after.withDescription("") : after;
  }
}
