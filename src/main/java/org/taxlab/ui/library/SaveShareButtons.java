package org.taxlab.ui.library;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;

/** Save and Share, with the element ids {@code save} and {@code share}, for a screen's toolbar. */
@StyleSheet("context://styles/library.css")
public final class SaveShareButtons extends Composite<Div> {

  private final Supplier<Optional<Document>> current;

  /**
   * @param current what the screen holds; empty while its form has errors
   * @param savedUnderName told the name after each save, as the user may have changed it
   */
  public SaveShareButtons(
      VisitorLibrary library,
      Supplier<Optional<Document>> current,
      Consumer<String> savedUnderName) {
    this.current = current;
    Consumer<Entry> onSaved =
        entry -> {
          Toast.show("Saved “" + entry.name() + "” to your library.");
          savedUnderName.accept(entry.name());
        };
    getContent().addClassName("save-share");
    addButton(
        "Save", "save", VaadinIcon.BOOKMARK_O, d -> new SaveDialog(library.get(), d, onSaved));
    addButton("Share", "share", VaadinIcon.LINK, d -> new ShareDialog(library, d));
  }

  private void addButton(
      String label, String id, VaadinIcon icon, Function<Document, Dialog> dialog) {
    Button button = new Button(label, icon.create());
    button.setId(id);
    button.addClickListener(
        click ->
            current
                .get()
                .map(dialog)
                .ifPresentOrElse(
                    Dialog::open, () -> Toast.show("Correct the marked fields first.")));
    getContent().add(button);
  }
}
