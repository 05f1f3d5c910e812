package org.taxlab.ui.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;

/** A screen's one top-level heading, with a line on what the screen is for. */
public final class PageHeader extends Div {

  public PageHeader(String title, String lead) {
    addClassName("page-header");
    add(new H1(title), new Paragraph(lead));
  }
}
