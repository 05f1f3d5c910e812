package org.taxlab.ui.form;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Quantity;

/** A field that takes 0.1, 0,1, 10% and 1/6. Bad text stays, with the broken rule beside it. */
@StyleSheet("context://styles/form.css")
public final class NumberInput extends TextField {
  static final int TYPING_PAUSE_MS = 250;

  private final @Nullable Quantity quantity;

  /** Takes any number. */
  public NumberInput(String label) {
    this(label, null);
  }

  /** Labelled, explained and limited as the quantity says. */
  public NumberInput(Quantity quantity) {
    this(quantity.labelWithSymbol(), quantity);
    setHelperText(quantity.help());
  }

  private NumberInput(String label, @Nullable Quantity quantity) {
    super(label);
    this.quantity = quantity;
    addClassName("number-input");
    setAutocomplete(Autocomplete.OFF);
    setManualValidation(true);
    setValueChangeMode(ValueChangeMode.LAZY);
    setValueChangeTimeout(TYPING_PAUSE_MS);
    addValueChangeListener(change -> number());
  }

  /** The number in the field. Without a valid one, the field shows why. */
  public OptionalDouble number() {
    try {
      double number =
          quantity == null
              ? NumberText.parse(getValue())
              : read(getValue(), quantity, NumberText::parse);
      showProblem(null);
      return OptionalDouble.of(number);
    } catch (NumberFormatException e) {
      showProblem(e.getMessage());
      return OptionalDouble.empty();
    }
  }

  public void setNumber(double number) {
    setValue(NumberText.format(number));
  }

  /** Shows a broken rule, such as "must be above 3", until the text changes; null clears it. */
  public void showProblem(@Nullable String rule) {
    Labels.showRule(this, rule);
  }

  /** Calls the listener whenever the user has entered a valid number. */
  public void onNumber(DoubleConsumer listener) {
    addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            number().ifPresent(listener);
          }
        });
  }

  /** Throws {@link NumberFormatException} with the broken rule as its message. */
  static double read(String text, Quantity quantity, ToDoubleFunction<String> parser) {
    double number =
        quantity.isCount() ? (double) NumberText.parseWhole(text) : parser.applyAsDouble(text);
    if (!quantity.allows(number)) {
      throw new NumberFormatException(quantity.rule());
    }
    return number;
  }
}
