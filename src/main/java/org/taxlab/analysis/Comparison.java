package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;

/**
 * A baseline and the reforms to set against it. All run with the baseline's run settings.
 *
 * @param description empty when there is none
 * @param reforms empty while the comparison is still being put together
 */
public record Comparison(
    String name, String description, Scenario baseline, List<Scenario> reforms) {
  public static final int MAX_REFORMS = 5;

  public Comparison {
    reforms = List.copyOf(reforms);
    checkLength("name", name, Scenario.MAX_NAME_LENGTH);
    checkLength("description", description, Scenario.MAX_DESCRIPTION_LENGTH);
    if (reforms.size() > MAX_REFORMS) {
      throw new InvalidInputException(
          "reforms", "a list of " + reforms.size(), "must list at most " + MAX_REFORMS);
    }
  }

  /** A comparison that nobody has named yet. */
  public static Comparison of(Scenario baseline, List<Scenario> reforms) {
    return new Comparison("Policy comparison", "", baseline, reforms);
  }

  /** The baseline, then the reforms. */
  public List<Scenario> scenarios() {
    return Stream.concat(Stream.of(baseline), reforms.stream()).toList();
  }

  /** The scenarios with the baseline's run settings; refuses a comparison that cannot be run. */
  public List<Scenario> scenariosAsRun() {
    if (reforms.isEmpty()) {
      throw new InvalidInputException("reforms", "an empty list", "must list at least one reform");
    }
    List<Scenario> aligned = new ArrayList<>();
    for (Scenario scenario : scenarios()) {
      try {
        aligned.add(scenario.withRun(baseline.run()));
      } catch (InvalidInputException refusal) {
        throw refusal.within("reforms[" + aligned.size() + "]");
      }
    }
    return aligned;
  }

  /** A name for each of {@link #scenarios()}, never blank and never the same twice. */
  public List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Scenario scenario : scenarios()) {
      String role = labels.isEmpty() ? "Baseline" : "Reform " + labels.size();
      String own = scenario.name().isBlank() ? role : scenario.name().strip();
      String label = own;
      for (int copy = 2; labels.contains(label); copy++) {
        label = own + " (" + copy + ")";
      }
      labels.add(label);
    }
    return List.copyOf(labels);
  }

  public Comparison withName(String changed) {
    return new Comparison(changed, description, baseline, reforms);
  }

  public Comparison withDescription(String changed) {
    return new Comparison(name, changed, baseline, reforms);
  }

  public Comparison withBaseline(Scenario changed) {
    return new Comparison(name, description, changed, reforms);
  }

  public Comparison withReforms(List<Scenario> changed) {
    return new Comparison(name, description, baseline, changed);
  }

  private static void checkLength(String field, String text, int limit) {
    if (text.length() > limit) {
      throw new InvalidInputException(
          field, text.length() + " characters long", "must have at most " + limit);
    }
  }
}
