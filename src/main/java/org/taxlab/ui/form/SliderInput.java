package org.taxlab.ui.form;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import org.taxlab.model.Quantity;

/** A slider beside a number field. The field takes any valid number, on the scale or beyond it. */
final class SliderInput extends Composite<Div> {
  /** A drag reports at once, and then this often: long enough for a run to draw its first frame. */
  private static final int DRAG_INTERVAL_MS = 120;

  private final NumberInput input;
  private final RangeInput slider = new RangeInput(ValueChangeMode.TIMEOUT);

  SliderInput(Quantity quantity, double from, double to, double step) {
    input = new NumberInput(quantity);
    input.setValueChangeMode(ValueChangeMode.EAGER);
    slider.setMin(from);
    slider.setMax(to);
    slider.setStep(step);
    // The server never sends its own default of 0, and the browser's default is the middle.
    slider.getElement().setAttribute("value", "0");
    slider.setValueChangeTimeout(DRAG_INTERVAL_MS);
    slider.setAriaLabel(quantity.label() + " slider");
    slider.addValueChangeListener(
        move -> {
          if (move.isFromClient()) {
            input.setNumber(move.getValue());
          }
        });
    input.addValueChangeListener(change -> input.number().ifPresent(slider::setValue));
    getContent().addClassName("slider-input");
    getContent().add(input, slider);
  }

  /** The number field, which holds the value. */
  NumberInput input() {
    return input;
  }

  void onText(Consumer<String> listener) {
    input.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            listener.accept(change.getValue());
          }
        });
    slider.addValueChangeListener(
        move -> {
          if (move.isFromClient()) {
            listener.accept(input.getValue());
          }
        });
  }
}
