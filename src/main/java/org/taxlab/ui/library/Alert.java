package org.taxlab.ui.library;

import com.vaadin.flow.component.html.Paragraph;

/** A refusal shown in place, and read out by screen readers. It takes no room while empty. */
final class Alert extends Paragraph {

  Alert() {
    addClassName("library-alert");
    getElement().setAttribute("role", "alert");
  }

  /** Runs the action, and shows its refusal in place of the last one. */
  void attempt(Runnable action) {
    setText("");
    Attempt.run(action, this::setText);
  }
}
