package org.taxlab.ui.teach;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.exercise.Control;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;

/** One unlocked control of a goal: a parameter and its range. */
final class ControlRow extends Div {
  private final ComboBox<Parameter> parameter = new ComboBox<>();
  private final TextField from = new TextField("From");
  private final TextField to = new TextField("To");
  private transient Scenario scenario;

  /** A lesson names its controls in its own words, which hold while the scenario does. */
  private transient @Nullable Control named;

  ControlRow(int number, Scenario scenario, @Nullable Control start) {
    this.scenario = scenario;
    named = start;
    parameter.setLabel(number == 1 ? "Control" : "Control " + number + " (optional)");
    parameter.setClearButtonVisible(number > 1);
    parameter.setItemLabelGenerator(this::label);
    parameter.setId("control-" + number);
    from.setId("control-" + number + "-from");
    to.setId("control-" + number + "-to");
    parameter.addValueChangeListener(
        change -> {
          showStart();
          if (change.isFromClient()) {
            parameter.getOptionalValue().ifPresent(this::suggestRange);
          }
        });
    list(start == null ? "" : start.path());
    if (start != null) {
      showRange(start.min(), start.max());
    }
    addClassName("class-row");
    add(parameter, from, to);
  }

  void offer(Scenario picked) {
    String path = parameter.getOptionalValue().map(Parameter::path).orElse("");
    parameter.clear();
    scenario = picked;
    named = null;
    list(path);
  }

  Optional<Control> control() {
    return parameter
        .getOptionalValue()
        .map(one -> new Control(one.path(), label(one), end(one, from), end(one, to)));
  }

  private double end(Parameter one, TextField field) {
    String name = "“%s” of %s".formatted(field.getLabel(), label(one));
    return ScenarioFields.number(name, field, one.quantity());
  }

  private String label(Parameter one) {
    return named != null && named.path().equals(one.path()) ? named.label() : one.label();
  }

  private void list(String chosen) {
    List<Parameter> all =
        Parameter.all(scenario).stream()
            .filter(one -> one.quantity() != Quantity.HORIZON && !one.quantity().isCount())
            .toList();
    parameter.setItems(all);
    parameter.setValue(
        all.stream().filter(one -> one.path().equals(chosen)).findFirst().orElse(null));
    showStart();
  }

  private void showStart() {
    from.setVisible(!parameter.isEmpty());
    to.setVisible(!parameter.isEmpty());
    parameter.setHelperText(
        parameter
            .getOptionalValue()
            .map(one -> "It is " + NumberText.display(one.valueIn(scenario)) + " in the scenario.")
            .orElse(null));
  }

  /** A range that has the scenario's own value on a step, unless it is a share. */
  private void suggestRange(Parameter one) {
    Quantity quantity = one.quantity();
    double value = one.valueIn(scenario);
    if (quantity.max() < 2) {
      showRange(0, 1);
    } else if (quantity.min() > 0) {
      showRange(value / 2, value);
    } else {
      showRange(0, Math.min(quantity.max(), value > 0 ? 4 * value : 1));
    }
  }

  private void showRange(double min, double max) {
    from.setValue(NumberText.format(min));
    to.setValue(NumberText.format(max));
  }
}
