package org.taxlab.jobs;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.PlainRefusal;

/** One job on its way from start to outcome. Whichever ending comes first counts. */
final class Run<T> {

  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final Job<T> job;
  private final RunObserver<T> observer;
  private final FairPool.Share share;
  private final Supplier<Duration> frameSpacing;
  private final Duration silence;
  private final FrameGate gate = new FrameGate(System::nanoTime);
  private final CompletableFuture<Outcome<T>> outcome = new CompletableFuture<>();
  private final long startedAt = System.nanoTime();

  Run(
      Job<T> job,
      RunObserver<T> observer,
      FairPool.Share share,
      Supplier<Duration> frameSpacing,
      Duration silence) {
    this.job = job;
    this.observer = observer;
    this.share = share;
    this.frameSpacing = frameSpacing;
    this.silence = silence;
  }

  /** Does the job on the calling thread, which mostly waits for slices. */
  void execute() {
    try {
      T result = job.compute(share.workers(), this::report);
      end(new Outcome.Done<>(result, Duration.ofNanos(System.nanoTime() - startedAt)));
    } catch (CancellationException e) {
      cancel();
    } catch (InvalidInputException e) {
      end(new Outcome.Failed<>(PlainRefusal.of(e), e));
    } catch (RuntimeException | VirtualMachineError e) {
      LOG.error("A run failed", e);
      fail("Something went wrong on the server during this run. Your settings are kept.");
    }
  }

  void cancel() {
    end(new Outcome.Cancelled<>());
  }

  void fail(String message) {
    end(new Outcome.Failed<>(message));
  }

  boolean hasEnded() {
    return outcome.isDone();
  }

  /** Runs the action before the observer hears of the end, or now if it has. */
  void whenEnded(Consumer<Outcome<T>> action) {
    var unused = outcome.thenAccept(action);
  }

  private void end(Outcome<T> ending) {
    if (outcome.complete(ending)) {
      share.revoke();
      observer.ended(ending);
    }
  }

  private void report(double fraction, Supplier<T> partial) {
    share.reportProgress(fraction);
    if (gate.isUnansweredFor(silence)) {
      fail("Stopped, because this tab lost touch with the server. Run it again.");
    } else if (!hasEnded() && gate.isOpen(frameSpacing.get())) {
      gate.sent(observer.frame(fraction, partial));
    }
  }
}
