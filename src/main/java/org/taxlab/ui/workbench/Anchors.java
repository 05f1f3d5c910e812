package org.taxlab.ui.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;

/**
 * The two scenarios that edits are measured from.
 *
 * @param opened what Reset returns to
 * @param reference what the form's scenario is compared with
 * @param entries both as text, for the browser to keep beside the form's own entries
 */
record Anchors(Scenario opened, Scenario reference, Map<String, String> entries) {
  private static final String OPENED = "anchors.opened";
  private static final String REFERENCE = "anchors.reference";

  static Anchors at(Scenario opened) {
    return new Anchors(opened, opened, Map.of(OPENED, text(opened)));
  }

  /** Takes the anchors' entries out of what the browser kept. Empty if there are none to read. */
  static Optional<Anchors> takeFrom(Map<String, String> kept) {
    Optional<Scenario> reference = read(kept.remove(REFERENCE));
    return read(kept.remove(OPENED)).map(Anchors::at).map(at -> reference.map(at::pin).orElse(at));
  }

  Anchors pin(Scenario pinned) {
    return pinned.equals(opened)
        ? at(opened)
        : new Anchors(opened, pinned, Map.of(OPENED, text(opened), REFERENCE, text(pinned)));
  }

  /** The reference as the baseline, with the scenario as its reform if its model differs. */
  Comparison comparedWith(Scenario scenario) {
    if (Reference.between(reference, scenario).changes().isEmpty()) {
      return Comparison.of(scenario, List.of());
    }
    // The baseline's name and notes are not the reform's, which is then named for what it changes.
    Scenario reform =
        scenario
            .withName(scenario.name().equals(reference.name()) ? "" : scenario.name())
            .withDescription(
                scenario.description().equals(reference.description())
                    ? ""
                    : scenario.description());
    try {
      return Comparison.of(reference.withRun(scenario.run()), List.of(reform));
    } catch (InvalidInputException stepTooLongForIt) {
      return Comparison.of(reference, List.of(reform));
    }
  }

  boolean isPinned() {
    return entries.containsKey(REFERENCE);
  }

  Map<String, String> addedTo(Map<String, String> form) {
    Map<String, String> all = new HashMap<>(form);
    all.putAll(entries);
    return all;
  }

  private static String text(Scenario scenario) {
    return ScenarioJson.write(scenario);
  }

  private static Optional<Scenario> read(@Nullable String text) {
    try {
      return Optional.ofNullable(text).map(ScenarioJson::read);
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }
}
