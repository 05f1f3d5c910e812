package org.taxlab.ui.draft;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import org.taxlab.ui.shell.Notice;

/** Messages about where a screen's content came from. Each stays until it is dismissed. */
public final class Notices extends Div {

  public Notices() {
    addClassNames("stack", "notices");
    setId("notices");
  }

  public void post(Notice notice) {
    notice.add(" ");
    notice.add(link("Dismiss", () -> remove(notice)));
    add(notice);
  }

  /** A button that reads as part of a sentence. */
  public static Button link(String text, Runnable action) {
    Button button = new Button(text, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
    return button;
  }
}
