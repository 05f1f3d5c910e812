package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Option;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.form.NumberInput;

/**
 * A setting to vary, from where to where, and for an axis in how many values. Choosing another
 * setting suggests its range.
 */
final class RangeControl implements ValueControl {

  private static final String USUAL_VALUES = "5";

  private final Fields fields;
  private final Prompt prompt;
  private final String key;
  private final ListControl<Parameter> setting;
  private final NumberInput from;
  private final NumberInput to;
  private final @Nullable NumberInput count;
  private final Div group = new Div();

  /** The range in {@code usual} gives way to the one that the prompt has for the chosen setting. */
  RangeControl(Fields fields, Prompt prompt, int slot, String usual) {
    this.fields = fields;
    this.prompt = prompt;
    key = "setting" + slot;
    setting =
        new ListControl<>(
            fields,
            key,
            prompt.label(slot),
            new ListControl.Items<>(
                fields.suggestions().parameters(),
                Parameter::path,
                Phrases::withSymbol,
                this::help),
            StringUtils.substringBefore(usual, "="),
            null);
    if (!fields.entry(key).stream().allMatch(varied().map(Parameter::path).orElse("")::equals)) {
      // The range was typed for a setting that this scenario lacks.
      forget(fields, slot);
    }
    from = fields.number(key + "-from", "From", usualEnd(ParameterRange::from));
    to = fields.number(key + "-to", "To", usualEnd(ParameterRange::to));
    Div row = Fields.row(from, to);
    if (prompt.option().kind() == Option.Kind.AXIS) {
      String values = StringUtils.substringAfterLast(usual, ":");
      count = fields.number("values" + slot, "Values", values.isEmpty() ? USUAL_VALUES : values);
      row.add(count);
    } else {
      count = null;
    }
    setting.onChoice(
        chosen -> {
          fields.reset(from, key + "-from", usualEnd(ParameterRange::from));
          fields.reset(to, key + "-to", usualEnd(ParameterRange::to));
        });
    List.of(from, to).forEach(end -> end.addValueChangeListener(change -> pin()));

    group.addClassName("explore-range");
    group.getElement().setAttribute("role", "group").setAttribute("aria-label", prompt.label(slot));
    group.add(setting.component(), row);
  }

  /** Drops the setting and the range that were entered in a slot. */
  static void forget(Fields fields, int slot) {
    List.of("", "-from", "-to").forEach(part -> fields.remember("setting" + slot + part, null));
  }

  @Override
  public Component component() {
    return group;
  }

  @Override
  public String value() {
    Parameter varied = setting.demand();
    double start = end(from, varied);
    double end = end(to, varied);
    if (end <= start) {
      throw Rejected.at(to, "must be above " + from.getValue().strip());
    }
    return count == null
        ? Assignment.text(varied.path(), start, end)
        : Assignment.text(varied.path(), start, end, values(count));
  }

  @Override
  public void enter(String value) {
    Assignment given = new Assignment(prompt.option(), value);
    setting.enter(Parameter.named(fields.scenario(), given.name()).path());
    from.setNumber(given.number(0));
    to.setNumber(given.number(1));
    if (count != null) {
      count.setNumber(given.number(2));
    }
    pin();
  }

  @Override
  public Rejected reject(String rule) {
    return setting.reject(rule);
  }

  @Override
  public Optional<Parameter> varied() {
    return setting.chosen();
  }

  @Override
  public void pin() {
    varied().ifPresent(chosen -> fields.remember(key, chosen.path()));
  }

  /** An axis may go beyond what the setting can be, since a sweep marks such points. */
  private double end(NumberInput field, Parameter varied) {
    double end = Fields.read(field);
    if (count == null && !varied.quantity().allows(end)) {
      throw Rejected.at(field, varied.quantity().rule());
    }
    field.showProblem(null);
    return end;
  }

  private double values(NumberInput field) {
    double values = Fields.read(field);
    if (values != Math.rint(values) || values < 2) {
      throw Rejected.at(field, "must be a whole number from 2 up");
    }
    if (values > prompt.most()) {
      throw Rejected.at(field, Fields.limit(prompt.most()));
    }
    return values;
  }

  private String usualEnd(Function<ParameterRange, Double> end) {
    return varied()
        .map(chosen -> NumberText.format(end.apply(prompt.rangeFor(fields.suggestions(), chosen))))
        .orElse("");
  }

  private String help(Parameter chosen) {
    String now = NumberText.display(chosen.valueIn(fields.scenario()));
    return chosen.quantity().help() + " In this scenario: " + now + ".";
  }
}
