package org.taxlab.questions.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;

/** The changes that a user can make to a comparison. Position 0 is the baseline. */
public final class Edits {

  private Edits() {}

  /**
   * Replaces a scenario, or adds a reform if the position is one past the last. The reforms follow
   * a new baseline.
   */
  public static Comparison put(Comparison before, int position, Scenario scenario) {
    List<Reform> reforms = reformsOf(before);
    if (position == 0) {
      reforms.replaceAll(reform -> reform.under(scenario));
      return with(before, scenario, reforms);
    }
    Scenario aligned = Reform.runLike(before.baseline(), scenario);
    if (position > reforms.size()) {
      reforms.add(Reform.of(before.baseline(), aligned));
    } else {
      reforms.set(position - 1, reforms.get(position - 1).editedTo(aligned));
    }
    return with(before, before.baseline(), reforms);
  }

  public static Comparison remove(Comparison before, int position) {
    List<Reform> reforms = reformsOf(before);
    reforms.remove(position - 1);
    return with(before, before.baseline(), reforms);
  }

  /** Swaps the two, and changes no setting of any scenario. */
  public static Comparison makeBaseline(Comparison before, int position) {
    List<Scenario> reforms =
        new ArrayList<>(reformsOf(before).stream().map(Reform::scenario).toList());
    reforms.set(position - 1, before.baseline());
    Scenario baseline = named(before).scenarios().get(position);
    return named(before.withBaseline(baseline).withReforms(reforms));
  }

  /** Lets the settings that a reform {@linkplain Reform#held holds} follow the baseline again. */
  public static Comparison release(Comparison before, int position) {
    List<Reform> reforms = reformsOf(before);
    reforms.set(position - 1, Reform.of(before.baseline(), reforms.get(position - 1).scenario()));
    return with(before, before.baseline(), reforms);
  }

  /** Writes the made-up names into the reforms, so that they travel with them. */
  public static Comparison named(Comparison comparison) {
    List<Scenario> reforms =
        comparison.reforms().stream()
            .map(reform -> reform.withName(comparison.nameOf(reform)))
            .toList();
    return comparison.withReforms(reforms).withOrigins(comparison.origins());
  }

  /** Without their made-up names, which an edit would outdate. */
  private static List<Reform> reformsOf(Comparison comparison) {
    List<Reform> reforms = new ArrayList<>();
    for (int position = 1; position <= comparison.reforms().size(); position++) {
      Reform reform = Reform.at(comparison, position);
      reforms.add(
          new Reform(
              reform.baseline(), comparison.withoutMadeUpName(reform.scenario()), reform.origin()));
    }
    return reforms;
  }

  private static Comparison with(Comparison before, Scenario baseline, List<Reform> reforms) {
    Map<Integer, Comparison.Origin> origins = new HashMap<>();
    for (int i = 0; i < reforms.size(); i++) {
      if (reforms.get(i).needsItsOrigin()) {
        origins.put(i + 1, reforms.get(i).origin());
      }
    }
    List<Scenario> scenarios = reforms.stream().map(Reform::scenario).toList();
    return named(before.withBaseline(baseline).withReforms(scenarios).withOrigins(origins));
  }
}
