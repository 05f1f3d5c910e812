package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.taxlab.io.Measures;

/** A slider over the run's time. It holds a share of the way, so it outlasts a new horizon. */
final class TimeScrubber extends Div {
  static final int STEPS = 200;
  private static final int DRAG_INTERVAL_MS = 80;

  private final RangeInput slider = new RangeInput(ValueChangeMode.TIMEOUT);
  private final Span readout = new Span();

  TimeScrubber(String id, int step, Runnable onMove) {
    addClassName("workbench-scrubber");
    slider.setId(id);
    slider.setAriaLabel("Time");
    slider.setMax(STEPS);
    slider.setStep(1.0);
    // The server never sends its own default of 0, and the browser's default is the middle.
    slider.getElement().setAttribute("value", "0");
    slider.setValueChangeTimeout(DRAG_INTERVAL_MS);
    slider.addValueChangeListener(
        move -> {
          if (move.isFromClient()) {
            onMove.run();
          }
        });
    moveTo(step);
    add(slider, readout);
  }

  int step() {
    return Math.max(0, Math.min(STEPS, slider.getValue().intValue()));
  }

  double shareOfHorizon() {
    return (double) step() / STEPS;
  }

  void moveTo(int step) {
    slider.setValue((double) step);
  }

  /** Shows the time that the position stands for. */
  void showTime(Measures measures, double time) {
    String text = measures.time("t = ", time);
    readout.setText(text);
    slider.getElement().setAttribute("aria-valuetext", text);
  }
}
