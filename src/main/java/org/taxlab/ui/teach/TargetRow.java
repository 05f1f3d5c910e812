package org.taxlab.ui.teach;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.exercise.Target;
import org.taxlab.classroom.exercise.Unit;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** One target of a goal: a series and its bounds. */
final class TargetRow extends Div {
  private final int number;
  private final ComboBox<Series> series = new ComboBox<>();
  private final TextField least = new TextField("At least");
  private final TextField most = new TextField("At most");
  private transient Scenario scenario;

  TargetRow(int number, Scenario scenario, @Nullable Target start) {
    this.number = number;
    this.scenario = scenario;
    series.setLabel(number == 1 ? "Target" : "Second target (optional)");
    series.setClearButtonVisible(number > 1);
    series.setId("target-" + number);
    least.setId("target-" + number + "-least");
    most.setId("target-" + number + "-most");
    series.addValueChangeListener(change -> showUnit());
    ScenarioFields.offerSeries(series, scenario, start == null ? "" : start.key());
    showUnit();
    if (start != null) {
      least.setValue(start.least() == null ? "" : unit().typed(start.least()));
      most.setValue(start.most() == null ? "" : unit().typed(start.most()));
    }
    addClassName("class-row");
    add(series, least, most);
  }

  void offer(Scenario picked) {
    scenario = picked;
    ScenarioFields.offerSeries(
        series, picked, series.getOptionalValue().map(Series::key).orElse(""));
  }

  Optional<Target> target() {
    return series.getOptionalValue().map(one -> new Target(one.key(), bound(least), bound(most)));
  }

  private @Nullable Double bound(TextField field) {
    String name = "“%s” of target %d".formatted(field.getLabel(), number);
    return field.getValue().isBlank() ? null : unit().read(name, field.getValue());
  }

  private Unit unit() {
    return Unit.of(scenario, series.getValue(), 0);
  }

  private void showUnit() {
    series.setHelperText(series.isEmpty() ? null : unit().help());
    for (TextField field : List.of(least, most)) {
      field.setVisible(!series.isEmpty());
      if (!series.isEmpty()) {
        field.setPrefixComponent(new Span(unit().prefix()));
        field.setSuffixComponent(new Span(unit().suffix()));
      }
    }
  }
}
