package org.taxlab.ui.classes;

import com.vaadin.flow.component.html.Div;
import java.util.function.Consumer;
import org.taxlab.library.LibraryException;
import org.taxlab.model.InvalidInputException;
import org.taxlab.ui.shell.Notice;

/** Says why the last action was refused. It takes no room until then. */
public final class Refusals extends Div {
  public Refusals() {
    addClassName("notices");
  }

  /** True if the action went through. */
  public boolean attempt(Runnable action) {
    removeAll();
    return attempt(
        action,
        reason -> {
          add(Notice.error(reason));
          getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
        });
  }

  static boolean attempt(Runnable action, Consumer<String> showReason) {
    try {
      action.run();
      return true;
    } catch (LibraryException | InvalidInputException refusal) {
      showReason.accept(String.valueOf(refusal.getMessage()));
      return false;
    }
  }
}
