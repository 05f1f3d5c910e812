package org.taxlab.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.taxlab.simulation.Workers;

/** Makes large jobs wait for each other, so that a class of them cannot exhaust the heap. */
final class MemoryGate {

  private static final int MEGABYTE = 1 << 20;
  private static final int CANCEL_POLL_MILLIS = 50;

  /** Jobs up to this size never wait; the limit on runs bounds their memory. */
  private static final int SMALL_MEGABYTES = 3;

  private final int capacity;
  private final Semaphore megabytes;

  MemoryGate(long bytes) {
    capacity = Math.toIntExact(bytes / MEGABYTE);
    megabytes = new Semaphore(capacity);
  }

  /** The same job, which first waits until the memory it needs is free. */
  <T> Job<T> admitting(long bytes, Job<T> job) {
    int needed = (int) Math.min(capacity, bytes / MEGABYTE);
    if (needed < SMALL_MEGABYTES) {
      return job;
    }
    return (workers, progress) -> {
      reserve(needed, workers);
      try {
        return job.compute(workers, progress);
      } finally {
        megabytes.release(needed);
      }
    };
  }

  int waitingJobs() {
    return megabytes.getQueueLength();
  }

  private void reserve(int needed, Workers workers) {
    try {
      while (!megabytes.tryAcquire(needed, CANCEL_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        workers.checkCancelled();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
