package org.taxlab.analysis.fit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/** A reading of a share, between 0 and 1, at a time in the scenario's unit. */
public record Observation(double time, double value) {
  public static final int FEWEST = 4;
  public static final int MOST = 500;
  public static final String FIELD = "observations";

  public String when() {
    return when(time);
  }

  /** A time for reading, with no separator, since it may be a year. */
  public static String when(double time) {
    return BigDecimal.valueOf(time)
        .setScale(2, RoundingMode.FLOOR)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Refuses a list that is no history, and puts the others in order of time. */
  static List<Observation> checked(List<Observation> given) {
    if (given.size() < FEWEST || given.size() > MOST) {
      throw new InvalidInputException(
          FIELD,
          given.isEmpty() ? "missing" : "a list of " + given.size(),
          "must have from %s to %s pairs of a time and a value".formatted(FEWEST, MOST));
    }
    Set<Double> times = new HashSet<>();
    for (int i = 0; i < given.size(); i++) {
      Observation each = given.get(i);
      String field = FIELD + "[" + (i + 1) + "]";
      if (!(each.value >= 0 && each.value <= 1)) {
        throw new InvalidInputException(
            new Problem(field + "[2]", each.value, "must be a share, such as 0.075 for 7.5%"));
      }
      if (!Double.isFinite(each.time) || !times.add(each.time + 0.0)) {
        throw new InvalidInputException(
            new Problem(field + "[1]", each.time, "must be a time that no other observation has"));
      }
    }
    return given.stream().sorted(Comparator.comparingDouble(Observation::time)).toList();
  }
}
