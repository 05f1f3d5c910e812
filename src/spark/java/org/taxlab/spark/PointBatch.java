package org.taxlab.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Experiment.Outcome;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.analysis.PairedExperiment;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Robustness;
import org.taxlab.analysis.Study;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/** One task on an executor: rebuilds the experiment and evaluates some points on one thread. */
final class PointBatch implements FlatMapFunction<Iterator<Point>, Outcome> {
  private static final long serialVersionUID = 1L;

  /** The file format keeps every bit of every number. */
  private final String scenarioJson;

  /** Empty unless the study is of a reform. */
  private final String reformJson;

  private final List<ParameterRange> ranges;
  private final List<String> series;
  private final LongAccumulator done;
  private final CollectionAccumulator<String> executors;

  PointBatch(Study<?> study, LongAccumulator done, CollectionAccumulator<String> executors) {
    Experiment experiment = study.experiment();
    this.reformJson =
        study instanceof Robustness robust ? ScenarioJson.write(robust.paired().reform()) : "";
    this.scenarioJson = ScenarioJson.write(experiment.base());
    this.ranges = experiment.ranges();
    this.series = experiment.series();
    this.done = done;
    this.executors = executors;
  }

  @Override
  public Iterator<Outcome> call(Iterator<Point> points) {
    Experiment experiment = new Experiment(read(scenarioJson), ranges, series);
    BiFunction<Point, Workers, Outcome> evaluation =
        reformJson.isEmpty()
            ? experiment::evaluate
            : new PairedExperiment(experiment, read(reformJson))::evaluate;
    List<Outcome> outcomes = new ArrayList<>();
    points.forEachRemaining(point -> outcomes.add(evaluation.apply(point, Workers.serial())));
    done.add(outcomes.size());
    executors.add(SparkEnv.get().executorId());
    return outcomes.iterator();
  }

  private static Scenario read(String json) {
    return ScenarioJson.fromTree(Json.read(json, Integer.MAX_VALUE));
  }
}
