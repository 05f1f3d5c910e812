package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import org.taxlab.library.Document;

/** Makes a share link and offers it for copying. */
final class ShareDialog extends LibraryDialog {

  /** The clipboard API exists only on HTTPS and localhost. */
  private static final String COPY =
      """
      this.inputElement.focus();
      this.inputElement.select();
      return navigator.clipboard
        ? navigator.clipboard.writeText(this.value).then(() => true, () => false)
        : document.execCommand('copy');
      """;

  private final TextField link = new TextField("Link");

  ShareDialog(VisitorLibrary library, Document document) {
    super("Share a link", "Close");
    alert.attempt(() -> show(document.name(), library.share(document)));
  }

  private void show(String name, String id) {
    String path = SharedView.PATH + "/" + id;
    link.setId("share-link");
    link.setValue(path);
    link.setReadOnly(true);
    link.setAutoselect(true);
    link.setWidthFull();
    // Behind a proxy, only the browser knows the address that other people can use.
    link.getElement()
        .executeJs("return new URL($0, document.baseURI).href", path)
        .then(String.class, link::setValue);
    addToBody(
        new Paragraph(
            "Anyone with this link can open “%s” as it is now, seed included, and gets the same numbers. Later changes do not reach the link, and it cannot be withdrawn."
                .formatted(name)),
        link);
    Button copy = addAction("Copy link", "share-copy", this::copy);
    copy.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    copy.focus();
  }

  private void copy() {
    link.getElement()
        .executeJs(COPY)
        .then(
            Boolean.class,
            copied -> link.setHelperText(copied ? "Copied." : "Press Ctrl+C or ⌘C to copy it."));
  }
}
