package org.taxlab.classroom;

/** How far an exercise has come. */
public enum Stage {
  /** Students do not know of it. */
  WAITING("Not opened yet"),
  /** It takes answers, until it is closed or another is opened. */
  OPEN("Open"),
  /** It takes answers, whatever else is opened. */
  HOMEWORK("Open as homework"),
  CLOSED("Closed"),
  REVEALED("Revealed");

  private final String label;

  Stage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean takesAnswers() {
    return this == OPEN || this == HOMEWORK;
  }
}
