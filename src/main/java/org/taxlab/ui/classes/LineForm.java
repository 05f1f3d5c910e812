package org.taxlab.ui.classes;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;

/**
 * One field and its button, whose id is the field's with {@code -send}. Nothing is sent while one
 * types, and a refusal stands beside what was typed.
 */
public final class LineForm extends Div {
  private final TextField field;

  public LineForm(String id, String label, String action, Consumer<String> onSend) {
    field = new TextField(label);
    field.setId(id);
    field.setAutocomplete(Autocomplete.OFF);
    field.setManualValidation(true);
    Runnable send =
        () ->
            field.setInvalid(
                !Refusals.attempt(() -> onSend.accept(field.getValue()), this::refuse));
    field
        .getElement()
        .addEventListener("keydown", enter -> send.run())
        .setFilter("event.key === 'Enter' && !event.isComposing")
        .synchronizeProperty("value");
    addClassName("class-line");
    add(field, Parts.button(action, id + "-send", send, ButtonVariant.LUMO_PRIMARY));
  }

  public TextField field() {
    return field;
  }

  /** Runs the action, and shows its refusal beside the field. */
  public boolean attempt(Runnable action) {
    return Refusals.attempt(action, this::refuse);
  }

  private void refuse(String reason) {
    field.setErrorMessage(reason);
    field.setInvalid(true);
  }
}
