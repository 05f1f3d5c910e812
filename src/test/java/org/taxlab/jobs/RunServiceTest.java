package org.taxlab.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.taxlab.analysis.Calibration;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

class RunServiceTest {

  private final AtomicBoolean mayFinish = new AtomicBoolean();
  private final AtomicInteger computations = new AtomicInteger();

  /** Reports ever larger numbers, until it may finish. */
  private final Job<Integer> counting =
      (workers, progress) -> {
        computations.incrementAndGet();
        for (int step = 1; !mayFinish.get(); step++) {
          int count = step;
          LockSupport.parkNanos(1_000_000);
          workers.run(1, index -> count, done -> progress.report(0.5, () -> done));
        }
        return -1;
      };

  @Test
  void streamsNewerFramesAndThenTheResult() {
    onServer(
        server -> {
          Tab<Integer> tab = new Tab<>(server.visitor(), counting);
          eventually(() -> tab.frames.size() >= 3);
          mayFinish.set(true);

          assertThat(tab.result()).isEqualTo(-1);
          assertThat(tab.frames).startsWith(1).isSorted().doesNotHaveDuplicates();
        });
  }

  @Test
  void newerRunReplacesTheOlderInItsSlotOnly() {
    onServer(
        server -> {
          RunService visitor = server.visitor();
          Tab<Integer> first = new Tab<>(visitor, counting);
          Tab<Integer> other = new Tab<>(visitor, counting);
          visitor.start(first, counting, new Tab<>());

          assertThat(first.outcome()).isInstanceOf(Outcome.Cancelled.class);
          assertThat(other.ended).isNotDone();
        });
  }

  @Test
  void endOfASessionFreesItsThreads() {
    onServer(
        server -> {
          RunService visitor = server.visitor();
          Tab<Integer> tab = new Tab<>(visitor, counting);
          eventually(() -> !tab.frames.isEmpty());
          assertThat(server.gauge("taxlab.runs.active")).isOne();

          visitor.cancelAll();
          eventually(
              () -> server.gauge("taxlab.runs.active") + server.gauge("taxlab.pool.busy") == 0);
        });
  }

  @Test
  void refusesRunsBeyondTheLimitsAndAcceptsThemOnceThereIsRoom() {
    onServer(
        server -> {
          RunService greedy = server.visitor();
          Tab<Integer> first = new Tab<>(greedy, counting);
          assertThat(new Tab<>(greedy, counting).failure()).contains("already have 1 runs");
          Tab<Integer> second = new Tab<>(server.visitor(), counting);
          assertThat(new Tab<>(server.visitor(), counting).failure()).contains("server is busy");

          greedy.cancel(first);
          eventually(() -> server.gauge("taxlab.runs.active") == 1);
          assertThat(new Tab<>(greedy, (workers, progress) -> 7).result()).isEqualTo(7);
          assertThat(second.ended).isNotDone();
        },
        "taxlab.runs.per-visitor=1",
        "taxlab.runs.total=2");
  }

  @Test
  void stopsARunAtItsDeadline() {
    onServer(
        server ->
            assertThat(new Tab<>(server.visitor(), counting).failure()).contains("Stopped after"),
        "taxlab.runs.deadline=100ms");
  }

  @Test
  void stopsARunWhoseTabNeverAnswers() {
    onServer(
        server -> {
          Tab<Integer> gone = new Tab<>();
          gone.shown = new CompletableFuture<>();
          server.visitor().start(gone, counting, gone);

          assertThat(gone.failure()).contains("lost touch");
          assertThat(gone.frames).containsExactly(1);
        },
        "taxlab.runs.silence=400ms");
  }

  @Test
  void showsRefusalsButHidesFaults() {
    Job<Integer> refused =
        (workers, progress) -> {
          throw new InvalidInputException("run.paths", "0", "must be at least 1");
        };
    Job<Integer> faulty =
        (workers, progress) -> {
          throw new IllegalStateException("a fault staged by this test");
        };
    onServer(
        server -> {
          assertThat(new Tab<>(server.visitor(), refused).failure())
              .contains("“Paths”", "at least 1");
          assertThat(new Tab<>(server.visitor(), faulty).failure()).doesNotContain("staged");
        });
  }

  private record Key(int number) {}

  @Test
  void identicalRunsAreComputedOnceAndOutliveTheirStarter() {
    onServer(
        server -> {
          Job<Integer> cached = server.cached(new Key(1), counting);
          RunService starter = server.visitor();
          Tab<Integer> first = new Tab<>(starter, cached);
          Tab<Integer> second = new Tab<>(server.visitor(), cached);
          eventually(() -> !first.frames.isEmpty() && !second.frames.isEmpty());

          starter.cancel(first);
          int seen = second.frames.size();
          eventually(() -> second.frames.size() > seen + 1);
          mayFinish.set(true);

          assertThat(second.result()).isEqualTo(-1);
          assertThat(new Tab<>(server.visitor(), cached).result()).isEqualTo(-1);
          assertThat(computations).hasValue(1);
        });
  }

