package org.taxlab.jobs;

import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/** Receives a run's frames and its end, on any thread. */
public interface RunObserver<T> {

  /**
   * Takes a frame. {@code partial} is costly and may be called only during this call.
   *
   * @return completes once the frame has been shown; until then frames are skipped
   */
  CompletionStage<?> frame(double fraction, Supplier<T> partial);

  /** Called when the run begins to wait for its memory, and when it has got it. */
  default void waitsForMemory(boolean waiting) {}

  /** Called exactly once. A frame that was under way may still arrive afterwards. */
  void ended(Outcome<T> outcome);
}
