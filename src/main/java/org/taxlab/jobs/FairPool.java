package org.taxlab.jobs;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.taxlab.simulation.Workers;

/**
 * The threads that do all heavy work, shared out slice by slice.
 *
 * <p>A free thread first helps a fresh run to its first frame, since somebody is waiting for that
 * picture. Otherwise it serves the visitor who has had the least time, whose runs take turns. A run
 * that is nearly done keeps its turn to the end, or on a crowded server no run would ever end. Long
 * runs are owed a tenth of the time, or a crowd of short ones would all but stop them.
 *
 * <p>A slice cannot be interrupted, so there are twice as many threads as one visitor may hold:
 * however long that visitor's slices are, the next visitor's start soon. The spare threads serve
 * only first frames and those stuck behind long slices, and otherwise leave the cores to requests.
 */
final class FairPool implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(FairPool.class);

  /** Slices are charged their processor time, which a pause or a crowded machine does not swell. */
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** A run that needs more than this for its first frame is no slider, and waits its turn. */
  private static final long HEAD_START_NANOS = 100_000_000;

  /** A run this close to its end, by its own pace so far, is finished in one go. */
  private static final long HOME_STRETCH_NANOS = 500_000_000;

  /** For each part of the time that is owed to long runs, the others have had this many. */
  private static final int PARTS_FOR_SHORT_RUNS = 9;

  private static final long LEAST_DEBT_NANOS = 5_000_000;

  /** A slice older than this no longer keeps a spare thread from working. */
  private static final long LONG_SLICE_MILLIS = 50;

  private final Comparator<Share> mostDeserving =
      Comparator.<Share>comparingLong(share -> share.isUrgent() ? share.openedAt : Long.MAX_VALUE)
          .thenComparing(share -> !share.isOwedTime())
          .thenComparingLong(Share::placeOnHomeStretch)
          .thenComparingLong(share -> share.visitor.nanosServed)
          .thenComparingLong(share -> share.lastTurn);

  private final int threadsPerVisitor;
  private final Map<Workers, Share> shares = new ConcurrentHashMap<>();

  // These, and the mutable fields of Visitor and Share, are guarded by this pool's monitor.
  private final List<Share> waiting = new ArrayList<>();
  private final List<Turn> running = new ArrayList<>();
  private long nanosOwedToLongRuns;
  private long leastServed;
  private long turns;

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

    Duration age() {
      return Duration.ofNanos(System.nanoTime() - openedAt);
    }

    boolean hasPoolToItself() {
      synchronized (FairPool.this) {
        return waiting.stream().allMatch(this::equals);
      }
    }

    boolean isOnHomeStretch() {
      synchronized (FairPool.this) {
        return placeOnHomeStretch() != Long.MAX_VALUE;
      }
    }

    private boolean hasHeadStart() {
      return Double.isNaN(fractionDone) && nanosServed < HEAD_START_NANOS;
    }

    /** While a run is busy with a finished slice, that one may be all that its frame needs. */
    private boolean isUrgent() {
      return hasHeadStart()
          && threadsHeld == 0
          && (lastTurn == 0 || workers.waitsFor(slices.element()));
    }

    private boolean isNearItsEnd() {
      return (double) nanosServed * (1 - fractionDone) / fractionDone < HOME_STRETCH_NANOS;
    }

    private boolean isOwedTime() {
      return nanosOwedToLongRuns >= LEAST_DEBT_NANOS && !hasHeadStart() && !isNearItsEnd();
    }

    /** Happens once at most, so that a wrong forecast buys little. */
    private void enterHomeStretchIfNear() {
      if (homeStretchTurn == Long.MAX_VALUE && isNearItsEnd()) {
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
        if (waiting.isEmpty() || running.size() < threadsPerVisitor || lastTurn == 0) {
          FairPool.this.notifyAll();
        }
        if (slices.isEmpty()) {
          // Idle time earns no credit, or a returning visitor could shut the others out.
          visitor.nanosServed = Math.max(visitor.nanosServed, leastServed);
          waiting.add(this);
        }
        slices.add(slice);
      }
    }
  }

  private record Turn(Share share, Runnable slice, boolean owed, long begunAt) {
    boolean isLong() {
      return System.nanoTime() - begunAt > TimeUnit.MILLISECONDS.toNanos(LONG_SLICE_MILLIS);
    }
  }

  Share shareFor(Visitor visitor) {
    Share share = new Share(visitor);
    shares.put(share.workers, share);
    return share;
  }

  /** The share behind these workers; empty if it was revoked or they are not this pool's. */
  Optional<Share> shareOf(Workers workers) {
    return Optional.ofNullable(shares.get(workers));
  }

  /** Whether a run for each core is waiting for its first frame. */
  synchronized boolean isCrowded() {
    return waiting.stream().filter(Share::isUrgent).count() >= threadsPerVisitor;
  }

  synchronized int queuedSlices() {
    return waiting.stream().mapToInt(share -> share.slices.size()).sum();
  }

  synchronized int busyThreads() {
    return running.size();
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
      settle(turn, THREADS.getCurrentThreadCpuTime() - start);
    }
  }

  /** Waits for the next slice to run; empty once the pool is closed and drained. */
  private synchronized Optional<Turn> take() throws InterruptedException {
    while (true) {
      boolean coresAreBusy =
          running.stream().filter(turn -> !turn.isLong()).count() >= threadsPerVisitor;
      Optional<Share> next =
          waiting.stream()
              .filter(
                  share ->
                      share.visitor.threadsHeld < threadsPerVisitor
                          && (!coresAreBusy || share.isUrgent()))
              .min(mostDeserving);
      if (next.isPresent()) {
        return Optional.of(beginTurn(next.get()));
      }
      if (closed) {
        return Optional.empty();
      }
      wait(waiting.isEmpty() ? 0 : LONG_SLICE_MILLIS);
    }
  }

  private Turn beginTurn(Share share) {
    boolean owed = share.isOwedTime();
    if (!share.isUrgent() && !owed && share.placeOnHomeStretch() == Long.MAX_VALUE) {
      leastServed = Math.max(leastServed, share.visitor.nanosServed);
    }
    share.threadsHeld++;
    share.lastTurn = ++turns;
    share.enterHomeStretchIfNear();
    share.visitor.threadsHeld++;

    Runnable slice = share.slices.remove();
    if (share.slices.isEmpty()) {
      waiting.remove(share);
    }
    Turn turn = new Turn(share, slice, owed, System.nanoTime());
    running.add(turn);
    return turn;
  }

  private synchronized void settle(Turn turn, long nanos) {
    if (turn.owed()) {
      nanosOwedToLongRuns -= nanos;
    } else if (nanosOwedToLongRuns < 2 * LEAST_DEBT_NANOS) {
      nanosOwedToLongRuns += Math.min(nanos / PARTS_FOR_SHORT_RUNS, HEAD_START_NANOS);
    }
    Share share = turn.share();
    share.nanosServed += nanos;
    share.threadsHeld--;
    share.visitor.nanosServed += nanos;
    share.visitor.threadsHeld--;
    running.remove(turn);
  }
}
