package org.taxlab.ui.importing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.io.table.Imported;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.ui.shell.DataTable;
import org.taxlab.ui.shell.Notice;

/** The scenario that would be imported, with how it was read and what was assumed; or why not. */
final class Preview extends Div {
  private final TextField name = new TextField("Name");
  private final Div body = new Div();
  private final transient Consumer<Boolean> onReady;
  private transient @Nullable Scenario scenario;

  /** The listener hears whether there is a scenario to import. */
  Preview(Consumer<Boolean> onReady) {
    this.onReady = onReady;
    setId("import-preview");
    addClassName("import-preview");
    name.setId("import-name");
    name.setMaxLength(Scenario.MAX_NAME_LENGTH);
    add(new H3("What you get"), name, body);
  }

  Optional<Scenario> scenario() {
    String typed = name.getValue().strip();
    return Optional.ofNullable(scenario)
        .map(shown -> typed.isEmpty() || name.isInvalid() ? shown : shown.withName(typed));
  }

  void show(Imported imported) {
    show(imported.scenario(), "");
    list("How the table was read", imported.notes());
    list("Assumed, as the table does not say", imported.defaults());
    body.add(
        muted(
            "You can change all of this afterwards. Left alone, the classes' sizes drift over time; calibrating makes your distribution the one at which the economy rests."));
  }

  void show(Scenario shown, String description) {
    scenario = shown;
    if (name.isEmpty()) {
      name.setValue(shown.name());
    }
    name.setVisible(true);
    body.removeAll();
    if (!description.isEmpty()) {
      body.add(muted(description));
    }
    body.add(classes(shown));
    onReady.accept(true);
  }

  void refuse(InvalidInputException refusal) {
    showInstead(Notice.error(String.valueOf(refusal.getMessage())));
  }

  /** A long table is no mistake, so this is no error. */
  void askForRows() {
    showInstead(
        Notice.info(
            "This table has more rows than a scenario has classes. Tick one row for each income"
                + " class. Find rows narrows the list, for example to one year."));
  }

  private void showInstead(Notice notice) {
    scenario = null;
    name.setVisible(false);
    body.removeAll();
    body.add(notice);
    onReady.accept(false);
  }

  private void list(String heading, List<String> lines) {
    body.add(
        new H4(heading),
        new UnorderedList(lines.stream().map(ListItem::new).toArray(ListItem[]::new)));
  }

  private static DataTable classes(Scenario scenario) {
    Economy economy = scenario.economy();
    String caption =
        economy.classes()
            + " classes, "
            + economy.sectors()
            + (economy.sectors() == 1 ? " sector" : " sectors");
    DataTable table = new DataTable(caption, "Class", "Income", "Share", "Tax rate");
    for (int j = 0; j < economy.classes(); j++) {
      table.addRow(
          economy.className(j),
          NumberText.display(economy.incomes().get(j)),
          NumberText.display(100 * scenario.initial().rowSum(j), 3) + "%",
          NumberText.percent(economy.taxRates().get(j)));
    }
    return table;
  }

  private static Paragraph muted(String text) {
    Paragraph paragraph = new Paragraph(text);
    paragraph.addClassName("muted");
    return paragraph;
  }
}
