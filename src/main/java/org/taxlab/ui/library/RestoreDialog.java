package org.taxlab.ui.library;

import java.util.function.IntConsumer;
import org.taxlab.library.Library;

/** Takes a downloaded library back in. */
final class RestoreDialog extends FileDialog {

  private final Library library;
  private final IntConsumer onRestored;

  /** {@code onRestored} is told how many items were added. */
  RestoreDialog(Library library, IntConsumer onRestored) {
    super(
        "Restore a library",
        "Choose a file made by “Download library”. Its items are added to yours; nothing here is replaced.",
        "This file could not be restored as a library.",
        library.largestArchive());
    this.library = library;
    this.onRestored = onRestored;
  }

  @Override
  void use(byte[] file) {
    onRestored.accept(library.restore(file));
  }
}
