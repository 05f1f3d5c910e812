package org.taxlab.jobs;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Remedy;
import org.taxlab.questions.TooLargeException;

/** How a run ended. */
public sealed interface Outcome<T> {

  /** The job returned its result. */
  record Done<T>(T result, Duration elapsed) implements Outcome<T> {}

  /** The visitor cancelled, started a newer run or left. */
  record Cancelled<T>() implements Outcome<T> {}

  /**
   * Bad input, a limit or a fault ended the run.
   *
   * @param message fit to show
   * @param refusal the same as data, if the job refused its input
   */
  record Failed<T>(String message, @Nullable InvalidInputException refusal) implements Outcome<T> {

    public Failed(String message) {
      this(message, null);
    }

    /** Settings that fit the budget, which the message names. */
    @Internal
    public Optional<Remedy> remedy() {
      return refusal instanceof TooLargeException large ? large.remedy() : Optional.empty();
    }
  }
}
