package org.taxlab.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import org.taxlab.ui.shell.ScreenDialog;

/** The frame that this package's dialogs share: a title, a body, refusals, and a way out. */
@StyleSheet("context://styles/library.css")
abstract class LibraryDialog extends ScreenDialog {

  final Alert alert = new Alert();
  private final Div body = new Div();

  LibraryDialog(String title, String closeLabel) {
    setHeaderTitle(title);
    setWidth("34rem");
    body.addClassName("library-dialog");
    add(body, alert);
    Button close = new Button(closeLabel, click -> close());
    close.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    getFooter().add(close);
  }

  final void addToBody(Component... parts) {
    body.add(parts);
  }

  final Button addAction(String label, String id, Runnable action) {
    Button button = new Button(label, click -> alert.attempt(action));
    button.setId(id);
    getFooter().add(button);
    return button;
  }
}
