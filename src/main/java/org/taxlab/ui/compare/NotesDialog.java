package org.taxlab.ui.compare;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;
import org.taxlab.ui.shell.ScreenDialog;

/** The title and the opening words of a comparison and its report. */
final class NotesDialog extends ScreenDialog {
  NotesDialog(Comparison comparison, Consumer<Comparison> onApplied) {
    TextField name = new TextField("Name", comparison.name(), "");
    name.setMaxLength(Scenario.MAX_NAME_LENGTH);
    name.focus();
    TextArea notes = new TextArea("Notes", comparison.description(), "");
    notes.setMaxLength(Scenario.MAX_DESCRIPTION_LENGTH);
    notes.setMinRows(4);
    notes.setHelperText("They stand at the top of the report.");

    setHeaderTitle("Name and notes");
    setWidth("36rem");
    setCloseOnOutsideClick(false);
    Div body = new Div(name, notes);
    body.addClassName("compare-dialog");
    add(body);
    Button cancel = new Button("Cancel", click -> close());
    cancel.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    Button apply = new Button("Apply");
    apply.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    apply.addClickListener(
        click -> {
          if (!name.isInvalid() && !notes.isInvalid()) {
            close();
            onApplied.accept(
                comparison.withName(name.getValue().strip()).withDescription(notes.getValue()));
          }
        });
    getFooter().add(cancel, apply);
  }
}
