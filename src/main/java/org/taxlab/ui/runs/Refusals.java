package org.taxlab.ui.runs;

import org.taxlab.model.Quantity;

/** The engine words a refusal for the scenario file; this words it for the screen. */
final class Refusals {
  private Refusals() {}

  /** Names fields as the form does, and leaves out the budget's units, which only a host sets. */
  static String onScreen(String message) {
    String text = message.replaceAll(", but it must stay within \\S+ units", "");
    for (Quantity quantity : Quantity.values()) {
      if (quantity.path().startsWith("run.")) {
        text = text.replace(quantity.path(), "“" + quantity.label() + "”");
      }
    }
    return text;
  }
}
