package org.taxlab.ui.shell;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import org.taxlab.model.Internal;

/**
 * A dialog that closes with its screen. Back leaves a screen even under an open dialog, which would
 * then hand its result to a screen that is gone.
 *
 * <p>Once something in it has been edited, Esc and a click beside it ask before they close it.
 * {@code frontend/src/dialog-edits.ts} reports the edits of fields.
 */
public class ScreenDialog extends Dialog implements BeforeLeaveObserver {
  private boolean edited;

  public ScreenDialog() {
    getElement().addEventListener("dialog-edited", event -> markEdited());
    addDialogCloseActionListener(escape -> closeOrAsk());
  }

  /** Notes an edit that no field reports, such as one made with a button. */
  @Internal
  public final void markEdited() {
    edited = true;
  }

  @Override
  public void beforeLeave(BeforeLeaveEvent event) {
    close();
  }

  private void closeOrAsk() {
    if (!edited) {
      close();
      return;
    }
    Dialog question = new ScreenDialog();
    question.setHeaderTitle("Discard your changes?");
    question.add(new Paragraph("What you entered in this dialog has not been used yet."));
    Button discard = new Button("Discard", click -> question.close());
    discard.addClickListener(click -> close());
    discard.setId("dialog-discard");
    discard.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
    Button keep = new Button("Keep editing", click -> question.close());
    keep.setId("dialog-keep");
    keep.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    question.getFooter().add(discard, keep);
    question.open();
    keep.focus();
  }
}
