package org.taxlab.ui.teach;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.classes.Refusals;
import org.taxlab.ui.shell.ScreenDialog;

/** The frame of the lecturer's dialogs: a title, a body, refusals, and a way out. */
class ClassDialog extends ScreenDialog {
  final Div body = Parts.box("stack class-dialog");
  final Refusals refusals = new Refusals();

  ClassDialog(String title, String closeLabel, Component... parts) {
    setHeaderTitle(title);
    setWidth("38rem");
    body.add(parts);
    add(body, refusals);
    getFooter()
        .add(Parts.button(closeLabel, "class-close", this::close, ButtonVariant.LUMO_TERTIARY));
  }

  /** Asks before something that cannot be undone. */
  static void confirm(String question, String consequence, String action, Runnable deed) {
    ClassDialog dialog = new ClassDialog(question, "Cancel", new Paragraph(consequence));
    dialog
        .addAction(
            action,
            "class-confirm",
            () -> {
              deed.run();
              dialog.close();
            })
        .addThemeVariants(ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_ERROR);
    dialog.open();
  }

  final Button addAction(String label, String id, Runnable action) {
    Button button = Parts.button(label, id, () -> refusals.attempt(action));
    getFooter().add(button);
    return button;
  }
}
