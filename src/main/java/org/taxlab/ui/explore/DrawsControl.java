package org.taxlab.ui.explore;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.robust.Draws;

/** All joint draws as one line, which can be removed. Its value has a draw on each line. */
final class DrawsControl implements ValueControl {

  /** Its entry in the draft. */
  static final String KEY = "draws";

  private final Fields fields;
  private final Span summary = new Span();
  private final Div line = new Div();

  DrawsControl(Fields fields) {
    this.fields = fields;
    Button remove = new Button(VaadinIcon.TRASH.create(), click -> enter(""));
    remove.setId("explore-draws-remove");
    remove.setAriaLabel("Remove the joint draws");
    remove.addThemeVariants(
        ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON, ButtonVariant.LUMO_SMALL);
    line.setId("explore-draws");
    line.addClassName("explore-draws");
    line.add(summary, remove);
    show();
  }

  @Override
  public Component component() {
    return line;
  }

  @Override
  public String value() {
    return fields.entry(KEY).orElse("");
  }

  @Override
  public void enter(String value) {
    fields.remember(KEY, value.isEmpty() ? null : value);
    show();
  }

  @Override
  public Rejected reject(String rule) {
    return new Rejected("Each joint draw " + rule + ".");
  }

  private void show() {
    List<String> draws = value().lines().toList();
    line.setVisible(!draws.isEmpty());
    try {
      summary.setText(
          draws.isEmpty() ? "" : "Uses " + Draws.inWords(draws, fields.scenario()) + ".");
    } catch (InvalidInputException notOfThisScenario) {
      summary.setText("These joint draws do not fit the scenario.");
    }
  }
}
