package org.taxlab.ui.importing;

import com.vaadin.flow.component.button.Button;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.table.ClassSummary;
import org.taxlab.io.table.Imported;
import org.taxlab.io.table.Question;
import org.taxlab.io.table.Reading;
import org.taxlab.model.Economy;
import org.taxlab.model.Scenario;
import org.taxlab.ui.shell.DataTable;
import org.taxlab.ui.shell.Notice;

/** The scenario that would be imported, with how it was read and what was assumed; or why not. */
final class Preview extends Div {
  private static final int MOST_BUTTONS = 8;

  private final TextField name = new TextField("Name");
  private final AccountsPicker accounts = new AccountsPicker(this::refresh);
  private final Div body = new Div();
  private final transient Consumer<Boolean> onReady;
  private transient @Nullable Scenario scenario;
  private transient Runnable showAgain = () -> {};

  /** The listener hears whether there is a scenario to import. */
  Preview(Consumer<Boolean> onReady) {
    this.onReady = onReady;
    setId("import-preview");
    addClassName("import-preview");
    name.setId("import-name");
    name.setMaxLength(Scenario.MAX_NAME_LENGTH);
    accounts.setVisible(false);
    add(new H3("What you get"), name, accounts, body);
  }

  Optional<Scenario> scenario() {
    String typed = name.getValue().strip();
    return Optional.ofNullable(scenario)
        .map(shown -> typed.isEmpty() || name.isInvalid() ? shown : shown.withName(typed));
  }

  /** The listener hears which of the offered answers the user gives. */
  void show(Reading reading, Consumer<Question.Answer> onAnswer) {
    showAgain = () -> show(reading, onAnswer);
    Optional<Imported> table = reading.imported();
    accounts.setVisible(table.isPresent());
    if (table.isEmpty()) {
      ask(reading.questions(), onAnswer);
      return;
    }
    accounts.follow(table.get().totals());
    Optional<Imported> completed = accounts.applyTo(table.get());
    show(completed.orElse(table.get()), reading, onAnswer);
    if (completed.isEmpty()) {
      scenario = null;
      onReady.accept(false);
    }
  }

  private void refresh() {
    showAgain.run();
  }

  private void show(Imported imported, Reading reading, Consumer<Question.Answer> onAnswer) {
    show(imported.scenario(), "");
    int position = 0;
    for (String warning : imported.warnings()) {
      body.addComponentAtIndex(position++, Notice.warning(warning));
      body.addComponentAtIndex(
          position++, buttons(reading.remedy(warning).stream().toList(), onAnswer));
    }
    list(
        "How the table was read",
        imported.notes().stream().filter(note -> !imported.warnings().contains(note)).toList());
    list(
        "Assumed, as the table does not say",
        Stream.concat(imported.scenario().caveats().stream(), imported.defaults().stream())
            .toList());
    body.add(
        muted(
            "You can change all of this afterwards. Left alone, the classes' sizes drift over time; calibrating makes your distribution the one at which the economy rests."));
    if (imported.scenario().accounts() != null) {
      body.add(
          muted(
              "This is the first of five steps to a policy brief. After Import, “Next step” leads on to a history of the tax gap."));
    }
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

  /** A table that can be read in two ways is no mistake, so a question with answers is no error. */
  private void ask(List<Question> questions, Consumer<Question.Answer> onAnswer) {
    scenario = null;
    name.setVisible(false);
    body.removeAll();
    for (Question question : questions) {
      String message = question.problem().message();
      body.add(question.answers().isEmpty() ? Notice.error(message) : Notice.info(message));
      body.add(buttons(question.answers(), onAnswer));
    }
    onReady.accept(false);
  }

  /** More answers than a glance takes in are left to the lists beside the preview. */
  private static Div buttons(List<Question.Answer> answers, Consumer<Question.Answer> onAnswer) {
    Div buttons = new Div();
    buttons.addClassName("import-answers");
    if (answers.size() <= MOST_BUTTONS) {
      answers.forEach(
          answer -> buttons.add(new Button(answer.caption(), click -> onAnswer.accept(answer))));
    }
    return buttons;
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
    DataTable table = new DataTable(caption, ClassSummary.HEADINGS);
    ClassSummary.rows(scenario).forEach(table::addRow);
    return table;
  }

  private static Paragraph muted(String text) {
    Paragraph paragraph = new Paragraph(text);
    paragraph.addClassName("muted");
    return paragraph;
  }
}
