package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import org.taxlab.model.Axis;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Quantity;
import org.taxlab.model.Shape;

/** Makes the control for one field from its description. */
record FieldControl(Controls controls, String key, Field field)
    implements Shape.Visitor<Component> {

  /** The control for a field of the record under {@code parent}, with its switch if it has one. */
  static Div of(Controls controls, String parent, Field field) {
    String key = Keys.field(parent, field);
    if (!field.isSwitched()) {
      return new Div(field.shape().accept(new FieldControl(controls, key, field)));
    }
    return new Div(
        controls.toggle(key, field.offer().prompt(), d -> PolicyEdits.suggest(d, key, field)),
        controls.when(
            draft -> draft.isOn(key),
            inner -> field.shape().accept(new FieldControl(inner, key, field))));
  }

  @Override
  public Component amount(Quantity quantity) {
    if (field.offer().sliderEnd() > 0) {
      return controls.slider(key, quantity, field.offer().sliderEnd());
    }
    NumberInput input = controls.number(key, quantity);
    if (Double.valueOf(Change.NEVER).equals(field.absent())) {
      input.setPlaceholder("never");
    }
    return input;
  }

  @Override
  public Component whole() {
    return line();
  }

  @Override
  public Component text(int longest) {
    return line();
  }

  @Override
  public Component choice(List<? extends Enum<?>> options) {
    List<Enum<?>> all = List.copyOf(options);
    RadioButtonGroup<Enum<?>> group =
        controls.choice(key, field.label(), all, Enum::name, draft -> {});
    group.setItemLabelGenerator(option -> capitalised(option.name()));
    group.setHelperText(field.help());
    return group;
  }

  @Override
  public Component sequence(Shape.Sequence sequence) {
    Quantity quantity = field.quantity();
    if (Keys.isOneText(sequence)) {
      return line();
    } else if (sequence.axis() != Axis.CLASS || quantity == null) {
      throw needsItsOwnSection();
    }
    List<EditableTable.Column> columns = List.of(EditableTable.numbers(key, quantity));
    EditableTable table =
        new EditableTable(
            controls, EditableTable.CLASSES, EditableTable.classNames("Class"), columns);
    return quantity == Quantity.TAX_RATE
        ? new Div(table, new TopRateNote(controls, key))
        : new Div(Controls.help(field.help()), table);
  }

  @Override
  public Component table(Shape.Table table) {
    throw needsItsOwnSection();
  }

  @Override
  public Component group(Group group) {
    return new PartSection(key, field.label(), group).levers(controls);
  }

  /** Beside a slider, the {@link #picker} is folded away. */
  @Override
  public Component oneOf(Shape.OneOf variants) {
    Component numbers =
        controls.region(
            draft -> draft.variant(key, variants),
            (inner, variant) ->
                variant.equals(variants.plain())
                    ? variants.plainField().shape().accept(new FieldControl(inner, key, field))
                    : numbersOf(inner, variant));
    return field.offer().sliderEnd() > 0 ? numbers : new Div(picker(variants), numbers);
  }

  @Override
  public Component curve() {
    return new CurveControl(controls, key, field);
  }

  @Override
  public Component factors() {
    return new FactorFields(controls, key, field);
  }

  Component picker(Shape.OneOf variants) {
    RadioButtonGroup<String> picker =
        controls.choice(
            Keys.tagOf(key, variants),
            field.labelWithSymbol(),
            variants.all().stream().map(Keys::nameOf).toList(),
            name -> name,
            draft -> PolicyEdits.suggestSpreads(draft, key, variants));
    picker.setItemLabelGenerator(FieldControl::capitalised);
    picker.setHelperText(variants.help());
    return picker;
  }

  private Component numbersOf(Controls inner, Group variant) {
    Div row = Controls.row();
    for (Field number : variant.fields()) {
      NumberInput input =
          inner.number(Keys.field(key, number), ((Shape.Amount) number.shape()).quantity());
      input.setLabel(capitalised(number.label()));
      input.setAriaLabel(field.label() + ", " + number.label());
      input.setHelperText(null);
      row.add(input);
    }
    String help = field.labelWithSymbol() + ". " + variant.fields().get(0).help();
    return new Div(Controls.help(help), row);
  }

  private TextField line() {
    TextField line = new TextField(field.label());
    line.setHelperText(field.help());
    controls.words(key, line);
    return line;
  }

  private IllegalArgumentException needsItsOwnSection() {
    return new IllegalArgumentException(key + " needs a section of its own in the form");
  }

  private static String capitalised(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT)
        + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
