package org.taxlab.jobs;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.taxlab.simulation.Workers;

/**
 * The threads that do all heavy work, shared out slice by slice.
 *
 * <p>A free thread first helps a fresh run to its first frame, since somebody is waiting for that
 * picture. Otherwise it serves the visitor who has had the least time, whose runs take turns. A run
 * that is nearly done keeps its turn to the end, or on a crowded server no run would ever end. A
 * slice cannot be interrupted, so there are twice as many threads as one visitor may hold: however
 * long that visitor's slices are, the next visitor's start at once.
 */
final class FairPool implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(FairPool.class);

  /** Slices are charged their processor time, which a pause or a crowded machine does not swell. */
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** A run that needs more than this for its first frame is no slider, and waits its turn. */
  private static final long HEAD_START_NANOS = 100_000_000;

  /** A run this close to its end, by its own pace so far, is finished in one go. */
  private static final long HOME_STRETCH_NANOS = 500_000_000;

  private static final Comparator<Share> MOST_DESERVING =
      Comparator.<Share>comparingLong(share -> share.isUrgent() ? share.openedAt : Long.MAX_VALUE)
          .thenComparingLong(Share::placeOnHomeStretch)
          .thenComparingLong(share -> share.visitor.nanosServed)
          .thenComparingLong(share -> share.lastTurn);

  private final int threadsPerVisitor;
  private final Map<Workers, Share> shares = new ConcurrentHashMap<>();

  // These, and the mutable fields of Visitor and Share, are guarded by this pool's monitor.
  private final List<Share> waiting = new ArrayList<>();
  private long leastServed;
  private long turns;
  private int busyThreads;
  private boolean closed;

  FairPool(int threadsPerVisitor) {
    this.threadsPerVisitor = threadsPerVisitor;
    for (int i = 1; i <= 2 * threadsPerVisitor; i++) {
      Thread thread = new Thread(this::work, "taxlab-worker-" + i);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** One visitor's account with the pool. */
  static final class Visitor {
    private long nanosServed;
    private int threadsHeld;
  }

  /** One run's access to the pool. */
  final class Share {
    private final Visitor visitor;
    private final Workers workers = new Workers(this::submit, threadsPerVisitor);
    private final CompletableFuture<Boolean> revoked = new CompletableFuture<>();
    private final Deque<Runnable> slices = new ArrayDeque<>();
    private final long openedAt = System.nanoTime();
    private volatile double fractionDone = Double.NaN;
    private long nanosServed;
    private int threadsHeld;
    private long lastTurn;
    private long homeStretchTurn = Long.MAX_VALUE;
    private long nanosBeforeHomeStretch;

    private Share(Visitor visitor) {
      this.visitor = visitor;
    }

    Visitor visitor() {
      return visitor;
    }

    Workers workers() {
      return workers;
    }

    /** The first report ends the head start. */
    void reportProgress(double fraction) {
      fractionDone = fraction;
    }

    private boolean isUrgent() {
      return Double.isNaN(fractionDone) && threadsHeld == 0 && nanosServed < HEAD_START_NANOS;
    }

    /** Happens once at most, so that a wrong forecast buys little. */
    private void enterHomeStretchIfNear() {
      double nanosLeft = (double) nanosServed * (1 - fractionDone) / fractionDone;
      if (homeStretchTurn == Long.MAX_VALUE && nanosLeft < HOME_STRETCH_NANOS) {
        homeStretchTurn = lastTurn;
        nanosBeforeHomeStretch = nanosServed;
      }
    }

    private long placeOnHomeStretch() {
      boolean overdue = nanosServed - nanosBeforeHomeStretch > 2 * HOME_STRETCH_NANOS;
      return overdue ? Long.MAX_VALUE : homeStretchTurn;
    }

    /** Cancels the workers, and drops the slices that have not begun. */
    void revoke() {
      shares.remove(workers);
      workers.cancel();
      synchronized (FairPool.this) {
        slices.clear();
        waiting.remove(this);
      }
      revoked.complete(true);
    }

    /** Runs the action when this share is revoked, or now if it has been. */
    void whenRevoked(Runnable action) {
      var unused = revoked.thenRun(action);
    }

    private void submit(Runnable slice) {
      synchronized (FairPool.this) {
        if (!shares.containsKey(workers)) {
          return;
        }
        if (slices.isEmpty()) {
          // Idle time earns no credit, or a returning visitor could shut the others out.
          visitor.nanosServed = Math.max(visitor.nanosServed, leastServed);
          waiting.add(this);
        }
        slices.add(slice);
        FairPool.this.notifyAll();
      }
    }
  }

  private record Turn(Share share, Runnable slice) {}

  Share shareFor(Visitor visitor) {
    Share share = new Share(visitor);
    shares.put(share.workers, share);
    return share;
  }

  /** The share behind these workers; empty if it was revoked or they are not this pool's. */
  Optional<Share> shareOf(Workers workers) {
    return Optional.ofNullable(shares.get(workers));
  }

  synchronized int queuedSlices() {
    return waiting.stream().mapToInt(share -> share.slices.size()).sum();
  }

  synchronized int busyThreads() {
    return busyThreads;
  }

  @Override
  public void close() {
    shares.values().forEach(Share::revoke);
    synchronized (this) {
      closed = true;
      notifyAll();
    }
  }

  private void work() {
    try {
      for (Optional<Turn> turn = take(); turn.isPresent(); turn = take()) {
        serve(turn.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(Turn turn) {
    long start = THREADS.getCurrentThreadCpuTime();
    try {
      turn.slice().run();
    } catch (RuntimeException | VirtualMachineError e) {
      LOG.error("A slice of work failed", e);
    } finally {
      settle(turn.share(), THREADS.getCurrentThreadCpuTime() - start);
    }
  }

  /** Waits for the next slice to run; empty once the pool is closed and drained. */
  private synchronized Optional<Turn> take() throws InterruptedException {
    while (true) {
      Optional<Share> next =
          waiting.stream()
              .filter(share -> share.visitor.threadsHeld < threadsPerVisitor)
              .min(MOST_DESERVING);
      if (next.isPresent()) {
        return Optional.of(beginTurn(next.get()));
      }
      if (closed) {
        return Optional.empty();
      }
      wait();
    }
  }

  private Turn beginTurn(Share share) {
    if (!share.isUrgent() && share.placeOnHomeStretch() == Long.MAX_VALUE) {
      leastServed = Math.max(leastServed, share.visitor.nanosServed);
    }
    share.threadsHeld++;
    share.lastTurn = ++turns;
    share.enterHomeStretchIfNear();
    share.visitor.threadsHeld++;
    busyThreads++;
    Runnable slice = share.slices.remove();
    if (share.slices.isEmpty()) {
      waiting.remove(share);
    }
    return new Turn(share, slice);
  }

  private synchronized void settle(Share share, long nanos) {
    share.nanosServed += nanos;
    share.threadsHeld--;
    share.visitor.nanosServed += nanos;
    share.visitor.threadsHeld--;
    busyThreads--;
    notifyAll();
  }
}
