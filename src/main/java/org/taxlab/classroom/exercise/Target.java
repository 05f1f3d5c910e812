package org.taxlab.classroom.exercise;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** Where the mean of a series must lie at the end: above a bound, below one, or between two. */
public record Target(String key, @Nullable Double least, @Nullable Double most) {
  public Target {
    if (least == null && most == null) {
      throw new InvalidInputException(
          "A target", "without bounds", "must have “At least”, “At most” or both");
    }
    if (least != null && most != null && least >= most) {
      throw new InvalidInputException(
          "A target’s “At most”", NumberText.display(most), "must be above its “At least”");
    }
  }

  public Unit unit(Scenario scenario) {
    return Unit.of(scenario, Series.named(scenario, "A target", key), 0);
  }

  /** How far off the value is, relative to the bound; 0 if it is on target. */
  double miss(double value) {
    if (least != null && !(value >= least)) {
      return distance(value, least);
    }
    return most != null && !(value <= most) ? distance(value, most) : 0;
  }

  /** Such as "Compliant share between 73% and 77%". */
  String words(Scenario scenario) {
    Unit unit = unit(scenario);
    String range =
        least != null && most != null
            ? "between " + unit.exactly(least) + " and " + unit.exactly(most)
            : least != null
                ? "at least " + unit.exactly(least)
                : "at most " + unit.exactly(Objects.requireNonNull(most));
    return unit.series().label() + " " + range;
  }

  /** Such as "Compliant share: 71.2%, too low." A miss is never rounded to look like a hit. */
  String verdict(Scenario scenario, double value) {
    Unit unit = unit(scenario);
    boolean close = bounds().anyMatch(bound -> unit.text(bound).equals(unit.text(value)));
    String side = least != null && value < least ? "too low" : "too high";
    return "%s: %s, %s."
        .formatted(
            unit.series().label(),
            close ? unit.exactly(value) : unit.text(value),
            miss(value) == 0 ? "on target" : side);
  }

  Stream<Double> bounds() {
    return Stream.concat(Stream.ofNullable(least), Stream.ofNullable(most));
  }

  private static double distance(double value, double bound) {
    return Double.isNaN(value) ? 1 : Math.abs(value - bound) / (bound == 0 ? 1 : Math.abs(bound));
  }
}
