package org.taxlab.ui.library;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.taxlab.library.Owner;
import org.taxlab.library.Transfers;
import org.taxlab.ui.shell.LinkField;
import org.taxlab.ui.shell.QrCode;

/** Makes or cancels the secret link that carries a library to another browser. */
final class CarryDialog extends LibraryDialog {

  private final Transfers transfers;
  private final Owner owner;
  private final Checkbox withLinks = new Checkbox("Also hand over my share links");
  private final Div state = new Div();
  private final Button cancel;
  private final Button make;

  CarryDialog(VisitorLibrary visitor, Transfers transfers) {
    super("Carry to another browser", "Close");
    this.transfers = transfers;
    owner = visitor.owner();
    withLinks.setId("carry-links");
    withLinks.setHelperText(
        "They keep working, but only the other browser can then correct or withdraw them.");
    state.getElement().setAttribute("aria-live", "polite");
    addToBody(
        new Paragraph(
            "A secret link gives another browser a copy of all that you have saved by the time it is used. Both browsers keep what they have, and later changes stay apart. Classes and games are not carried."),
        withLinks,
        state);
    cancel = addAction("Cancel the link", "carry-cancel", this::cancel);
    make = addAction("Make a link", "carry-make", this::make);
    make.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    cancel.setVisible(false);
    alert.attempt(
        () -> {
          withLinks.setVisible(!visitor.links().of(owner, 1).isEmpty());
          if (transfers.isOffering(owner)) {
            state.add(
                new Paragraph("A link that you made earlier still works. A new one replaces it."));
            cancel.setVisible(true);
          }
        });
  }

  private void make() {
    String path = CarryView.PATH + "/" + transfers.offer(owner, withLinks.getValue());
    LinkField link = new LinkField("carry-link", "Secret link", path);
    Div beside =
        new Div(
            new Paragraph(
                "Open it in the other browser. It works once, within %d hours, for whoever has it, so keep it to yourself."
                    .formatted(Transfers.LIFETIME.toHours())),
            new QrCode(path));
    beside.addClassName("beside-qr-code");
    state.removeAll();
    state.add(link, beside);
    showOffering(true);
    link.copyButton().focus();
  }

  private void cancel() {
    boolean inTime = transfers.cancel(owner);
    state.removeAll();
    state.add(
        new Paragraph(
            inTime ? "The link is cancelled." : "The link had already been used, or had run out."));
    showOffering(false);
    make.focus();
  }

  private void showOffering(boolean offering) {
    withLinks.setReadOnly(offering);
    make.setVisible(!offering);
    cancel.setVisible(offering);
  }
}
