package org.taxlab.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taxlab.simulation.ProgressListener;

/**
 * One computation that several runs follow, each on its own thread and at its own pace. It belongs
 * to none of them, and stops only when the last has left.
 */
final class SharedRun<T> {

  private final FairPool.Share share;
  private final FinalSprint sprint;
  private final CompletableFuture<T> result = new CompletableFuture<>();

  // Guarded by this object's monitor.
  private int followers;
  private boolean abandoned;
  private long reports;
  private double fraction;
  private boolean snapshotWanted = true;
  private @Nullable T snapshot;
  private long snapshots;

  SharedRun(FairPool.Share share) {
    this.share = share;
    sprint = new FinalSprint(share);
  }

  /** Does the job on the calling thread. */
  void compute(Job<T> job) {
    try {
      result.complete(job.compute(share.workers(), this::publish));
    } catch (RuntimeException | VirtualMachineError e) {
      result.completeExceptionally(e);
    } finally {
      share.revoke();
      wakeFollowers();
    }
  }

  /** Reserves a place, which {@link #follow} gives up; false if everyone has left already. */
  synchronized boolean join() {
    if (!abandoned) {
      followers++;
    }
    return !abandoned;
  }

  /** Passes progress on until the result is there or the follower's own share is revoked. */
  T follow(FairPool.Share own, ProgressListener<T> progress) {
    Follower follower = new Follower();
    own.whenRevoked(follower::dismiss);
    try {
      while (follower.awaitReport()) {
        progress.report(follower.fractionSeen, follower::unseenSnapshot);
      }
      return finalResult();
    } finally {
      leave();
    }
  }

  private void publish(double fractionDone, Supplier<T> partial) {
    if (sprint.outrunsFrameAt(fractionDone, share.age())) {
      return;
    }
    share.reportProgress(fractionDone);
    T fresh = isSnapshotWanted() ? partial.get() : null;
    synchronized (this) {
      if (fresh != null) {
        snapshot = fresh;
        snapshots++;
        snapshotWanted = false;
      }
      fraction = fractionDone;
      reports++;
      notifyAll();
    }
  }

  private synchronized boolean isSnapshotWanted() {
    return snapshotWanted;
  }

  private synchronized void wakeFollowers() {
    notifyAll();
  }

  private void leave() {
    boolean last;
    synchronized (this) {
      last = --followers == 0;
      abandoned = last;
    }
    if (last) {
      share.revoke();
    }
  }

  private T finalResult() {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private final class Follower {
    private boolean dismissed;
    private long reportsSeen;
    private double fractionSeen;
    private long snapshotsSeen;

    void dismiss() {
      synchronized (SharedRun.this) {
        dismissed = true;
        SharedRun.this.notifyAll();
      }
    }

    /** False once the computation has ended. */
    boolean awaitReport() {
      synchronized (SharedRun.this) {
        boolean going = await(() -> reports > reportsSeen);
        reportsSeen = reports;
        fractionSeen = fraction;
        return going;
      }
    }

    /** Snapshots are costly, so one is made only on demand, and serves all who have not seen it. */
    T unseenSnapshot() {
      synchronized (SharedRun.this) {
        snapshotWanted |= snapshots == snapshotsSeen;
        if (await(() -> snapshots > snapshotsSeen) && snapshot != null) {
          snapshotsSeen = snapshots;
          return snapshot;
        }
      }
      return finalResult();
    }

    private boolean await(BooleanSupplier condition) {
      try {
        while (!dismissed && !result.isDone() && !condition.getAsBoolean()) {
          SharedRun.this.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        dismissed = true;
      }
      if (dismissed) {
        throw new CancellationException();
      }
      return !result.isDone();
    }
  }
}
