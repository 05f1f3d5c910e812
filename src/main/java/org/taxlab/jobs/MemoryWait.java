package org.taxlab.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Whether a job waits for its memory, for all the runs that follow it to say so. */
final class MemoryWait {
  /** Jobs hand their progress listener on in wrappers, so a run is known by its thread. */
  private static final ThreadLocal<Consumer<Boolean>> RUN = new ThreadLocal<>();

  private final List<Consumer<Boolean>> listeners = new ArrayList<>();
  private boolean waiting;

  /** The same job, which tells the listener when any part of it begins and ceases to wait. */
  static <T> Job<T> heardBy(Consumer<Boolean> listener, Job<T> job) {
    return (workers, progress) -> {
      RUN.set(listener);
      try {
        return job.compute(workers, progress);
      } finally {
        RUN.remove();
      }
    };
  }

  /** Keeps the run on this thread informed for as long as it is {@code following}. */
  <T> T during(Supplier<T> following) {
    Consumer<Boolean> listener = RUN.get();
    if (listener == null) {
      return following.get();
    }
    synchronized (this) {
      listeners.add(listener);
      if (waiting) {
        listener.accept(true);
      }
    }
    try {
      return following.get();
    } finally {
      synchronized (this) {
        listeners.remove(listener);
      }
    }
  }

  synchronized void set(boolean nowWaiting) {
    waiting = nowWaiting;
    List.copyOf(listeners).forEach(listener -> listener.accept(nowWaiting));
  }
}
