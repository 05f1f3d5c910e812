package org.taxlab.ui.draft;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.ScreenDialog;

/**
 * Offers back the unsaved edits that opening something else pushed aside, and warns when the
 * browser cannot keep them.
 */
public final class EarlierWork extends Button {
  private final DraftKeeper keeper;
  private List<String> titles = List.of();

  public EarlierWork(DraftKeeper keeper, Notices notices) {
    super("Earlier work", VaadinIcon.TIME_BACKWARD.create());
    this.keeper = keeper;
    setId("earlier-work");
    setVisible(false);
    addClickListener(click -> list());
    keeper.onStorageFailed(
        () ->
            notices.post(
                Notice.warning(
                    "This browser has no room to keep your work, so a reload would lose your"
                        + " latest edits. Save or download it.")));
    keeper.onShelfListed(
        (listed, grown) -> {
          titles = listed;
          setVisible(!titles.isEmpty());
          if (grown && !titles.isEmpty()) {
            Notice kept =
                Notice.info("Your unsaved " + titles.get(0) + ", is kept under Earlier work. ");
            kept.add(Notices.link("Bring it back", () -> keeper.bringBack(0)));
            notices.post(kept);
          }
        });
  }

  private void list() {
    Dialog dialog = new ScreenDialog();
    dialog.setHeaderTitle("Earlier work");
    Paragraph hint = new Paragraph("Unsaved edits, kept until this tab is closed.");
    hint.addClassName("muted");
    Div list = new Div(hint);
    list.addClassName("stack");
    for (int i = 0; i < titles.size(); i++) {
      int index = i;
      Runnable bringBack =
          () -> {
            dialog.close();
            keeper.bringBack(index);
          };
      list.add(new Div(Notices.link(titles.get(i), bringBack)));
    }
    dialog.add(list);
    dialog.getFooter().add(new Button("Close", click -> dialog.close()));
    dialog.open();
  }
}
