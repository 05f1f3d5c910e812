package org.taxlab.ui.teach;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.ui.classes.Parts;
import org.taxlab.ui.library.ScenarioPicker;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.WorkbenchScenario;
import org.taxlab.ui.shell.ScreenDialog;

/** The scenario of an exercise, and the time at which it is read. */
final class ScenarioFields extends Div {
  private final Paragraph name = Parts.status("exercise-scenario");
  private final Paragraph about = Parts.muted("");
  private final TextField time = new TextField("Time");
  private final transient Consumer<Scenario> onPicked;
  private transient Scenario scenario;

  ScenarioFields(VisitorLibrary library, Scenario start, Consumer<Scenario> onPicked) {
    this.onPicked = onPicked;
    scenario = start;
    time.setId("exercise-time");
    show();
    addClassName("stack");
    add(
        name,
        about,
        Parts.box(
            "toolbar",
            Parts.button(
                "Pick another",
                "exercise-pick",
                () -> new ScenarioPicker(library, this::pick).open()),
            Parts.button("Use the workbench’s", "exercise-workbench", this::askWorkbench)),
        time);
  }

  /** With the typed time as its horizon. */
  Scenario scenario() {
    double horizon = number("The time", time, Quantity.HORIZON);
    return horizon == scenario.run().horizon()
        ? scenario
        : scenario.withRun(scenario.run().withHorizon(horizon));
  }

  static double number(String name, TextField field, Quantity quantity) {
    String typed = field.getValue().isBlank() ? "empty" : "“" + field.getValue() + "”";
    try {
      double number = NumberText.parse(field.getValue());
      if (!quantity.allows(number)) {
        throw new NumberFormatException(quantity.rule());
      }
      return number;
    } catch (NumberFormatException broken) {
      throw new InvalidInputException(name, typed, String.valueOf(broken.getMessage()));
    }
  }

  /** Offers the scenario's series, indicators first, and picks this one if it has it. */
  static void offerSeries(ComboBox<Series> box, Scenario scenario, String key) {
    List<Series> all =
        Stream.concat(Series.indicators(scenario).stream(), Series.all(scenario).stream())
            .distinct()
            .toList();
    box.setItemLabelGenerator(Series::label);
    box.setItems(all);
    box.setValue(all.stream().filter(one -> one.key().equals(key)).findFirst().orElse(null));
  }

  private void askWorkbench() {
    name.setText(
        "Scenario: %s. The workbench in this tab has no finished scenario to offer."
            .formatted(scenario.name()));
    WorkbenchScenario.read(this::pick);
  }

  private void pick(Scenario picked) {
    scenario = picked;
    show();
    onPicked.accept(picked);
    Optional.ofNullable(findAncestor(ScreenDialog.class)).ifPresent(ScreenDialog::markEdited);
  }

  private void show() {
    name.setText("Scenario: " + scenario.name());
    about.setText(scenario.description());
    time.setValue(NumberText.format(scenario.run().horizon()));
    time.setHelperText(
        Measures.of(scenario).inYears()
            ? "When the number is read, in years from the start."
            : "When the number is read, in the model’s units of time.");
  }
}
