package org.taxlab.jobs;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Holds back a run's partial frames while its result is about to arrive. The browser takes longer
 * to draw one than the server to finish, so such a frame only delays the true picture.
 */
final class FinalSprint {

  private static final Duration FOR_THE_FIRST_FRAME = Duration.ofMillis(100);
  private static final Duration FOR_LATER_FRAMES = Duration.ofMillis(400);

  /** A run's first slices are its slowest: they pay for its setup, and run on one thread. */
  private static final int SLOW_START = 4;

  private final FairPool.Share share;
  private boolean anyFrame;
  private @Nullable Duration ageOnHomeStretch;

  FinalSprint(FairPool.Share share) {
    this.share = share;
  }

  boolean outrunsFrameAt(double fractionDone, Duration age) {
    if (!anyFrame) {
      double patience =
          (double) FOR_THE_FIRST_FRAME.toNanos() * Math.min(1, SLOW_START * fractionDone);
      anyFrame = (double) age.toNanos() >= patience || !share.hasPoolToItself();
      return !anyFrame;
    }
    if (ageOnHomeStretch == null && share.isOnHomeStretch()) {
      ageOnHomeStretch = age;
    }
    return ageOnHomeStretch != null && age.minus(ageOnHomeStretch).compareTo(FOR_LATER_FRAMES) < 0;
  }
}
