package org.taxlab.jobs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/**
 * Computes identical runs once, as when a class opens one link: a finished result comes from
 * memory, and a computation under way is joined. Results are shared, so nobody may change them.
 */
public final class ResultCache {

  private static final Duration KEEP_UNUSED = Duration.ofMinutes(30);
  private static final ThreadFactory THREADS = Dispatcher.daemons("taxlab-shared-run-");

  /** A sketch lasts for one slice and is not counted, so it must be small. */
  private static final long LARGEST_SKETCH = 8 << 20;

  private final FairPool pool;
  private final Budget budget;
  private final MemoryGate memory;
  private final Cache<Object, Object> finished;
  private final Map<Object, UnderWay<?>> underWay = new HashMap<>();

  /** What a job shows before it waits for its memory. */
  private interface Prelude<T> {
    void report(Workers workers, ProgressListener<T> progress);
  }

  private record UnderWay<T>(SharedRun<T> run, MemoryWait memoryWait) {}

  ResultCache(
      FairPool pool, Budget budget, MemoryGate memory, RunLimits limits, MeterRegistry metrics) {
    this.memory = memory;
    this.pool = pool;
    this.budget = budget;
    finished =
        Caffeine.newBuilder()
            .maximumWeight(limits.cacheSize().toBytes())
            .weigher(
                (key, value) -> (int) Math.min(Integer.MAX_VALUE, Footprint.bytesOf(key, value)))
            .expireAfterAccess(KEEP_UNUSED)
            .executor(Runnable::run)
            .recordStats()
            .build();
    CaffeineCacheMetrics.monitor(metrics, finished, "results");
  }

  private record SimulationKey(Scenario scenario) {}

  /**
   * {@link Simulation#run}, refused if beyond the web app's budget. While others queue for their
   * first frames or for memory, it begins with a {@link Simulation#sketch}.
   */
  public Result simulate(Scenario scenario, Workers workers, ProgressListener<Result> progress) {
    Question.of(RunQuestion.TYPE, scenario).prepareWithin(budget);

    Job<Result> job = (shared, report) -> Simulation.run(scenario, shared, report);
    long bytes = Budget.bytes(scenario);
    Prelude<Result> sketch =
        (shared, report) -> {
          if (bytes <= LARGEST_SKETCH && (pool.isCrowded() || memory.waitingJobs() > 0)) {
            Simulation.sketch(scenario, shared, report);
          }
        };
    return get(new SimulationKey(scenario), sketch, bytes, job, workers, progress);
  }

  /** {@link ComparisonResult#run}, without the name and the notes, which change no number. */
  public ComparisonResult compare(
      Comparison comparison, Workers workers, ProgressListener<ComparisonResult> progress) {
    Comparison key = comparison.withName("").withDescription("");
    long bytes = CompareQuestion.of(key).prepareWithin(budget).bytes();

    Job<ComparisonResult> job =
        (shared, report) -> ComparisonResult.run(key, budget, shared, report);
    return get(key, bytes, job, workers, progress);
  }

  /** The result of a job that holds about so many bytes, and so may have to wait for them. */
  public <T> T get(
      Record key, long bytes, Job<T> job, Workers workers, ProgressListener<T> progress) {
    return get(key, (shared, report) -> {}, bytes, job, workers, progress);
  }

  /**
   * A small job's result. Call this from a job, not from one of its slices.
   *
   * @param key a record that holds all the job's inputs; its type must belong to this kind of job
   */
  public <T> T get(Record key, Job<T> job, Workers workers, ProgressListener<T> progress) {
    return get(key, 0, job, workers, progress);
  }

  @SuppressWarnings("unchecked") // A key's type fixes its result's type.
  private <T> T get(
      Record key,
      Prelude<T> prelude,
      long bytes,
      Job<T> job,
      Workers workers,
      ProgressListener<T> progress) {
    Optional<FairPool.Share> own = pool.shareOf(workers);
    if (own.isEmpty()) {
      return job.compute(workers, progress);
    }
    UnderWay<T> shared;
    synchronized (this) {
      T known = (T) finished.getIfPresent(key);
      if (known != null) {
        return known;
      }
      shared = (UnderWay<T>) underWay.get(key);
      if (shared == null || !shared.run().join()) {
        shared = begin(key, prelude, bytes, job, own.get().visitor());
      }
    }
    SharedRun<T> run = shared.run();
    return shared.memoryWait().during(() -> run.follow(own.get(), progress));
  }

  private <T> UnderWay<T> begin(
      Record key, Prelude<T> prelude, long bytes, Job<T> job, FairPool.Visitor payer) {
    SharedRun<T> run = new SharedRun<>(pool.shareFor(payer));
    run.join();
    UnderWay<T> shared = new UnderWay<>(run, new MemoryWait());
    underWay.put(key, shared);
    Job<T> admitted = memory.admitting(payer, bytes, shared.memoryWait()::set, job);
    Job<T> remembering =
        (workers, progress) -> {
          try {
            prelude.report(workers, progress);
            T result = admitted.compute(workers, progress);
            finished.put(key, result);
            return result;
          } finally {
            forget(key, shared);
          }
        };
    THREADS.newThread(() -> run.compute(remembering)).start();
    return shared;
  }

  private synchronized void forget(Record key, UnderWay<?> shared) {
    underWay.remove(key, shared);
  }
}
