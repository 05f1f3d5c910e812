package org.taxlab.ui.form;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Problem;

/** A form's draft and its reading. Every edit passes through here. */
final class FormState {
  private final Runnable onEdit;
  private Draft draft;
  private ParsedDraft reading;
  private @Nullable Undo undo;
  private @Nullable String typed;
  private @Nullable String sought;

  /** The way back from the latest edit. */
  record Undo(String whatHappened, Draft before) {}

  FormState(Draft draft, Runnable onEdit) {
    this.draft = draft;
    this.reading = DraftReader.read(draft);
    this.onEdit = onEdit;
  }

  Draft draft() {
    return draft;
  }

  ParsedDraft reading() {
    return reading;
  }

  Optional<Problem> problem(String key) {
    return Optional.ofNullable(reading.problems().get(key));
  }

  void replace(Draft replacement) {
    draft = replacement;
    reading = DraftReader.read(draft);
    undo = null;
    typed = null;
  }

  void type(String key, String text) {
    draft.put(key, text);
    replace(draft);
    typed = key;
    onEdit.run();
  }

  /** The field of the latest edit, if that was typed or dragged. */
  Optional<String> justTyped() {
    return Optional.ofNullable(typed);
  }

  boolean wasJustTyped(String key) {
    return key.equals(typed);
  }

  void edit(Consumer<Draft> change) {
    change.accept(draft);
    replace(draft);
    onEdit.run();
  }

  /** An edit that discards text. It can be undone until the next edit. */
  void editUndoably(String whatHappened, Consumer<Draft> change) {
    Draft before = new Draft(draft.texts());
    change.accept(draft);
    replace(draft);
    undo = new Undo(whatHappened, before);
    onEdit.run();
  }

  Optional<Undo> lastUndoable() {
    return Optional.ofNullable(undo);
  }

  void undo() {
    if (undo != null) {
      replace(undo.before());
      onEdit.run();
    }
  }

  /** The key whose field is to be brought into view by the refresh under way. */
  Optional<String> sought() {
    return Optional.ofNullable(sought);
  }

  void seek(String key, Runnable refresh) {
    sought = key;
    refresh.run();
    sought = null;
  }
}
