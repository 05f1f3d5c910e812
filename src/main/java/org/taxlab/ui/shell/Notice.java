package org.taxlab.ui.shell;

import com.vaadin.flow.component.html.Div;

/** A message that stays on the page. Screen readers announce it when it appears or changes. */
public final class Notice extends Div {

  private Notice(String kind, String role, String text) {
    addClassNames("notice", kind);
    getElement().setAttribute("role", role);
    setText(text);
  }

  public static Notice info(String text) {
    return new Notice("info", "status", text);
  }

  public static Notice warning(String text) {
    return new Notice("warning", "status", text);
  }

  public static Notice error(String text) {
    return new Notice("error", "alert", text);
  }
}
