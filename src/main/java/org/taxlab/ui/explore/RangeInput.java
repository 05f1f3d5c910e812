package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Function;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.ui.form.NumberInput;

/** A setting to vary, and from where to where. Choosing another setting suggests its range. */
final class RangeInput extends Div {
  private final Fields fields;
  private final String key;
  private final ComboBox<Parameter> setting;
  private final NumberInput from;
  private final NumberInput to;
  private final Div row;
  private final ParameterRange suggested;

  RangeInput(
      Fields fields,
      String key,
      String label,
      Parameter usual,
      Function<Parameter, ParameterRange> suggest) {
    this.fields = fields;
    this.key = key;
    setting = fields.parameter(key, label, usual);
    if (fields.entry(key).filter(setting.getValue().path()::equals).isEmpty()) {
      // Any range that is remembered was typed for a setting that this scenario lacks.
      forget();
    }
    suggested = suggest.apply(setting.getValue());
    from = fields.number(key + "-from", "From", NumberText.format(suggested.from()));
    to = fields.number(key + "-to", "To", NumberText.format(suggested.to()));
    row = Fields.row(from, to);
    describe(setting.getValue());
    setting.addValueChangeListener(
        change ->
            setting.getOptionalValue().ifPresent(chosen -> follow(chosen, suggest.apply(chosen))));
    List.of(from, to).forEach(end -> end.addValueChangeListener(change -> pinSetting()));
    addClassName("explore-range");
    getElement().setAttribute("role", "group").setAttribute("aria-label", label);
    add(setting, row);
  }

  /** The range that the fields were offered at first. */
  ParameterRange suggested() {
    return suggested;
  }

  void addToRow(Component component) {
    row.add(component);
  }

  /** Drops what is remembered of this input. */
  void forget() {
    List.of(key, key + "-from", key + "-to").forEach(entry -> fields.remember(entry, null));
  }

  /** The range, which may go beyond what the setting can be. */
  ParameterRange range() {
    return read(Fields.chosen(setting).path(), from, to);
  }

  /** The range, within the setting's limits. */
  ParameterRange allowedRange() {
    Quantity quantity = Fields.chosen(setting).quantity();
    for (NumberInput end : List.of(from, to)) {
      if (!quantity.allows(Fields.read(end))) {
        throw Fields.reject(end, quantity.rule());
      }
    }
    return range();
  }

  static ParameterRange read(String path, NumberInput from, NumberInput to) {
    double start = Fields.read(from);
    double end = Fields.read(to);
    if (end <= start) {
      throw Fields.reject(to, "must be above " + from.getValue().strip());
    }
    return new ParameterRange(path, start, end);
  }

  /** Refuses a setting that two of the inputs vary. */
  static void checkDistinct(List<RangeInput> inputs) {
    for (int i = 0; i < inputs.size(); i++) {
      ComboBox<Parameter> box = inputs.get(i).setting;
      box.setInvalid(false);
      if (inputs.subList(0, i).stream().anyMatch(earlier -> earlier.varies(Fields.chosen(box)))) {
        throw Fields.reject(box, "This setting is varied above already.");
      }
    }
  }

  boolean varies(Parameter parameter) {
    return parameter.equals(setting.getValue());
  }

  /** Remembers the setting even though it is the default, so that it stays with its range. */
  void pinSetting() {
    setting.getOptionalValue().ifPresent(chosen -> fields.remember(key, chosen.path()));
  }

  private void follow(Parameter chosen, ParameterRange range) {
    fields.reset(from, key + "-from", NumberText.format(range.from()));
    fields.reset(to, key + "-to", NumberText.format(range.to()));
    describe(chosen);
  }

  private void describe(Parameter chosen) {
    String now = NumberText.display(chosen.valueIn(fields.scenario()));
    setting.setHelperText(chosen.quantity().help() + " In this scenario: " + now + ".");
  }
}
