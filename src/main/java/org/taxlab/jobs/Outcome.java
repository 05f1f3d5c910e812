package org.taxlab.jobs;

import java.time.Duration;

/** How a run ended. */
public sealed interface Outcome<T> {

  /** The job returned its result. */
  record Done<T>(T result, Duration elapsed) implements Outcome<T> {}

  /** The visitor cancelled, started a newer run or left. */
  record Cancelled<T>() implements Outcome<T> {}

  /** Bad input, a limit or a fault ended the run; the message is fit to show. */
  record Failed<T>(String message) implements Outcome<T> {}
}
