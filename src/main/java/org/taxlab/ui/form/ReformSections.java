package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.function.Consumer;
import org.taxlab.model.Change;
import org.taxlab.model.Differences;
import org.taxlab.model.Field;
import org.taxlab.model.Scenario;

/** The folded list of timed reforms. */
final class ReformSections {

  private ReformSections() {}

  static Component build(Controls controls) {
    return new Fold(
        controls,
        "Timed reforms",
        draft -> draft.reforms() == 0 ? "none" : Integer.toString(draft.reforms()),
        ReformSections::content,
        Keys.REFORMS);
  }

  private static Component content(Controls controls) {
    return new Div(
        Controls.help(
            "A timed reform changes the audits, the imitation or the tax rates during the run,"
                + " for a while or for good."),
        controls.region(Draft::reforms, ReformSections::list),
        Controls.row(
            adder(controls, "Add reform", PolicyEdits::addReform),
            adder(controls, "Add crackdown", PolicyEdits::addCrackdown)));
  }

  private static Button adder(Controls controls, String label, Consumer<Draft> edit) {
    FormState state = controls.state();
    Button add =
        Controls.button(
            label,
            () -> {
              String first = Keys.reform(state.draft().reforms());
              state.edit(edit);
              state.seek(first + "at", controls::refresh);
            });
    controls.onRefresh(draft -> add.setEnabled(draft.reforms() < Scenario.MAX_CHANGES));
    return add;
  }

  private static Component list(Controls controls, int count) {
    Div list = new Div();
    for (int i = 0; i < count; i++) {
      int index = i;
      String prefix = Keys.reform(index);
      list.add(
          new Fold(
              controls,
              "Timed reform " + (index + 1),
              draft -> gist(controls.state(), index),
              inner -> reform(inner, index),
              prefix));
    }
    return list;
  }

  private static String gist(FormState state, int index) {
    return state
        .reading()
        .scenario()
        .map(scenario -> Differences.timedReform(scenario, index))
        .orElse("from t = " + state.draft().text(Keys.reform(index) + "at"));
  }

  private static Component reform(Controls controls, int index) {
    Div reform = new Div();
    Change.SHAPE.fields().stream()
        .sorted(Comparator.comparing(Field::isSwitched))
        .forEachOrdered(
            field -> reform.add(FieldControl.of(controls, Keys.item(Keys.REFORMS, index), field)));
    String name = "timed reform " + (index + 1);
    reform.add(
        Controls.button(
            "Remove " + name,
            () ->
                controls
                    .state()
                    .editUndoably(
                        "Removed " + name + ".", d -> PolicyEdits.removeReform(d, index))));
    return reform;
  }
}
