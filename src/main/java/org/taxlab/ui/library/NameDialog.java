package org.taxlab.ui.library;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.taxlab.model.Scenario;

/** Asks for a name. It stays open, with what was typed, until {@link #submit} succeeds. */
abstract class NameDialog extends LibraryDialog {

  final TextField nameField = new TextField("Name");
  final Button confirm;

  NameDialog(String title, String action, String name) {
    super(title, "Cancel");
    nameField.setId("library-name");
    nameField.setValue(name);
    nameField.setMaxLength(Scenario.MAX_NAME_LENGTH);
    nameField.setManualValidation(true);
    nameField.setErrorMessage("Give it a name, so that you can find it again.");
    nameField.setValueChangeMode(ValueChangeMode.EAGER);
    nameField.setAutoselect(true);
    nameField.setWidthFull();
    nameField.focus();
    addToBody(nameField);
    confirm = addAction(action, "library-confirm", this::checkAndSubmit);
    confirm.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    confirm.addClickShortcut(Key.ENTER).listenOn(nameField);
  }

  abstract void submit(String name);

  final String name() {
    return nameField.getValue().strip();
  }

  private void checkAndSubmit() {
    nameField.setInvalid(name().isEmpty());
    if (isOpened() && !nameField.isInvalid()) {
      submit(name());
    }
  }
}
