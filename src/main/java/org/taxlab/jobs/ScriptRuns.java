package org.taxlab.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** The runs of all scripts, which together count as one visitor and so cannot starve a class. */
@Internal
public final class ScriptRuns {

  private static final int POLL_MILLIS = 250;

  private final Dispatcher dispatcher;
  private final MemoryGate memory;
  private final FairPool.Visitor visitor = new FairPool.Visitor();

  /** The server has as many runs as it can take. */
  public static final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  ScriptRuns(Dispatcher dispatcher, MemoryGate memory) {
    this.dispatcher = dispatcher;
    this.memory = memory;
  }

  /**
   * Waits for a job that holds about so many bytes, and throws what it throws. Its result stays out
   * of the cache, where a script's many would push out those that a class shares.
   *
   * @param abandoned asked now and then on this thread; true stops the job
   * @throws CancellationException if it was stopped so
   */
  public <T> T run(long bytes, Job<T> job, BooleanSupplier abandoned) {
    Waiter<T> waiter = new Waiter<>(memory.admitting(visitor, bytes, waiting -> {}, job));
    Run<T> run = dispatcher.prepare(visitor, waiter, waiter);
    dispatcher.launch(run);
    try {
      while (!waiter.endsSoon()) {
        if (abandoned.getAsBoolean()) {
          throw new CancellationException();
        }
      }
      return waiter.result();
    } finally {
      run.cancel();
    }
  }

  /** Keeps the job's own exception, which an {@link Outcome} would turn into words. */
  private static final class Waiter<T> implements Job<T>, RunObserver<T> {
    private final Job<T> job;
    private final CompletableFuture<Outcome<T>> outcome = new CompletableFuture<>();
    private volatile boolean started;
    private volatile @Nullable RuntimeException thrown;

    Waiter(Job<T> job) {
      this.job = job;
    }

    @Override
    public T compute(Workers workers, ProgressListener<T> progress) {
      started = true;
      // Nobody waits for a first picture, so the run gives up its head start, and reports no more.
      progress.report(
          0,
          () -> {
            throw new IllegalStateException("A script takes no frames");
          });
      try {
        return job.compute(workers, ProgressListener.none());
      } catch (CancellationException stopped) {
        throw stopped;
      } catch (RuntimeException failure) {
        thrown = failure;
        throw failure;
      } catch (VirtualMachineError failure) {
        thrown = new IllegalStateException(failure);
        throw failure;
      }
    }

    @Override
    public CompletionStage<?> frame(double fraction, Supplier<T> partial) {
      return CompletableFuture.completedFuture(true);
    }

    @Override
    public void ended(Outcome<T> ending) {
      outcome.complete(ending);
    }

    boolean endsSoon() {
      return outcome
          .thenApply(ending -> true)
          .completeOnTimeout(false, POLL_MILLIS, TimeUnit.MILLISECONDS)
          .join();
    }

    T result() {
      Outcome<T> ending = outcome.join();
      if (ending instanceof Outcome.Done<T> done) {
        return done.result();
      }
      RuntimeException failure = thrown;
      if (failure != null) {
        throw failure;
      }
      if (started && ending instanceof Outcome.Failed<T>) {
        throw new InvalidInputException(
            "The run",
            "still going at this server's deadline",
            "must end before it: lower the paths or the horizon, or use the command line");
      }
      throw new BusyException();
    }
  }
}
