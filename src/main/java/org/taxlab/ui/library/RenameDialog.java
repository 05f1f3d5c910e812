package org.taxlab.ui.library;

import java.util.function.Consumer;

final class RenameDialog extends NameDialog {

  private final Consumer<String> rename;

  RenameDialog(String currentName, Consumer<String> rename) {
    super("Rename", "Rename", currentName);
    this.rename = rename;
  }

  @Override
  void submit(String name) {
    rename.accept(name);
    close();
  }
}
