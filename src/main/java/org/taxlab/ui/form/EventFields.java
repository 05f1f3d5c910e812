package org.taxlab.ui.form;

import org.taxlab.model.Quantity;

/** What tells audits from imitation in the form, which otherwise treats them alike. */
enum EventFields {
  AUDIT("audit", "Audits", "evade"),
  IMITATION("imitation", "Imitation", "comply");

  private final String path;
  private final String title;
  private final String driver;

  EventFields(String path, String title, String driver) {
    this.path = path;
    this.title = title;
    this.driver = driver;
  }

  String path() {
    return path;
  }

  String ratePath() {
    return path + ".rate";
  }

  String title() {
    return title;
  }

  String rateHelp() {
    return "At a proportional rate, events are the more frequent the more people " + driver + ".";
  }

  Quantity intensity() {
    return this == AUDIT ? Quantity.AUDIT_INTENSITY : Quantity.IMITATION_INTENSITY;
  }

  Quantity size() {
    return this == AUDIT ? Quantity.AUDIT_EFFECTIVENESS : Quantity.IMITATION_STRENGTH;
  }
}
