package org.taxlab.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** The gate has 160 bytes, so a job of up to 10 is small, and large ones have 120 together. */
class MemoryGateTest {
  private final MemoryGate gate = new MemoryGate(160);
  private final List<Held> jobs = new ArrayList<>();

  @AfterEach
  void endAll() {
    jobs.forEach(Held::end);
    assertThat(gate.heldByJobs() + gate.waitingJobs()).isZero();
  }

  @Test
  void theLargestJobLeavesRoomForSmallOnes() {
    assertThat(start("a", 1000).runs()).isTrue();
    assertThat(start("b", 11).runs()).isFalse();

    for (String visitor : List.of("a", "c", "d", "e")) {
      assertThat(start(visitor, 10).runs()).as(visitor).isTrue();
    }
    assertThat(start("f", 1).runs()).isFalse();
  }

  @Test
  void aVisitorBeyondTheirShareWaitsAndHoldsUpNobody() {
    Held first = start("a", 50);
    Held second = start("a", 50);

    assertThat(second.runs()).isFalse();
    assertThat(start("b", 70).runs()).isTrue();
    first.end();
    second.awaitStart();
  }

  @Test
  void smallJobsOfOneVisitorCannotTakeAllTheirRoom() {
    start("a", 10);
    start("a", 10);

    assertThat(start("a", 10).runs()).isFalse();
  }

  @Test
  void laterJobsCannotKeepALargeOneWaitingForEver() {
    Held earlier = start("a", 60);
    Held large = start("b", 100);

    assertThat(start("c", 20).runs()).as("beside the large one, it will fit").isTrue();
    assertThat(start("d", 20).runs()).as("fits now, but not beside the large one").isFalse();
    earlier.end();
    large.awaitStart();
  }

  @Test
  void jobsGetWhatTabsLeave() {
    gate.setHeldByTabs(80);
    start("a", 40);
    Held second = start("b", 40);

    assertThat(second.runs()).isFalse();
    gate.setHeldByTabs(0);
    second.awaitStart();
  }

  private Held start(String visitor, long need) {
    Held held = new Held();
    Job<Boolean> job =
        gate.admitting(
            visitor,
            need,
            waiting -> held.settled.complete(true),
            (workers, progress) -> {
              held.started.complete(true);
              held.settled.complete(true);
              return held.mayEnd.join();
            });
    held.ended =
        CompletableFuture.runAsync(
            () -> job.compute(held.workers, ProgressListener.none()),
            task -> new Thread(task).start());
    held.settled.join();
    jobs.add(held);
    return held;
  }

  private static final class Held {
    final Workers workers = Workers.serial();
    final CompletableFuture<Boolean> settled = new CompletableFuture<>();
    final CompletableFuture<Boolean> started = new CompletableFuture<>();
    final CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
    CompletableFuture<Void> ended;

    boolean runs() {
      return started.isDone();
    }

    void awaitStart() {
      await().atMost(Duration.ofMinutes(1)).until(this::runs);
    }

    void end() {
      workers.cancel();
      mayEnd.complete(true);
      ended.exceptionally(cancelled -> null).join();
    }
  }
}
