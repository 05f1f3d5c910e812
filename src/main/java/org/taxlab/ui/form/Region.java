package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of the form whose controls depend on the draft. Rebuilding it drops the old ones. */
final class Region<S> extends Div {

  /** Builds the controls for one shape. */
  interface Builder<S> {
    Component build(Controls controls, S shape);
  }

  private final FormState state;
  private final Function<Draft, S> shapeOf;
  private final Builder<S> builder;
  private Controls controls;
  private @Nullable S shape;

  Region(FormState state, Function<Draft, S> shapeOf, Builder<S> builder) {
    this.state = state;
    this.shapeOf = shapeOf;
    this.builder = builder;
    this.controls = new Controls(state);
  }

  void refresh() {
    S wanted = shapeOf.apply(state.draft());
    if (!wanted.equals(shape)) {
      shape = wanted;
      controls = new Controls(state);
      removeAll();
      add(builder.build(controls, wanted));
    }
    controls.refresh();
  }
}
