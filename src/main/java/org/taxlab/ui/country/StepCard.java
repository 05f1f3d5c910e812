package org.taxlab.ui.country;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;

/** One step: what it is for, and buttons that take it with the user's data or the example. */
final class StepCard extends ListItem {
  private final Button own = new Button("With your data");
  private final Span subject = new Span();
  private final Div actions = new Div();
  private transient Runnable ownAction = () -> {};

  StepCard(int number, String title, String purpose, Runnable withExample) {
    Button example = new Button("With the UK example", click -> withExample.run());
    example.setId("country-example-" + number);
    example.setAriaLabel(title + " with the UK example");
    own.setId("country-own-" + number);
    own.setAriaLabel(title + " with your data");
    own.setEnabled(false);
    own.addClickListener(click -> ownAction.run());
    subject.addClassName("muted");
    actions.addClassName("toolbar");
    actions.add(example, own, subject);
    addClassNames("card", "stack");
    add(new H2(number + ". " + title), new Paragraph(purpose), actions);
  }

  /** Puts a button of its own kind in place of the usual one. */
  void addOwn(Button button) {
    actions.replace(own, button);
  }

  void needs(String advice) {
    subject.setText(advice);
  }

  void offerOwn(String name, Runnable action) {
    ownAction = action;
    own.setEnabled(true);
    subject.setText("Your data: “" + name + "”");
  }
}
