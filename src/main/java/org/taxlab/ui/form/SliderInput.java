package org.taxlab.ui.form;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import org.taxlab.model.Quantity;

/** A slider beside a number field. The slider's range grows to hold any number typed there. */
final class SliderInput extends Composite<Div> {
  /** A drag reports at once, and then this often: long enough for a run to draw its first frame. */
  private static final int DRAG_INTERVAL_MS = 120;

  private static final int STEPS = 100;

  private final NumberInput input;
  private final RangeInput slider = new RangeInput(ValueChangeMode.TIMEOUT);
  private final double usualEnd;
  private final double furthestEnd;

  SliderInput(Quantity quantity, double usualEnd) {
    this.usualEnd = usualEnd;
    furthestEnd = quantity.max();
    input = new NumberInput(quantity);
    input.setValueChangeMode(ValueChangeMode.EAGER);
    slider.setMin(0);
    show(0);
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
    // A move of the slider itself must not change the range under the user's hand.
    input.addValueChangeListener(
        change -> input.number().stream().filter(n -> n != slider.getValue()).forEach(this::show));
    getContent().addClassName("slider-input");
    getContent().add(input, slider);
  }

  /** The number field, which holds the value. */
  NumberInput input() {
    return input;
  }

  private void show(double value) {
    double end = usualEnd;
    if (value > usualEnd) {
      double decade = Math.pow(10, Math.floor(Math.log10(value)));
      end = Math.min(furthestEnd, decade * (value < 2 * decade ? 2 : value < 5 * decade ? 5 : 10));
    }
    boolean resized = end != slider.getMax();
    slider.setMax(end);
    slider.setStep(end / STEPS);
    slider.setValue(value);
    if (resized && value > 0) {
      // The browser may get the value first, and cut it to the old range.
      slider.getElement().executeJs("this.value = $0", value);
    }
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
