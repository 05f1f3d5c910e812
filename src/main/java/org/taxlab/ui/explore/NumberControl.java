package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.ui.form.NumberInput;

/** A number, a share or a whole number. */
final class NumberControl implements ValueControl {

  private final Prompt prompt;
  private final NumberInput field;

  NumberControl(Fields fields, Prompt prompt, int slot, String usual) {
    this.prompt = prompt;
    field = fields.number(Fields.key(prompt.option(), slot), prompt.label(slot), usual);
    field.addValueChangeListener(change -> describe());
    describe();
  }

  @Override
  public Component component() {
    return field;
  }

  @Override
  public String value() {
    String rule = brokenRule();
    if (rule != null) {
      throw reject(rule);
    }
    field.showProblem(null);
    return field.getValue().strip();
  }

  @Override
  public void enter(String value) {
    field.setValue(value);
  }

  @Override
  public Rejected reject(String rule) {
    return Rejected.at(field, rule);
  }

  private void describe() {
    field.showProblem(brokenRule());
    field.setHelperText(isLeftOut() ? prompt.option().help() : prompt.hint());
  }

  private boolean isLeftOut() {
    return field.getValue().isBlank() && !prompt.option().required();
  }

  private @Nullable String brokenRule() {
    if (isLeftOut()) {
      return null;
    }
    Option option = prompt.option();
    try {
      Options given = Options.NONE.with(option, field.getValue());
      if (option.kind() == Option.Kind.WHOLE) {
        return given.whole(option).orElseThrow() > prompt.most()
            ? Fields.limit(prompt.most())
            : null;
      }
      var unused = given.number(option);
      return null;
    } catch (InvalidInputException refusal) {
      return refusal.problems().get(0).rule();
    }
  }
}
