package org.taxlab.ui.explore;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;

/** The chosen question in words, its form, and the button that asks it. */
final class QuestionCard extends Section {

  private final H2 heading = new H2();
  private final Paragraph notes = new Paragraph();
  private final Div inputs = new Div();

  QuestionCard(Runnable onAsk) {
    Button ask = new Button("Find out", click -> onAsk.run());
    ask.setId("run");
    ask.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    notes.addClassName("muted");
    inputs.addClassName("explore-inputs");
    // Enter asks from a text field only: in a list or on a button it has a meaning of its own.
    inputs
        .getElement()
        .addEventListener("keyup", event -> onAsk.run())
        .setFilter("event.key === 'Enter' && event.target.closest('.number-input') !== null");
    setAriaLabel("Question");
    addClassNames("card", "explore-question");
    add(heading, notes, inputs, ask);
  }

  void describe(Exploration exploration) {
    heading.setText(
        exploration.name().isBlank() ? exploration.offer().wording() : exploration.name());
    notes.setText(exploration.notes());
  }

  void show(QuestionForm form) {
    inputs.removeAll();
    inputs.add(form);
  }
}
