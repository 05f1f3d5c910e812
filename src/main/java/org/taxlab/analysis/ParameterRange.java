package org.taxlab.analysis;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/**
 * The values over which a study varies one number of a scenario.
 *
 * @param path as in {@link org.taxlab.model.Parameter#named}
 */
public record ParameterRange(String path, double from, double to) implements Serializable {

  public ParameterRange {
    if (!Double.isFinite(from)) {
      throw new InvalidInputException(new Problem("The start of " + path, from, "must be finite"));
    }
    if (!(to > from) || !Double.isFinite(to - from)) {
      throw new InvalidInputException(
          new Problem("The end of " + path, to, "must be finite and above the range's start"));
    }
  }

  /** The value a share of the way along. */
  double at(double share) {
    return Math.min(to, from + share * (to - from));
  }

  /** Evenly spaced values, ends included. Decimal steps give 0.3, not 0.30000000000000004. */
  List<Double> grid(int count) {
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal width = BigDecimal.valueOf(to).subtract(start);
    BigDecimal steps = BigDecimal.valueOf(count - 1);
    return IntStream.range(0, count)
        .mapToObj(i -> width.multiply(BigDecimal.valueOf(i)).divide(steps, MathContext.DECIMAL128))
        .map(offset -> start.add(offset).doubleValue())
        .toList();
  }
}
