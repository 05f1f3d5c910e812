package org.taxlab.ui.draft;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;

/**
 * Undo and Redo for a screen, by button and keyboard. The screen records its whole state after each
 * edit, and is handed an earlier one to show. {@code frontend/src/undo-bar.ts} is the other half.
 *
 * @param <T> an immutable state with a meaningful {@code equals}
 */
@Internal
@Tag("taxlab-undo-bar")
public final class UndoBar<T> extends Component {
  private final History<T> history;
  private final Consumer<T> restore;
  private final Button undo;
  private final Button redo;

  /** For states that are small, or share most of their parts. */
  public UndoBar(Consumer<T> restore) {
    this(restore, state -> 0);
  }

  /** {@code size} counts the texts that a state holds; fewer large states are kept. */
  public UndoBar(Consumer<T> restore, ToIntFunction<T> size) {
    this.restore = restore;
    history = new History<>(size);
    undo = command("Undo", "undo", VaadinIcon.ARROW_BACKWARD, "Z", () -> show(history.undo()));
    redo = command("Redo", "redo", VaadinIcon.ARROW_FORWARD, "Y", () -> show(history.redo()));
    getElement().addEventListener("gesture-ended", event -> history.endGesture());
  }

  /** Forgets all steps, and starts from this state. */
  public void begin(T state) {
    history.clear();
    record(state);
  }

  /** Notes the state after an edit, as a step of its own. An unchanged state adds none. */
  public void record(T state) {
    record(state, null);
  }

  /**
   * The same for an edit of the named field, if any. Edits of one field make one step until its
   * slider is let go or the cursor leaves it.
   */
  public void record(T state, @Nullable String field) {
    history.record(state, field);
    offerWhatIsPossible();
  }

  private void show(Optional<T> state) {
    offerWhatIsPossible();
    state.ifPresent(restore);
  }

  private void offerWhatIsPossible() {
    undo.setEnabled(history.canUndo());
    redo.setEnabled(history.canRedo());
  }

  private Button command(String label, String id, VaadinIcon icon, String key, Runnable action) {
    Button button = new Button(label, icon.create(), click -> action.run());
    button.setId(id);
    button.setEnabled(false);
    button.getElement().setAttribute("title", label + " (Ctrl+" + key + ")");
    button.getElement().setAttribute("aria-keyshortcuts", "Control+" + key);
    getElement().appendChild(button.getElement());
    getElement().addEventListener(id + "-pressed", event -> action.run());
    return button;
  }
}
