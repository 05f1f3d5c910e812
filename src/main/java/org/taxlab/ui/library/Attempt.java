package org.taxlab.ui.library;

import java.util.function.Consumer;
import org.taxlab.library.LibraryException;
import org.taxlab.model.InvalidInputException;

/** Turns the library's refusals into messages. */
final class Attempt {

  private Attempt() {}

  static void run(Runnable action, Consumer<String> showRefusal) {
    try {
      action.run();
    } catch (LibraryException | InvalidInputException refusal) {
      showRefusal.accept(String.valueOf(refusal.getMessage()));
    }
  }
}
