package org.taxlab.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class FrameGateTest {

  private static final Duration SPACING = Duration.ofMillis(250);

  private final AtomicLong nanos = new AtomicLong();
  private final FrameGate gate = new FrameGate(nanos::get);

  @Test
  void letsTheFirstFrameThroughAtOnceAndTheNextAfterTheSpacing() {
    assertThat(gate.isOpen(SPACING)).isTrue();
    gate.sent(CompletableFuture.completedFuture(true));

    nanos.set(SPACING.toNanos() - 1);
    assertThat(gate.isOpen(SPACING)).isFalse();
    nanos.incrementAndGet();
    assertThat(gate.isOpen(SPACING)).isTrue();
  }

  @Test
  void skipsFramesUntilASlowBrowserHasShownTheLast() {
    CompletableFuture<Boolean> shown = new CompletableFuture<>();
    gate.sent(shown);
    nanos.set(Duration.ofSeconds(5).toNanos());

    assertThat(gate.isOpen(SPACING)).isFalse();
    assertThat(gate.isUnansweredFor(Duration.ofSeconds(4))).isTrue();
    assertThat(gate.isUnansweredFor(Duration.ofSeconds(6))).isFalse();

    shown.complete(true);
    assertThat(gate.isOpen(SPACING)).isTrue();
    assertThat(gate.isUnansweredFor(Duration.ofSeconds(4))).isFalse();
  }
}