  @Test
  void sharedRunStopsWhenItsLastFollowerLeaves() {
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    Job<Integer> watched =
        (workers, progress) -> {
          try {
            return counting.compute(workers, progress);
          } finally {
            stopped.complete(true);
          }
        };
    onServer(
        server -> {
          RunService visitor = server.visitor();
          Tab<Integer> tab = new Tab<>(visitor, server.cached(new Key(1), watched));
          eventually(() -> !tab.frames.isEmpty());
          visitor.cancel(tab);
          eventually(stopped::isDone);

          mayFinish.set(true);
          assertThat(new Tab<>(visitor, server.cached(new Key(1), watched)).result()).isEqualTo(-1);
        });
  }

  @Test
  void cacheForgetsWhatExceedsItsSize() {
    onServer(
        server -> {
          for (int length : new int[] {100, 100, 20_000, 20_000}) {
            Job<List<double[]>> job =
                (workers, progress) -> {
                  computations.incrementAndGet();
                  return List.of(new double[length]);
                };
            new Tab<>(server.visitor(), server.cached(new Key(length), job)).result();
          }
          assertThat(computations).hasValue(3);
        },
        "taxlab.runs.cache-size=100KB");
  }

  @Test
  void defaultBudgetCoversFittingTheUsAuditsWithAllTheirPaths() {
    Scenario us = BuiltIns.scenarios().get(BuiltIns.scenarios().size() - 1);
    Calibration calibration = new Calibration(true, 0.7, true);
    assertThat(us.name()).startsWith("US");
    assertThat(us.run().paths()).isEqualTo(10_000);
    onServer(
        server -> {
          Budget budget = server.beans().getBean(Budget.class);
          Tab<Calibration.Fit> tab =
              new Tab<>(
                  server.visitor(),
                  (workers, progress) -> calibration.run(us, budget, workers, progress));
          eventually(() -> !tab.frames.isEmpty() || tab.ended.isDone());

          assertThat(tab.frames).as("frames before %s", tab.ended.getNow(null)).isNotEmpty();
        });
  }

  @Test
  void sixLargeScenariosAreComparedOnceTheirMemoryIsFree() {
    Economy economy =
        new Economy(
            IntStream.rangeClosed(1, 25).mapToObj(j -> 10.0 * j).toList(),
            Collections.nCopies(25, 0.2),
            List.of(1.0, 0.75, 0.5, 0.25),
            1);
    double[] row = {0.01, 0.01, 0.01, 0.01};
    Scenario paper = PaperExample.COMBINED;
    Scenario large =
        new Scenario(
            "25 × 4",
            "",
            economy,
            Matrix.of(Collections.nCopies(25, row).toArray(double[][]::new)),
            paper.audit(),
            paper.imitation(),
            List.of(),
            paper.run());
    Scenario quick = large.withRun(large.run().withPaths(2));
    Comparison six = Comparison.of(quick, Collections.nCopies(5, quick));
    onServer(
        server -> {
          server.beans().getBean(Budget.class).check(Collections.nCopies(6, large));
          ResultCache cache = server.beans().getBean(ResultCache.class);
          MemoryGate gate = server.beans().getBean(MemoryGate.class);
          Tab<Integer> hog =
              new Tab<>(
                  server.visitor(),
                  gate.admitting("another", Long.MAX_VALUE, waiting -> {}, counting));
          eventually(() -> !hog.frames.isEmpty());
          Tab<ComparisonResult> tab =
              new Tab<>(
                  server.visitor(), (workers, progress) -> cache.compare(six, workers, progress));
          eventually(() -> !tab.waits.isEmpty() || tab.ended.isDone());
          Tab<ComparisonResult> joining =
              new Tab<>(
                  server.visitor(), (workers, progress) -> cache.compare(six, workers, progress));
          eventually(() -> !joining.waits.isEmpty() || joining.ended.isDone());
          assertThat(server.gauge("taxlab.memory.waiting")).isOne();
          Comparison small = Comparison.of(paper.withRun(paper.run().withPaths(2)), List.of(paper));
          new Tab<ComparisonResult>(
                  server.visitor(), (workers, progress) -> cache.compare(small, workers, progress))
              .result();
          assertThat(tab.ended).isNotDone();
          mayFinish.set(true);

          assertThat(tab.result().reforms()).hasSize(5);
          assertThat(tab.waits).containsExactly(true, false);
        });
  }

