package org.taxlab.simulation;

import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;

/** The refusal of a computation that is valid, but beyond the {@link Budget}. */
@Internal
public final class OverBudgetException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** What there is too little of. */
  public enum Limit {
    WORK,
    SIZE,
    HEAP
  }

  private final Limit limit;
  private final double needed;
  private final double allowed;

  OverBudgetException(
      Limit limit, double needed, double allowed, String field, String value, String rule) {
    super(field, value, rule);
    this.limit = limit;
    this.needed = needed;
    this.allowed = allowed;
  }

  public Limit limit() {
    return limit;
  }

  /** How many times the allowance the computation needs. */
  public double factor() {
    return needed / allowed;
  }
}
