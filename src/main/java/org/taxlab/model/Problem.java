package org.taxlab.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One reason why an input was refused.
 *
 * @param field a path such as {@code economy.incomes[2]}, with positions counted from 1
 * @param value what was given
 * @param rule what is required, worded to follow "it": "must be between 0 and 1"
 */
public record Problem(String field, String value, String rule) implements Serializable {

  /** A problem with a number. */
  public Problem(String field, double value, String rule) {
    this(field, number(value), rule);
  }

  /** The problem as one sentence. */
  public String message() {
    return field + " is " + value + ", but it " + rule + ".";
  }

  /** A number for a message: no exponent at everyday sizes, and no rounding noise. */
  static String number(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size >= 1e16 || (size > 0 && size < 1e-9)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(15))
        .stripTrailingZeros()
        .toPlainString();
  }
}
