package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.taxlab.model.Change;
import org.taxlab.model.Differences;
import org.taxlab.model.RelativeReforms;
import org.taxlab.model.Scenario;

/** Says beside some controls that timed reforms set them aside, and offers to end that. */
final class OverrideNote {
  private static final int MOST_PERIODS = 3;

  private final FormState state;
  private final String part;

  /** Kept while a field is half typed, or the controls would jump under the user's hand. */
  private List<String> periods = List.of();

  private boolean convertible;

  private OverrideNote(FormState state, String part) {
    this.state = state;
    this.part = part;
  }

  /** For the part with this path: {@code audit}, {@code imitation} or the tax rates. */
  static Component of(Controls controls, String part) {
    OverrideNote note = new OverrideNote(controls.state(), part);
    controls.onRefresh(draft -> note.state.reading().scenario().ifPresent(note::follow));
    return controls.when(draft -> !note.periods.isEmpty(), note::build);
  }

  private Component build(Controls controls) {
    Paragraph text =
        controls.note(
            draft ->
                "These settings do not apply %s: a timed reform has its own."
                    .formatted(String.join(" and ", periods)));
    Button convert =
        Controls.button(
            "Make reforms follow them",
            () ->
                converted()
                    .ifPresent(
                        scenario ->
                            state.editUndoably(
                                "Timed reforms now build on the settings.",
                                draft -> PolicyEdits.setReforms(draft, scenario.changes()))));
    controls.onRefresh(draft -> convert.setVisible(convertible));
    Div note = new Div(text, convert);
    note.setId(Keys.elementId(part + ".override"));
    note.addClassName("form-warning");
    return note;
  }

  private Optional<Scenario> converted() {
    return state.reading().scenario().flatMap(scenario -> RelativeReforms.of(scenario, part));
  }

  private void follow(Scenario scenario) {
    periods = periodsIn(scenario);
    convertible = !periods.isEmpty() && converted().isPresent();
  }

  private List<String> periodsIn(Scenario scenario) {
    double horizon = scenario.run().horizon();
    List<Change> replacing =
        scenario.changes().stream()
            .filter(change -> change.replaces(part) && change.at() <= horizon)
            .sorted(Comparator.comparingDouble(Change::at))
            .toList();
    List<String> found = new ArrayList<>();
    int next = 0;
    while (next < replacing.size()) {
      double from = replacing.get(next).at();
      double to = from;
      while (next < replacing.size() && replacing.get(next).at() <= to) {
        to = Math.max(to, replacing.get(next++).until());
      }
      found.add(Differences.period(scenario, from, to > horizon ? Change.NEVER : to));
    }
    return found.size() <= MOST_PERIODS ? found : List.of("in " + found.size() + " periods");
  }
}
