package org.taxlab.ui.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The states that a screen has been in, and the place among them that it shows. */
final class History<T> {
  static final int MAX_STEPS = 100;
  static final int MIN_STEPS = 10;

  /** In texts, at about 16 bytes each. The form of the largest model has 44,000. */
  static final int MAX_SIZE = 400_000;

  private final ToIntFunction<T> size;
  private final List<T> states = new ArrayList<>();
  private int shown = -1;
  private @Nullable String fieldInHand;

  History(ToIntFunction<T> size) {
    this.size = size;
  }

  void clear() {
    states.clear();
    shown = -1;
    endGesture();
  }

  /** Adds a step, or extends the last one if the same field is still being dragged or typed in. */
  void record(T state, @Nullable String field) {
    if (shown >= 0 && states.get(shown).equals(state)) {
      return;
    }
    boolean continues = field != null && field.equals(fieldInHand) && canUndo();
    states.subList(continues ? shown : shown + 1, states.size()).clear();
    boolean backAtItsStart = continues && states.get(shown - 1).equals(state);
    if (!backAtItsStart) {
      states.add(state);
    }
    fieldInHand = backAtItsStart ? null : field;
    while (isTooLong()) {
      states.remove(0);
    }
    shown = states.size() - 1;
  }

  void endGesture() {
    fieldInHand = null;
  }

  boolean canUndo() {
    return shown > 0;
  }

  boolean canRedo() {
    return shown < states.size() - 1;
  }

  Optional<T> undo() {
    endGesture();
    return canUndo() ? Optional.of(states.get(--shown)) : Optional.empty();
  }

  Optional<T> redo() {
    endGesture();
    return canRedo() ? Optional.of(states.get(++shown)) : Optional.empty();
  }

  private boolean isTooLong() {
    int steps = states.size() - 1;
    return steps > MAX_STEPS
        || (steps > MIN_STEPS && states.stream().mapToInt(size).sum() > MAX_SIZE);
  }
}
