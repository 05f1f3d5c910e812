package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;

/**
 * A baseline and the reforms to set against it. All run with the baseline's run settings.
 *
 * @param description empty when there is none
 * @param reforms empty while the comparison is still being put together
 * @param origins by a reform's position, from 1; usually empty, and never a source of numbers
 */
public record Comparison(
    String name,
    String description,
    Scenario baseline,
    List<Scenario> reforms,
    Map<Integer, Origin> origins) {
  public static final int MAX_REFORMS = 5;

  /**
   * A reform, and the baseline from which it was made. The two tell what the reform itself changes
   * once today's baseline no longer does, as when that has moved to the reform's own value.
   */
  public record Origin(Scenario baseline, Scenario reform) {}

  public Comparison {
    reforms = List.copyOf(reforms);
    origins = Map.copyOf(origins);
    checkLength("name", name, Scenario.MAX_NAME_LENGTH);
    checkLength("description", description, Scenario.MAX_DESCRIPTION_LENGTH);
    if (reforms.size() > MAX_REFORMS) {
      throw new InvalidInputException(
          "reforms", "a list of " + reforms.size(), "must list at most " + MAX_REFORMS);
    }
  }

  /** Each reform's own changes are all in which it differs from the baseline. */
  public Comparison(String name, String description, Scenario baseline, List<Scenario> reforms) {
    this(name, description, baseline, reforms, Map.of());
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

  /**
   * A name for each of {@link #scenarios()}, never blank and never the same twice. An unnamed
   * reform is named for what it changes.
   */
  public List<String> labels() {
    return distinct(
        Stream.concat(Stream.of(baseline.name()), reforms.stream().map(this::nameOf)).toList());
  }

  /** As {@link #labels()}, but with no names made up, for programs that match them to files. */
  @Internal
  public List<String> givenLabels() {
    return distinct(scenarios().stream().map(Scenario::name).toList());
  }

  /** The reform's name, or else what it changes. */
  @Internal
  public String nameOf(Scenario reform) {
    String madeUp = ReformName.isMissing(baseline, reform) ? ReformName.of(baseline, reform) : "";
    return madeUp.isEmpty() ? reform.name() : madeUp;
  }

  /** The reform with an empty name, unless somebody has given it one. */
  @Internal
  public Scenario withoutMadeUpName(Scenario reform) {
    return ReformName.isMissing(baseline, reform) || ReformName.isMadeUp(baseline, reform)
        ? reform.withName("")
        : reform;
  }

  public Comparison withName(String changed) {
    return new Comparison(changed, description, baseline, reforms, origins);
  }

  public Comparison withDescription(String changed) {
    return new Comparison(name, changed, baseline, reforms, origins);
  }

  /** The reforms stay as they are, and do not follow. */
  public Comparison withBaseline(Scenario changed) {
    return new Comparison(name, description, changed, reforms);
  }

  public Comparison withReforms(List<Scenario> changed) {
    return new Comparison(name, description, baseline, changed);
  }

  @Internal
  public Comparison withOrigins(Map<Integer, Origin> changed) {
    return new Comparison(name, description, baseline, reforms, changed);
  }

  private static List<String> distinct(List<String> names) {
    List<String> labels = new ArrayList<>();
    for (String name : names) {
      String role = labels.isEmpty() ? "Baseline" : "Reform " + labels.size();
      String own = name.isBlank() ? role : name.strip();
      String label = own;
      for (int copy = 2; labels.contains(label); copy++) {
        label = own + " (" + copy + ")";
      }
      labels.add(label);
    }
    return List.copyOf(labels);
  }

  private static void checkLength(String field, String text, int limit) {
    if (text.length() > limit) {
      throw new InvalidInputException(
          field, text.length() + " characters long", "must have at most " + limit);
    }
  }
}
