package org.taxlab.ui.form;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.Tag;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.taxlab.model.Response;

/**
 * Draws a response curve, whose points the user adds, moves and removes. {@code
 * frontend/src/curves/editor.ts} is the other half.
 */
@Tag("taxlab-curve-editor")
final class CurveEditor extends AbstractSinglePropertyField<CurveEditor, String> {
  private Response curve = Response.NONE;

  CurveEditor(String label, Consumer<Response> onEdit) {
    super("points", "", false);
    getElement().setAttribute("role", "group").setAttribute("aria-label", label + " curve");
    getElement().setAttribute("data-most-points", Integer.toString(Response.MAX_POINTS));
    addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            curve = CurveText.read(change.getValue());
            onEdit.accept(curve);
          }
        });
  }

  /** The browser's own edit is not sent back, since the user may have moved on by then. */
  void show(Response shown, boolean isPreset) {
    getElement().setAttribute("data-preset", isPreset);
    if (!shown.equals(curve)) {
      curve = shown;
      setValue(
          shown.points().stream()
              .map(point -> point.share() + ":" + point.factor())
              .collect(Collectors.joining(";")));
    }
  }
}
