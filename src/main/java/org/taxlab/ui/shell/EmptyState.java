package org.taxlab.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;

/** Stands where there is nothing to show yet, and says what to do next. */
public final class EmptyState extends Div {

  public EmptyState(String title, String text, Component... actions) {
    addClassName("empty-state");
    Div toolbar = new Div(actions);
    toolbar.addClassName("toolbar");
    add(new H2(title), new Paragraph(text), toolbar);
  }
}
