package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import org.taxlab.questions.Prompt;

/** Yes or no. No is the same as leaving the option out. */
final class FlagControl implements ValueControl {

  private final Checkbox box;

  FlagControl(Fields fields, Prompt prompt, String usual) {
    String key = prompt.option().name();
    box = new Checkbox(prompt.label(1), Boolean.parseBoolean(fields.entry(key).orElse(usual)));
    box.setId("explore-" + key);
    box.setHelperText(prompt.hint().isEmpty() ? prompt.option().help() : prompt.hint());
    box.setManualValidation(true);
    box.addValueChangeListener(change -> fields.remember(key, change.getValue().toString()));
  }

  @Override
  public Component component() {
    return box;
  }

  @Override
  public String value() {
    box.setInvalid(false);
    return box.getValue() ? "true" : "";
  }

  @Override
  public void enter(String value) {
    box.setValue(Boolean.parseBoolean(value));
  }

  @Override
  public Rejected reject(String rule) {
    return Rejected.at(box, rule);
  }
}
