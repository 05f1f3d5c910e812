package org.taxlab.simulation;

import java.util.function.Supplier;

/** Hears how a long computation is getting on, on the thread that started it. */
@FunctionalInterface
public interface ProgressListener<T> {

  /**
   * Takes a report.
   *
   * @param fraction the share of the work that is done
   * @param partial builds the result so far. That takes time, so call it only for a frame that will
   *     be shown, and only before this method returns.
   */
  void report(double fraction, Supplier<T> partial);

  static <T> ProgressListener<T> none() {
    return (fraction, partial) -> {};
  }
}
