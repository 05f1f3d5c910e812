package org.taxlab.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Starts every visitor's runs, within the server's limits, and enforces their deadlines. */
final class Dispatcher implements AutoCloseable {

  private static final Duration LEAST_FRAME_SPACING = Duration.ofMillis(250);

  private final FairPool pool;
  private final RunLimits limits;
  private final MeterRegistry metrics;
  private final AtomicInteger active = new AtomicInteger();
  private final ExecutorService runThreads = Executors.newCachedThreadPool(daemons("taxlab-run-"));
  private final ScheduledThreadPoolExecutor deadlines =
      new ScheduledThreadPoolExecutor(1, daemons("taxlab-deadlines-"));

  Dispatcher(FairPool pool, RunLimits limits, MeterRegistry metrics) {
    this.pool = pool;
    this.limits = limits;
    this.metrics = metrics;
    deadlines.setRemoveOnCancelPolicy(true);
    Gauge.builder("taxlab.runs.active", active::get).register(metrics);
    Gauge.builder("taxlab.pool.queued", pool::queuedSlices).register(metrics);
    Gauge.builder("taxlab.pool.busy", pool::busyThreads).register(metrics);
  }

  static ThreadFactory daemons(String namePrefix) {
    CustomizableThreadFactory factory = new CustomizableThreadFactory(namePrefix);
    factory.setDaemon(true);
    return factory;
  }

  /** Creates a run without starting it. */
  <T> Run<T> prepare(FairPool.Visitor visitor, Job<T> job, RunObserver<T> observer) {
    Run<T> run =
        new Run<>(job, observer, pool.shareFor(visitor), this::frameSpacing, limits.silence());
    run.whenEnded(this::count);
    return run;
  }

  /** Starts the run, or fails it if the server is full. */
  void launch(Run<?> run) {
    if (active.incrementAndGet() > limits.total()) {
      active.decrementAndGet();
      run.fail("The server is busy with as many runs as it can take. Try again in a moment.");
      return;
    }
    Future<?> deadline =
        deadlines.schedule(
            () -> runThreads.execute(() -> run.fail(deadlineMessage())),
            limits.deadline().toMillis(),
            TimeUnit.MILLISECONDS);
    run.whenEnded(outcome -> deadline.cancel(false));
    runThreads.execute(
        () -> {
          try {
            run.execute();
          } finally {
            active.decrementAndGet();
          }
        });
  }

  /** Frames are made outside the pool, so a crowded server makes fewer for each run. */
  Duration frameSpacing() {
    Duration shared = Duration.ofSeconds(active.get()).dividedBy(limits.framesPerSecond());
    return shared.compareTo(LEAST_FRAME_SPACING) > 0 ? shared : LEAST_FRAME_SPACING;
  }

  @Override
  public void close() {
    deadlines.shutdownNow();
    runThreads.shutdown();
  }

  private void count(Outcome<?> outcome) {
    String name = outcome.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    metrics.counter("taxlab.runs.ended", "outcome", name).increment();
  }

  private String deadlineMessage() {
    return "Stopped after %d seconds, the most this server allows. Lower the number of paths or the horizon, or use the command line."
        .formatted(limits.deadline().toSeconds());
  }
}
