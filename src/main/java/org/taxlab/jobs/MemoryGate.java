package org.taxlab.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.simulation.Workers;

/**
 * Makes jobs wait for their memory, so that a class of them cannot exhaust the heap.
 *
 * <p>Large jobs together leave a quarter of it to small ones, and a visitor gets a further large
 * job only within half of it, or a further small one within an eighth. A job may pass one that
 * waits, but only into memory which that one will not need, so the first in line starts at the
 * latest when the jobs before it have ended.
 */
@Internal
public final class MemoryGate {
  private static final int CANCEL_POLL_MILLIS = 50;
  private static final double SMALL_JOB = 1.0 / 16;
  private static final double ALL_LARGE_JOBS = 0.75;
  private static final double ONE_VISITOR = 0.5;

  /** The bytes that jobs and open tabs have between them. */
  private final long memory;

  // Guarded by this gate's monitor.
  private final List<Claim> running = new ArrayList<>();
  private final List<Claim> waiting = new ArrayList<>();
  private long heldByTabs;
  private long arrivals;

  private static final class Claim {
    final Object visitor;
    final long need;
    final CountDownLatch granted = new CountDownLatch(1);
    long arrival;
    long bytes;
    boolean large;

    Claim(Object visitor, long need) {
      this.visitor = visitor;
      this.need = need;
    }
  }

  MemoryGate(long memory) {
    this.memory = memory;
  }

  /** Jobs get what tabs leave, and never less than a quarter. */
  public synchronized void setHeldByTabs(long bytes) {
    heldByTabs = Math.min(bytes, memory - memory / 4);
    admit();
  }

  /** The same job, which first waits until the memory it needs is free, and says when it does. */
  <T> Job<T> admitting(Object visitor, long need, Consumer<Boolean> onWait, Job<T> job) {
    if (need == 0) {
      return job;
    }
    return (workers, progress) -> {
      Claim claim = new Claim(visitor, need);
      try {
        enter(claim);
        await(claim, workers, onWait);

        return job.compute(workers, progress);
      } finally {
        leave(claim);
      }
    };
  }

  synchronized int waitingJobs() {
    return waiting.size();
  }

  synchronized long heldByJobs() {
    return held(claim -> true);
  }

  private synchronized void enter(Claim claim) {
    claim.arrival = arrivals++;
    waiting.add(claim);
    admit();
  }

  private synchronized void leave(Claim claim) {
    waiting.remove(claim);
    running.remove(claim);
    admit();
  }

  private static void await(Claim claim, Workers workers, Consumer<Boolean> onWait) {
    try {
      // A moment's wait, as for the run that this one replaces, is not worth a word.
      if (claim.granted.await(CANCEL_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        return;
      }
      onWait.accept(true);
      do {
        workers.checkCancelled();
      } while (!claim.granted.await(CANCEL_POLL_MILLIS, TimeUnit.MILLISECONDS));
      onWait.accept(false);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private void admit() {
    long capacity = memory - heldByTabs;
    Claim first = null;
    for (Claim claim : List.copyOf(waiting)) {
      // A job beyond what the gate could ever give runs as the only large one.
      claim.bytes = Math.min(claim.need, (long) (ALL_LARGE_JOBS * capacity));
      claim.large = claim.bytes > SMALL_JOB * capacity;
      if (exceedsShare(claim, capacity)) {
        continue;
      }
      if (fits(claim, capacity, other -> true, null) && mayPass(claim, first, capacity)) {
        grant(claim);
      } else if (first == null) {
        first = claim;
      }
    }
  }

  /** Small jobs are counted apart, so that a visitor's study does not hold up their sliders. */
  private boolean exceedsShare(Claim claim, long capacity) {
    long own = held(other -> other.visitor == claim.visitor && (claim.large || !other.large));
    return own > 0 && own + claim.bytes > (claim.large ? ONE_VISITOR : 2 * SMALL_JOB) * capacity;
  }

  private boolean mayPass(Claim claim, @Nullable Claim first, long capacity) {
    return first == null || fits(claim, capacity, other -> other.arrival > first.arrival, first);
  }

  /** Whether there is room for the claim beside some running jobs, and perhaps a waiting one. */
  private boolean fits(Claim claim, long capacity, Predicate<Claim> beside, @Nullable Claim also) {
    long all = claim.bytes + held(beside) + (also == null ? 0 : also.bytes);
    long large =
        claim.bytes
            + held(beside.and(other -> other.large))
            + (also != null && also.large ? also.bytes : 0);
    return all <= capacity && (!claim.large || large <= ALL_LARGE_JOBS * capacity);
  }

  private void grant(Claim claim) {
    waiting.remove(claim);
    running.add(claim);
    claim.granted.countDown();
  }

  private long held(Predicate<Claim> which) {
    long bytes = 0;
    for (Claim claim : running) {
      bytes += which.test(claim) ? claim.bytes : 0;
    }
    return bytes;
  }
}
