package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.Library;

/**
 * Saves under a name. It overwrites unasked only the very version that this tab opened or saved;
 * for any other entry of that name the user chooses between replacing it and keeping both.
 */
final class SaveDialog extends NameDialog {

  private final Library library;
  private final Document document;
  private final Consumer<Entry> onSaved;
  private final @Nullable Entry edited = VisitorLibrary.editedInTab();
  private final Button replace;
  private @Nullable Entry clash;

  SaveDialog(Library library, Document document, Consumer<Entry> onSaved) {
    super("Save to your library", "Save", document.name());
    this.library = library;
    this.document = document;
    this.onSaved = onSaved;
    replace = new Button("Replace it", click -> alert.attempt(this::replaceClash));
    replace.setId("library-replace");
    replace.addThemeVariants(ButtonVariant.LUMO_ERROR);
    getFooter().add(replace, confirm);
    nameField.addValueChangeListener(change -> offerPlainSave());
    offerPlainSave();
  }

  @Override
  void submit(String name) {
    Document named = document.withName(name);
    if (clash != null) {
      finish(library.saveCopy(named));
      return;
    }
    Optional<Entry> namesake =
        library.entries().stream()
            .filter(this::hasTypedName)
            .max(Comparator.comparing(this::isEditedInTab));
    if (namesake.isEmpty()) {
      finish(library.save(named));
    } else if (namesake.get().equals(edited)) {
      finish(library.replace(namesake.get(), named));
    } else {
      offerChoice(namesake.get());
    }
  }

  private void replaceClash() {
    Entry chosen = clash;
    // If it has changed yet again, the next attempt asks anew.
    offerPlainSave();
    if (chosen != null) {
      finish(library.replace(chosen, document.withName(name())));
    }
  }

  private void offerPlainSave() {
    boolean overwrites = edited != null && hasTypedName(edited);
    clash = null;
    alert.setText("");
    replace.setVisible(false);
    confirm.setText(overwrites ? "Save changes" : "Save");
    nameField.setHelperText(
        overwrites
            ? "This replaces the saved version. Type another name to keep both."
            : "Your library belongs to this browser. Nobody else can see it.");
  }

  private void offerChoice(Entry existing) {
    clash = existing;
    replace.setVisible(true);
    confirm.setText("Keep both");
    nameField.setHelperText("");
    alert.setText(
        (isEditedInTab(existing)
                ? "“%s” was changed in another tab %s, after you opened it here."
                : "Your library already has “%s”, saved %s.")
            .formatted(existing.name(), Ago.since(existing.updatedAt())));
  }

  private boolean hasTypedName(Entry entry) {
    return entry.kind() == document.kind() && entry.name().equals(name());
  }

  private boolean isEditedInTab(Entry entry) {
    return edited != null && edited.id().equals(entry.id());
  }

  private void finish(Entry saved) {
    VisitorLibrary.setEditedInTab(saved);
    close();
    onSaved.accept(saved);
  }
}
