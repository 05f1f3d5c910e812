package org.taxlab.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class MemoryGateTest {

  private final MemoryGate gate = new MemoryGate(100 << 20);

  @Test
  void largeJobWaitsForAnotherWhileSmallOnesPass() {
    Job<String> holder =
        (workers, progress) -> {
          assertThat(runUnlessItWaits(1)).isEqualTo("ran");
          assertThatThrownBy(() -> runUnlessItWaits(10)).isInstanceOf(CancellationException.class);
          return "held";
        };

    assertThat(gate.admitting(100 << 20, holder).compute(Workers.serial(), ProgressListener.none()))
        .isEqualTo("held");
    assertThat(runUnlessItWaits(500)).isEqualTo("ran");
  }

  /** Only a job that has to wait notices that its workers are cancelled. */
  private String runUnlessItWaits(long megabytes) {
    Workers cancelled = Workers.serial();
    cancelled.cancel();
    return gate.<String>admitting(megabytes << 20, (workers, progress) -> "ran")
        .compute(cancelled, ProgressListener.none());
  }
}
