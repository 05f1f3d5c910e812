package org.taxlab.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.taxlab.model.Internal;

/**
 * The threads of one computation, and the switch that cancels it. Slices finish in any order but
 * are consumed in a fixed one, which is why no result depends on the number of threads.
 */
public final class Workers implements AutoCloseable {

  private final Executor executor;
  private final int slicesInFlight;
  private final CancelState cancellation;
  private final Runnable release;

  /** A slice may sit in a shared queue for long, so cancelling also wakes whoever waits for one. */
  private static final class CancelState {
    private final Set<FutureTask<?>> awaited = ConcurrentHashMap.newKeySet();
    private volatile boolean requested;
  }

  /** Runs slices on someone else's executor, keeping {@code parallelism} threads supplied. */
  public Workers(Executor executor, int parallelism) {
    this(executor, 2 * atLeastOne(parallelism), new CancelState(), () -> {});
  }

  private Workers(
      Executor executor, int slicesInFlight, CancelState cancellation, Runnable release) {
    this.executor = executor;
    this.slicesInFlight = slicesInFlight;
    this.cancellation = cancellation;
    this.release = release;
  }

  /** Runs slices on the calling thread. */
  public static Workers serial() {
    return new Workers(Runnable::run, 1, new CancelState(), () -> {});
  }

  /** Runs slices on threads of its own, which {@link #close} ends. */
  public static Workers threads(int count) {
    if (atLeastOne(count) == 1) {
      return serial();
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            count,
            task -> {
              Thread thread = new Thread(task, "taxlab-slice");
              thread.setDaemon(true);
              return thread;
            });
    return new Workers(pool, 2 * count, new CancelState(), pool::shutdownNow);
  }

  /** For work inside a slice: stays on the slice's thread, and is cancelled with these workers. */
  public Workers inline() {
    return new Workers(Runnable::run, 1, cancellation, () -> {});
  }

  /**
   * Computes slices 0 to {@code count - 1} and hands each result, in that order, to {@code inOrder}
   * on the calling thread. Only a few results wait at a time.
   *
   * @throws CancellationException after {@link #cancel}, or if the calling thread is interrupted
   */
  public <T> void run(int count, IntFunction<T> slice, Consumer<? super T> inOrder) {
    Deque<FutureTask<T>> pending = new ArrayDeque<>();
    try {
      int started = 0;
      for (int consumed = 0; consumed < count; consumed++) {
        while (started < count && pending.size() < slicesInFlight) {
          pending.add(start(slice, started++));
        }
        T result = await(pending.element());
        pending.remove();
        inOrder.accept(result);
      }
    } finally {
      pending.forEach(abandoned -> abandoned.cancel(false));
    }
  }

  /** Stops the computation, within one integration step. Any thread may call this. */
  public void cancel() {
    cancellation.requested = true;
    cancellation.awaited.forEach(slice -> slice.cancel(false));
  }

  /** Throws {@link CancellationException} if the computation has been cancelled. */
  public void checkCancelled() {
    if (cancellation.requested) {
      throw new CancellationException("The computation was cancelled.");
    }
  }

  /** Whether the computation stands still until this slice, given to its executor, is done. */
  @Internal
  public boolean waitsFor(Runnable slice) {
    return cancellation.awaited.contains(slice);
  }

  @Override
  public void close() {
    release.run();
  }

  private <T> FutureTask<T> start(IntFunction<T> slice, int index) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              checkCancelled();
              return slice.apply(index);
            });
    executor.execute(task);
    return task;
  }

  private <T> T await(FutureTask<T> slice) {
    cancellation.awaited.add(slice);
    try {
      checkCancelled();
      return slice.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      cancel();
      throw new CancellationException("The computation was interrupted.");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failed.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(failed);
    } finally {
      cancellation.awaited.remove(slice);
    }
  }

  private static int atLeastOne(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + ", but it must be at least 1.");
    }
    return threads;
  }
}
