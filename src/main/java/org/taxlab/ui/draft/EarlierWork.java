package org.taxlab.ui.draft;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.ScreenDialog;

/**
 * Offers back the unsaved edits that were pushed aside or left in another tab, and warns when the
 * browser cannot keep them.
 */
public final class EarlierWork extends Button {
  private final DraftKeeper keeper;
  private final Div entries = new Div();
  private @Nullable Dialog dialog;
  private @Nullable Notice offer;
  private List<String> titles = List.of();

  public EarlierWork(DraftKeeper keeper, Notices notices) {
    super("Earlier work", VaadinIcon.TIME_BACKWARD.create());
    this.keeper = keeper;
    setId("earlier-work");
    setVisible(false);
    entries.addClassName("stack");
    addClickListener(click -> openList());
    keeper.onStorageFailed(
        () ->
            notices.post(
                Notice.warning(
                    "This browser has no room to keep your work, so reloading or closing the tab"
                        + " could lose your latest edits. Save or download it.")));
    keeper.onShelfListed(
        (listed, offered) -> {
          show(listed);
          if (offered && !listed.isEmpty()) {
            offer = Notice.info("Your unsaved " + listed.get(0) + ", is kept under Earlier work. ");
            offer.add(Notices.link("Bring it back", () -> keeper.bringBack(0)));
            notices.post(offer);
          }
        });
  }

  private void show(List<String> listed) {
    if (offer != null && !listed.equals(titles)) {
      offer.removeFromParent();
    }
    titles = listed;
    setVisible(!titles.isEmpty());
    entries.removeAll();
    for (int i = 0; i < titles.size(); i++) {
      entries.add(entry(i));
    }
    if (titles.isEmpty()) {
      closeList();
    }
  }

  private Div entry(int index) {
    Runnable bringBack =
        () -> {
          closeList();
          keeper.bringBack(index);
        };
    Button discard = Notices.link("Discard", () -> keeper.discard(index));
    discard.setAriaLabel("Discard entry " + (index + 1));
    discard.addThemeVariants(ButtonVariant.LUMO_ERROR);
    Div entry = new Div(Notices.link(titles.get(index), bringBack), discard);
    entry.addClassNames("toolbar", "earlier-entry");
    return entry;
  }

  private void openList() {
    Paragraph hint = new Paragraph("The latest unsaved edits, kept in this browser.");
    hint.addClassName("muted");
    Dialog list = new ScreenDialog();
    list.setHeaderTitle("Earlier work");
    list.add(hint, entries);
    list.getFooter().add(new Button("Close", click -> list.close()));
    list.open();
    dialog = list;
  }

  private void closeList() {
    if (dialog != null) {
      dialog.close();
    }
  }
}
