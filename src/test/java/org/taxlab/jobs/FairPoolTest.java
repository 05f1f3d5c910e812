package org.taxlab.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FairPoolTest {

  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** One thread for each visitor, and two in all. */
  private final FairPool pool = new FairPool(1);

  private final ExecutorService callers = Executors.newCachedThreadPool();
  private final Semaphore endless = new Semaphore(0);
  private final List<String> begun = new CopyOnWriteArrayList<>();

  private final AtomicInteger burnt = new AtomicInteger();

  @AfterEach
  void close() {
    endless.release(1000);
    pool.close();
    callers.shutdown();
  }

  @Test
  void slicesThatNeverEndDoNotHoldUpAnotherVisitor() {
    FairPool.Visitor sweeper = new FairPool.Visitor();
    var unused = start("sweep", sweeper, 50, endless);
    unused = start("second sweep", sweeper, 50, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1 && pool.queuedSlices() > 0);

    assertThat(start("slider", new FairPool.Visitor(), 20, new Semaphore(20)))
        .succeedsWithin(PATIENCE);
    assertThat(begun).filteredOn(name -> name.endsWith("sweep")).hasSize(1);
  }

  @Test
  void freshRunsFirstSliceGoesBeforeAnOlderRunsNext() {
    var unused = start("blocker", new FairPool.Visitor(), 1, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1);
    FairPool.Visitor heavyUser = new FairPool.Visitor();
    Semaphore earlier = new Semaphore(0);
    CompletableFuture<Void> earlierRun = start("earlier", heavyUser, 1, earlier);
    await().atMost(PATIENCE).until(() -> begun.size() == 2);
    earlier.release();
    assertThat(earlierRun).succeedsWithin(PATIENCE);

    Semaphore old = new Semaphore(0);
    FairPool.Share framed = pool.shareFor(new FairPool.Visitor());
    framed.reportProgress(0);
    unused = start("old", framed, 50, old);
    await().atMost(PATIENCE).until(() -> begun.size() == 3 && pool.queuedSlices() == 1);
    unused = start("fresh", heavyUser, 1, new Semaphore(1));
    await().atMost(PATIENCE).until(() -> pool.queuedSlices() == 2);
    old.release(50);

    await().atMost(PATIENCE).until(() -> begun.size() > 4);
    assertThat(begun).startsWith("blocker", "earlier", "old", "fresh", "old");
  }

  @Test
  void runsOfOneVisitorTakeTurns() {
    FairPool.Visitor visitor = new FairPool.Visitor();
    Semaphore gate = new Semaphore(0);
    CompletableFuture<Void> sweep = start("sweep", visitor, 2000, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1);
    CompletableFuture<Void> slider = start("slider", visitor, 3, gate);
    gate.release(3);

    await()
        .atMost(PATIENCE)
        .until(
            () -> {
              endless.release();
              return slider.isDone();
            });
    assertThat(sweep).isNotDone();
  }

  @Test
  void runThatIsNearlyDoneKeepsItsTurnToTheEnd() {
    var unused = start("blocker", new FairPool.Visitor(), 1, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1);

    Semaphore gate = new Semaphore(0);
    FairPool.Share nearlyDone = pool.shareFor(new FairPool.Visitor());
    nearlyDone.reportProgress(1);
    unused = start("nearly done", nearlyDone, 2, gate);
    await().atMost(PATIENCE).until(() -> begun.size() == 2 && pool.queuedSlices() == 1);
    FairPool.Share leastServed = pool.shareFor(new FairPool.Visitor());
    leastServed.reportProgress(0);
    unused = start("least served", leastServed, 1, gate);
    await().atMost(PATIENCE).until(() -> pool.queuedSlices() == 2);

    gate.release(3);

    await().atMost(PATIENCE).until(() -> begun.size() == 4);
    assertThat(begun).containsExactly("blocker", "nearly done", "nearly done", "least served");
  }

  @Test
  void longRunAdvancesBesideShortRunsThatNeverLetUp() {
    var unused = start("blocker", new FairPool.Visitor(), 1, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1);
    // Two, so that one always has a slice waiting.
    for (int i = 0; i < 2; i++) {
      FairPool.Share nearlyDone = pool.shareFor(new FairPool.Visitor());
      nearlyDone.reportProgress(1);
      unused =
          CompletableFuture.runAsync(
              () -> nearlyDone.workers().run(10_000, slice -> burn(), result -> {}), callers);
    }
    await().atMost(PATIENCE).until(() -> pool.queuedSlices() >= 2);
    FairPool.Share sweep = pool.shareFor(new FairPool.Visitor());
    sweep.reportProgress(0);
    int before = burnt.get();
    AtomicInteger whenServed = new AtomicInteger();

    sweep.workers().run(1, slice -> burnt.get(), whenServed::set);

    // Without its due it would wait until they have had a second each: 2,000 slices.
    assertThat(whenServed.get() - before).isLessThan(500);
  }

  @Test
  void runThatIsAboutToEndOnAnIdlePoolSendsNoPartialFrame() {
    FinalSprint quick = new FinalSprint(pool.shareFor(new FairPool.Visitor()));
    FinalSprint slow = new FinalSprint(pool.shareFor(new FairPool.Visitor()));

    assertThat(quick.outrunsFrameAt(0.05, Duration.ofMillis(10))).isTrue();
    assertThat(quick.outrunsFrameAt(0.9, Duration.ofMillis(100))).as("out of patience").isFalse();
    assertThat(slow.outrunsFrameAt(0.01, Duration.ofMillis(10))).isFalse();
    assertThat(slow.outrunsFrameAt(0.9, Duration.ofMillis(20))).as("a later frame").isFalse();
  }

  @Test
  void firstFrameIsNeverHeldBackWhileOthersWait() {
    var unused = start("sweep", new FairPool.Visitor(), 50, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1 && pool.queuedSlices() > 0);

    FinalSprint quick = new FinalSprint(pool.shareFor(new FairPool.Visitor()));

    assertThat(quick.outrunsFrameAt(0.05, Duration.ofMillis(10))).isFalse();
  }

  @Test
  void revokedRunStopsWaitingAndLeavesNothingQueued() {
    FairPool.Visitor visitor = new FairPool.Visitor();
    var unused = start("blocker", visitor, 1, endless);
    await().atMost(PATIENCE).until(() -> begun.size() == 1);
    FairPool.Share share = pool.shareFor(visitor);
    CompletableFuture<Void> queued = start("queued", share, 5, endless);
    await().atMost(PATIENCE).until(() -> pool.queuedSlices() == 2);

    share.revoke();

    await().atMost(PATIENCE).until(queued::isCompletedExceptionally);
    assertThat(pool.queuedSlices()).isZero();
  }

  /** Uses a millisecond of the processor, which is what the pool counts. */
  private int burn() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long end = threads.getCurrentThreadCpuTime() + 1_000_000;
    while (threads.getCurrentThreadCpuTime() < end) {
      Thread.onSpinWait();
    }
    return burnt.incrementAndGet();
  }

  /** Starts a run whose slices each note their start and then wait for a permit. */
  private CompletableFuture<Void> start(
      String name, FairPool.Visitor visitor, int slices, Semaphore permits) {
    return start(name, pool.shareFor(visitor), slices, permits);
  }

  private CompletableFuture<Void> start(
      String name, FairPool.Share share, int slices, Semaphore permits) {
    return CompletableFuture.runAsync(
        () ->
            share
                .workers()
                .run(
                    slices,
                    index -> {
                      begun.add(name);
                      permits.acquireUninterruptibly();
                      return index;
                    },
                    index -> share.reportProgress(0)),
        callers);
  }
}
