package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Option;
import org.taxlab.questions.Suggestions;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.form.NumberInput;

/**
 * Makes the fields of one question about one scenario. What the user enters is remembered by key; a
 * field left alone keeps following what is suggested for the scenario.
 */
final class Fields {

  private final Suggestions suggestions;
  private final Exploration exploration;
  private final Runnable onEntry;

  Fields(Exploration exploration, Budget budget, Runnable onEntry) {
    this.suggestions = new Suggestions(exploration.scenario(), budget);
    this.exploration = exploration;
    this.onEntry = onEntry;
  }

  Scenario scenario() {
    return suggestions.scenario();
  }

  Suggestions suggestions() {
    return suggestions;
  }

  /** The key of an option's value: {@code series}, then {@code series2}. */
  static String key(Option option, int slot) {
    return option.name() + (slot == 1 ? "" : slot);
  }

  Optional<String> entry(String key) {
    return exploration.entry(key);
  }

  /** Remembers a text; null forgets it. */
  void remember(String key, @Nullable String text) {
    exploration.setEntry(key, text);
    onEntry.run();
  }

  NumberInput number(String key, String label, String usual) {
    NumberInput field = new NumberInput(label);
    field.setId("explore-" + key);
    field.getElement().setAttribute("data-draft-key", exploration.draftKey(key));
    field.setValue(entry(key).orElse(usual));
    field.addValueChangeListener(change -> remember(key, change.getValue()));
    return field;
  }

  /** Puts a new suggestion in a field whose meaning has changed. */
  void reset(NumberInput field, String key, String usual) {
    field.setValue(usual);
    remember(key, null);
  }

  static Div row(Component... fields) {
    Div row = new Div(fields);
    row.addClassName("explore-row");
    return row;
  }

  static double read(NumberInput field) {
    try {
      return NumberText.parse(field.getValue());
    } catch (NumberFormatException e) {
      throw Rejected.at(field, String.valueOf(e.getMessage()));
    }
  }

  /** The rule of a count that only the screen limits. */
  static String limit(long most) {
    return "must be at most " + NumberText.count(most) + " here; the command line takes more";
  }
}
