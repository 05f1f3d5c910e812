package org.taxlab.spark;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.taxlab.analysis.Experiment.Outcome;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.analysis.Study;
import org.taxlab.cli.StudyRunner;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Maps a study's points to outcomes on Spark, which schedules, retries and keeps their order. */
final class SparkRunner implements StudyRunner {
  /** Many more tasks than cores, since points differ in cost and executors may join late. */
  private static final int FEWEST_TASKS = 256;

  private static final int TASKS_PER_CORE = 8;

  @Override
  public <R> R run(Study<R> study, Budget budget, Workers workers, ProgressListener<R> progress) {
    study.check(budget);
    List<Point> points = IntStream.range(0, study.size()).mapToObj(study::point).toList();
    // Kryo, which a cluster may have as its default, cannot rebuild records.
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "Tax Evasion Lab")
            .set("spark.serializer", JavaSerializer.class.getName());
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      LongAccumulator done = spark.sc().longAccumulator("Points done");
      CollectionAccumulator<String> executors = spark.sc().collectionAccumulator();
      int tasks = Math.max(FEWEST_TASKS, TASKS_PER_CORE * spark.defaultParallelism());
      Future<List<Outcome>> job =
          spark
              .parallelize(points, Math.min(tasks, points.size()))
              .mapPartitions(new PointBatch(study, done, executors))
              .collectAsync();
      List<Outcome> outcomes =
          await(
              job,
              () ->
                  progress.report(
                      (double) done.sum() / points.size(), () -> study.result(List.of())));
      System.err.println(
          "Points: "
              + outcomes.size()
              + ". Executors used: "
              + Set.copyOf(executors.value()).size()
              + ".");
      return study.result(outcomes);
    }
  }

  private static <T> T await(Future<T> job, Runnable everySecond) {
    while (true) {
      try {
        return job.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException stillRunning) {
        everySecond.run();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The study was interrupted.");
      } catch (ExecutionException failed) {
        throw new IllegalStateException("Spark could not finish the study.", failed);
      }
    }
  }
}
