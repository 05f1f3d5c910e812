package org.taxlab.ui.library;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Paragraph;
import org.taxlab.library.Document;
import org.taxlab.ui.shell.LinkField;
import org.taxlab.ui.shell.QrCode;

/** Makes a share link and offers it for copying. */
final class ShareDialog extends LibraryDialog {

  ShareDialog(VisitorLibrary library, Document document) {
    super("Share a link", "Close");
    alert.attempt(() -> show(document.name(), library.share(document)));
  }

  private void show(String name, String id) {
    String path = SharedView.PATH + "/" + id;
    LinkField link = new LinkField("share-link", "Link", path);
    addToBody(
        new Paragraph(
            "Anyone with this link can open “%s” as it is now, seed included, and gets the same numbers. Later changes do not reach the link, and it cannot be withdrawn."
                .formatted(name)),
        link,
        new QrCode(path));
    link.copyButton().addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    link.copyButton().focus();
  }
}
