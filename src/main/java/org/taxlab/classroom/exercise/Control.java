package org.taxlab.classroom.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;

/**
 * An unlocked parameter. It moves in steps, so a class's tries repeat each other and are computed
 * once, and a student sends only positions, never the name of a parameter.
 */
public record Control(String path, String label, double min, double max) {
  /** Positions run from 0 to this. */
  public static final int STEPS = 20;

  public Control {
    if (!(min < max)) {
      throw new InvalidInputException(
          "The range of “" + label + "”",
          NumberText.display(min) + " to " + NumberText.display(max),
          "must end above its start");
    }
  }

  public double valueAt(int position) {
    if (position < 0 || position > STEPS) {
      throw new InvalidInputException(
          label, "at position " + position, "must be at one from 0 to " + STEPS);
    }
    return BigDecimal.valueOf(min + (max - min) * position / STEPS)
        .round(new MathContext(12))
        .doubleValue();
  }

  public String textAt(int position) {
    return NumberText.display(valueAt(position));
  }

  /** The position nearest to the scenario's own value. */
  int startIn(Scenario scenario) {
    double share = (Parameter.named(scenario, path).valueIn(scenario) - min) / (max - min);
    return (int) Math.round(STEPS * Math.max(0, Math.min(1, share)));
  }

  Scenario set(Scenario scenario, int position) {
    return Parameter.named(scenario, path).set(scenario, valueAt(position));
  }
}
