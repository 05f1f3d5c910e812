package org.taxlab.ui.form;

import com.vaadin.flow.component.html.Paragraph;

/** Says that the top tax rate has no effect, and stands out when the user changes that rate. */
final class TopRateNote extends Paragraph {
  private static final String FACT =
      "The richest class never receives a payment, so its tax rate has no effect.";

  private static final String WITH_ACCOUNTS =
      "The richest class's tax rate counts in the accounts, but moves nobody between classes.";

  TopRateNote(Controls controls, String rates) {
    addClassName("form-help");
    getElement().setAttribute("role", "status");
    controls.onRefresh(
        draft -> {
          boolean counted = draft.isOn(Keys.ACCOUNTS);
          boolean changed =
              !counted && controls.state().wasJustTyped(Keys.item(rates, draft.classes() - 1));
          setClassName("form-warning", changed);
          String text =
              counted ? WITH_ACCOUNTS : changed ? "That changes no result. " + FACT : FACT;
          if (!text.equals(getText())) {
            setText(text);
          }
        });
  }
}
