package org.taxlab.jobs;

import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.function.LongSupplier;

/**
 * Decides which progress reports become frames: the first, and then one whenever the previous frame
 * has been shown and is old enough. Nothing is ever queued.
 */
final class FrameGate {

  private final LongSupplier nanoClock;
  private boolean anySent;
  private long sentAt;
  private volatile boolean unanswered;

  FrameGate(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
  }

  boolean isOpen(Duration spacing) {
    return !anySent || (!unanswered && isOlderThan(spacing));
  }

  void sent(CompletionStage<?> shown) {
    anySent = true;
    sentAt = nanoClock.getAsLong();
    unanswered = true;
    var unused = shown.whenComplete((result, failure) -> unanswered = false);
  }

  boolean isUnansweredFor(Duration patience) {
    return unanswered && isOlderThan(patience);
  }

  private boolean isOlderThan(Duration age) {
    return nanoClock.getAsLong() - sentAt >= age.toNanos();
  }
}
