package org.taxlab.ui.form;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import java.util.stream.IntStream;

/** Picks which rows or columns of a large table are shown. It hides while all of them fit. */
final class Pager extends Div {

  /** Positions {@code from} up to, but not including, {@code to}. */
  record Window(int from, int to) {}

  private final String plural;
  private final int pageSize;
  private final Select<Integer> pages = new Select<>();
  private int count;
  private int page;

  Pager(String plural, int pageSize, Runnable onTurn) {
    this.plural = plural;
    this.pageSize = pageSize;
    addClassName("form-pager");
    pages.setAriaLabel(plural + " shown");
    pages.addThemeName("small");
    pages.setItemLabelGenerator(this::describe);
    pages.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            page = change.getValue();
            onTurn.run();
          }
        });
    add(
        turner(VaadinIcon.ANGLE_LEFT, "Previous", -1, onTurn),
        pages,
        turner(VaadinIcon.ANGLE_RIGHT, "Next", 1, onTurn));
  }

  /** What to show of {@code total} positions. */
  Window window(int total) {
    int pageCount = (total + pageSize - 1) / pageSize;
    page = Math.max(0, Math.min(page, pageCount - 1));
    if (total != count) {
      count = total;
      pages.setItems(IntStream.range(0, pageCount).boxed().toList());
    }
    pages.setValue(page);
    setVisible(pageCount > 1);
    return windowOf(page);
  }

  void turnTo(int position) {
    page = position / pageSize;
  }

  private Window windowOf(int index) {
    return new Window(index * pageSize, Math.min(count, (index + 1) * pageSize));
  }

  private String describe(int index) {
    Window window = windowOf(index);
    return plural + " " + (window.from() + 1) + "–" + window.to() + " of " + count;
  }

  private Button turner(VaadinIcon icon, String direction, int step, Runnable onTurn) {
    Button button =
        new Button(
            icon.create(),
            click -> {
              page += step;
              onTurn.run();
            });
    button.setAriaLabel(direction + " page of " + plural);
    button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    return button;
  }
}
