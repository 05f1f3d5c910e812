package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Consumer;
import org.taxlab.model.Quantity;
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
            "From its time on, a reform replaces the audits, the imitation or the tax rates."
                + " The settings above then no longer apply to what it replaces."),
        controls.region(Draft::reforms, ReformSections::list),
        Controls.row(
            adder(controls, "Add reform", 1, PolicyEdits::addReform),
            adder(controls, "Add crackdown", 2, PolicyEdits::addCrackdown)));
  }

  private static Button adder(Controls controls, String label, int count, Consumer<Draft> edit) {
    FormState state = controls.state();
    Button add =
        Controls.button(
            label,
            () -> {
              String first = Keys.reform(state.draft().reforms());
              state.edit(edit);
              state.seek(first + "at", controls::refresh);
            });
    controls.onRefresh(draft -> add.setEnabled(draft.reforms() + count <= Scenario.MAX_CHANGES));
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
              "Reform " + (index + 1),
              draft -> "at t = " + draft.text(prefix + "at"),
              inner -> reform(inner, index),
              prefix));
    }
    return list;
  }

  private static Component reform(Controls controls, int index) {
    String prefix = Keys.reform(index);
    String rates = prefix + "taxRates";
    String name = "reform " + (index + 1);
    return new Div(
        controls.number(prefix + "at", Quantity.CHANGE_TIME),
        new EventSections(EventFields.AUDIT, prefix).build(controls),
        new EventSections(EventFields.IMITATION, prefix).build(controls),
        controls.toggle(rates, "Change the tax rates", d -> PolicyEdits.suggestTaxRates(d, prefix)),
        controls.when(draft -> draft.isOn(rates), inner -> taxTable(inner, rates)),
        Controls.button(
            "Remove " + name,
            () ->
                controls
                    .state()
                    .editUndoably(
                        "Removed " + name + ".", d -> PolicyEdits.removeReform(d, index))));
  }

  private static Component taxTable(Controls controls, String rates) {
    List<EditableTable.Column> columns = List.of(EditableTable.numbers(rates, Quantity.TAX_RATE));
    return new Div(
        new EditableTable(
            controls, EditableTable.CLASSES, EditableTable.classNames("Class"), columns),
        new TopRateNote(controls, rates));
  }
}
