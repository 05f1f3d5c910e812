package org.taxlab.ui.library;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Locale;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.ShareLinks.Link;

/** Puts a saved item behind a link that people already have. */
final class CorrectDialog extends LibraryDialog {

  private final VisitorLibrary visitor;
  private final Link link;
  private final Runnable onCorrected;
  private final Select<Entry> saved = new Select<>();
  private final Paragraph contrast = new Paragraph();

  CorrectDialog(VisitorLibrary visitor, Link link, Runnable onCorrected) {
    super("Correct a link", "Cancel");
    this.visitor = visitor;
    this.link = link;
    this.onCorrected = onCorrected;
    alert.attempt(this::offer);
  }

  private void offer() {
    Document.Kind kind = link.document().kind();
    String noun = kind.name().toLowerCase(Locale.ROOT);
    List<Entry> entries = visitor.get().entries().stream().filter(e -> e.kind() == kind).toList();
    if (entries.isEmpty()) {
      addToBody(
          new Paragraph(
              "Save the corrected %s first: press “Edit a copy”, change it, press Save, and come back here."
                  .formatted(noun)));
      return;
    }
    saved.setLabel("The saved " + noun + " to show instead");
    saved.setItemLabelGenerator(entry -> entry.name() + " · saved " + Ago.since(entry.updatedAt()));
    saved.setItems(entries);
    saved.addValueChangeListener(chosen -> alert.attempt(this::showContrast));
    saved.setValue(entries.get(0));
    saved.setWidthFull();
    addToBody(
        new Paragraph(
            "The link to “%s” (%s) keeps its address and its QR code. From now on it and its embeds show your choice, and tell everyone when you corrected it. The version behind it now is not kept."
                .formatted(link.document().name(), ItemCard.ageAndAddress(link))),
        saved,
        contrast);
    addAction("Correct the link", "link-correct", this::correct)
        .addThemeVariants(ButtonVariant.LUMO_PRIMARY);
  }

  private void showContrast() {
    String changes =
        Contrast.between(link.document(), visitor.get().open(saved.getValue()).document());
    contrast.setText(changes.isEmpty() ? "" : "This changes: " + changes + ".");
  }

  private void correct() {
    Document corrected = visitor.get().open(saved.getValue()).document();
    if (corrected.equals(link.document())) {
      alert.setText("The link shows this version already. Save your correction first.");
      return;
    }
    visitor.links().correct(visitor.owner(), link.id(), corrected);
    close();
    onCorrected.run();
  }
}
