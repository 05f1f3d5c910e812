package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;

/** Makes controls that edit the draft, and keeps those it made showing the draft. */
final class Controls {
  private final FormState state;
  private final List<Consumer<Draft>> updates = new ArrayList<>();

  Controls(FormState state) {
    this.state = state;
  }

  FormState state() {
    return state;
  }

  void refresh() {
    updates.forEach(update -> update.accept(state.draft()));
  }

  void onRefresh(Consumer<Draft> update) {
    updates.add(update);
  }

  /** A part that is built anew whenever its shape changes, and otherwise updated in place. */
  <S> Div region(Function<Draft, S> shape, Region.Builder<S> builder) {
    Region<S> region = new Region<>(state, shape, builder);
    onRefresh(draft -> region.refresh());
    return region;
  }

  /** A part that exists only while the condition holds. */
  Div when(Predicate<Draft> condition, Function<Controls, Component> content) {
    return region(condition::test, (inner, shown) -> shown ? content.apply(inner) : new Div());
  }

  NumberInput number(String key, Quantity quantity) {
    return text(key, new NumberInput(quantity));
  }

  SliderInput slider(String key, Quantity quantity, double end) {
    SliderInput slider = new SliderInput(quantity, end);
    slider.onText(text -> state.type(key, text));
    show(key, slider.input());
    return slider;
  }

  <F extends TextFieldBase<F, String>> void words(String key, F field) {
    field.setManualValidation(true);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.setValueChangeTimeout(NumberInput.TYPING_PAUSE_MS);
    text(key, field);
  }

  <F extends TextFieldBase<?, String>> F text(String key, F field) {
    field.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            state.type(key, change.getValue());
          }
        });
    show(key, field);
    return field;
  }

  /** Switches an optional part; {@code prepare} fills in what it needs once it is on. */
  Checkbox toggle(String part, String label, Consumer<Draft> prepare) {
    Checkbox box = new Checkbox(label);
    box.setId(Keys.elementId(Keys.switchOf(part)));
    box.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            Consumer<Draft> turn = draft -> draft.turn(part, change.getValue());
            state.edit(change.getValue() ? turn.andThen(prepare) : turn);
          }
        });
    onRefresh(draft -> box.setValue(draft.isOn(part)));
    return box;
  }

  /** The draft keeps an option's name; {@code prepare} fills in what a choice needs. */
  <T> RadioButtonGroup<T> choice(
      String key,
      String label,
      List<T> options,
      Function<T, String> nameOf,
      Consumer<Draft> prepare) {
    RadioButtonGroup<T> group = new RadioButtonGroup<>(label, options);
    group.setId(Keys.elementId(key));
    group.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            Consumer<Draft> choose = draft -> draft.put(key, nameOf.apply(change.getValue()));
            state.edit(choose.andThen(prepare));
          }
        });
    onRefresh(draft -> group.setValue(draft.choice(key, options, nameOf)));
    return group;
  }

  Button action(String label, Consumer<Draft> edit) {
    return button(label, () -> state.edit(edit));
  }

  /** A line of text that follows the draft, and is hidden while empty. */
  Paragraph note(Function<Draft, String> text) {
    Paragraph note = help("");
    onRefresh(
        draft -> {
          String current = text.apply(draft);
          if (!current.equals(note.getText())) {
            note.setText(current);
          }
          note.setVisible(!current.isEmpty());
        });
    return note;
  }

  static Paragraph help(String text) {
    Paragraph help = new Paragraph(text);
    help.addClassName("form-help");
    return help;
  }

  static Button button(String label, Runnable action) {
    Button button = new Button(label, click -> action.run());
    button.addThemeVariants(ButtonVariant.LUMO_SMALL);
    return button;
  }

  static Div row(Component... parts) {
    Div row = new Div(parts);
    row.addClassName("form-row");
    return row;
  }

  private void show(String key, TextFieldBase<?, String> field) {
    field.setId(Keys.elementId(key));
    // Lets the browser keep what is typed even while the server is out of reach.
    field.getElement().setAttribute("data-draft-key", key);
    onRefresh(
        draft -> {
          field.setValue(draft.text(key));
          Labels.showRule(field, state.problem(key).map(Problem::rule).orElse(null));
          if (state.sought().filter(key::equals).isPresent()) {
            field.focus();
          }
        });
  }
}
