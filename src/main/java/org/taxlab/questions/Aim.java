package org.taxlab.questions;

/** What a person wants to know. Explore groups its questions by this, in this order. */
public enum Aim {
  EFFECT("What difference does a setting make?"),
  POLICY("Which policy should I choose?"),
  OUTLOOK("What lies ahead?"),
  /** Questions that few visitors need, which are offered less prominently. */
  MORE("More questions");

  private final String heading;

  Aim(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }
}
