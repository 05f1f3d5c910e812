package org.taxlab.questions;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.InvalidInputException;
import org.taxlab.simulation.OverBudgetException;

/** The refusal of a question beyond the budget, with the nearest one that fits. */
public final class TooLargeException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final OverBudgetException excess;
  private final transient @Nullable Remedy remedy;

  TooLargeException(OverBudgetException excess, @Nullable Remedy remedy) {
    super(excess.problems());
    this.excess = excess;
    this.remedy = remedy;
  }

  OverBudgetException excess() {
    return excess;
  }

  /** Empty if no run settings would make it fit. */
  public Optional<Remedy> remedy() {
    return Optional.ofNullable(remedy);
  }
}
