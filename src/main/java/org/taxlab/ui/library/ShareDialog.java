package org.taxlab.ui.library;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.taxlab.hosting.Framing;
import org.taxlab.library.Document;
import org.taxlab.library.ShareLinks;
import org.taxlab.ui.shell.LinkField;
import org.taxlab.ui.shell.QrCode;

/** Offers a share link for copying, scanning and embedding. */
final class ShareDialog extends LibraryDialog {

  /** Makes a link to the document. */
  ShareDialog(VisitorLibrary visitor, Document document) {
    super("Share a link", "Close");
    alert.attempt(() -> show(visitor, visitor.share(document), document, "as it is now"));
  }

  /** Shows a link that was made earlier. */
  ShareDialog(VisitorLibrary visitor, ShareLinks.Link link) {
    super("Share a link", "Close");
    show(visitor, link.id(), link.document(), "as you shared it");
  }

  private void show(VisitorLibrary visitor, String id, Document document, String version) {
    String path = SharedView.PATH + "/" + id;
    LinkField link = new LinkField("share-link", "Link", path);
    Paragraph terms =
        new Paragraph(
            "Anyone with this link can open “%s” %s, seed included, and gets the same numbers. Later changes do not reach the link, but you can correct or withdraw it in the Library. %s"
                .formatted(document.name(), version, visitor.storage().linkExpiry()));
    QrCode code = new QrCode(path);
    Div beside = new Div(terms, new Div(code, code.downloadLink()));
    beside.addClassName("beside-qr-code");
    addToBody(link, beside, embedding(id, document, visitor.framing()));
    link.copyButton().addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    link.copyButton().focus();
  }

  /** Most people want only the link, so the rest is made when it is unfolded. */
  private Details embedding(String id, Document document, Framing framing) {
    Details fold = new Details("Embed in another page");
    fold.setId("share-embed");
    fold.addOpenedChangeListener(
        event -> {
          if (fold.getContent().findAny().isEmpty()) {
            alert.attempt(() -> fold.add(new EmbedPanel(id, document, framing)));
          }
          if (event.isOpened()) {
            fold.scrollIntoView();
          }
        });
    return fold;
  }
}