  @Test
  void runWithAThousandDensityTimesIsRefused() {
    Scenario paper = PaperExample.COMBINED;
    List<Double> times = IntStream.rangeClosed(1, 1000).mapToObj(i -> i / 10.0).toList();
    Scenario dense = paper.withRun(paper.run().withPaths(2).withDensityTimes(times));

    onServer(server -> assertThat(server.simulate(dense).failure()).contains("density times"));
  }

  @Test
  void simulatesAsTheEngineDoesAloneWithinTheBudget() {
    Scenario example = PaperScenarios.combined();
    Scenario small = example.withRun(example.run().withPaths(600));
    Scenario huge = example.withRun(example.run().withPaths(10_000_000).withHorizon(10_000));
    onServer(
        server -> {
          assertThat(server.simulate(small).result())
              .usingRecursiveComparison()
              .isEqualTo(Simulation.run(small, Workers.serial(), (fraction, partial) -> {}));
          assertThat(server.simulate(huge).failure()).contains("paths");
        });
  }

  @Test
  void whileOthersQueueARunBeginsWithASketchAndEndsTheSame() {
    Scenario example = PaperScenarios.combined();
    Scenario small = example.withRun(example.run().withPaths(600));
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    onServer(
        server -> {
          MemoryGate gate = server.beans().getBean(MemoryGate.class);
          Job<Boolean> blocked =
              (workers, progress) -> {
                workers.run(100, slice -> released.join(), done -> {});
                return true;
              };
          for (String hog : List.of("one", "another")) {
            new Tab<>(
                server.visitor(), gate.admitting(hog, Long.MAX_VALUE, waiting -> {}, blocked));
          }
          gate.setHeldByTabs(Long.MAX_VALUE);
          eventually(
              () ->
                  gate.waitingJobs() == 1
                      && server.beans().getBean(FairPool.class).queuedSlices() > 0);

          Tab<Result> tab = server.simulate(small);
          eventually(() -> !tab.frames.isEmpty() || tab.ended.isDone());
          Result first = tab.frames.get(0);
          released.complete(true);

          assertThat(tab.result())
              .usingRecursiveComparison()
              .isEqualTo(Simulation.run(small, Workers.serial(), (fraction, partial) -> {}));
          Result few =
              Simulation.run(
                  small.withRun(small.run().withPaths(128)),
                  Workers.serial(),
                  (fraction, partial) -> {});
          assertThat(first.paths()).isEqualTo(128);
          assertThat(first.series()).usingRecursiveComparison().isEqualTo(few.series());
        });
  }

  private void onServer(Consumer<Server> test, String... properties) {
    new ApplicationContextRunner()
        .withBean(SimpleMeterRegistry.class)
        .withUserConfiguration(JobsConfiguration.class)
        .withPropertyValues(properties)
        .run(context -> test.accept(new Server(context)));
  }

  private static void eventually(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(60)).until(condition);
  }

  private record Server(ApplicationContext beans) {
    RunService visitor() {
      return new RunService(beans.getBean(Dispatcher.class), beans.getBean(RunLimits.class));
    }

    double gauge(String name) {
      return beans.getBean(MeterRegistry.class).get(name).gauge().value();
    }

    <T> Job<T> cached(Key key, Job<T> job) {
      return (workers, progress) ->
          beans.getBean(ResultCache.class).get(key, job, workers, progress);
    }

    Tab<Result> simulate(Scenario scenario) {
      ResultCache cache = beans.getBean(ResultCache.class);
      return new Tab<>(
          visitor(), (workers, progress) -> cache.simulate(scenario, workers, progress));
    }
  }

  private static final class Tab<T> implements RunObserver<T> {
    final List<T> frames = new CopyOnWriteArrayList<>();
    final List<Boolean> waits = new CopyOnWriteArrayList<>();
    final CompletableFuture<Outcome<T>> ended = new CompletableFuture<>();
    CompletionStage<?> shown = CompletableFuture.completedFuture(true);

    Tab() {}

    Tab(RunService visitor, Job<T> job) {
      visitor.start(this, job, this);
    }

    @Override
    public CompletionStage<?> frame(double fraction, Supplier<T> partial) {
      frames.add(partial.get());
      return shown;
    }

    @Override
    public void waitsForMemory(boolean waiting) {
      waits.add(waiting);
    }

    @Override
    public void ended(Outcome<T> outcome) {
      ended.complete(outcome);
    }

    Outcome<T> outcome() {
      return ended.orTimeout(60, TimeUnit.SECONDS).join();
    }

    T result() {
      return ((Outcome.Done<T>) outcome()).result();
    }

    String failure() {
      return ((Outcome.Failed<T>) outcome()).message();
    }
  }
}
