package org.taxlab.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Experiment.Outcome;
import org.taxlab.analysis.Experiment.Point;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/** One task on an executor: rebuilds the experiment and evaluates some points on one thread. */
final class PointBatch implements FlatMapFunction<Iterator<Point>, Outcome> {
  private static final long serialVersionUID = 1L;

  /** The file format keeps every bit of every number. */
  private final String scenarioJson;

  private final List<ParameterRange> ranges;
  private final List<String> series;
  private final LongAccumulator done;
  private final CollectionAccumulator<String> executors;

  PointBatch(Experiment experiment, LongAccumulator done, CollectionAccumulator<String> executors) {
    this.scenarioJson = ScenarioJson.write(experiment.base());
    this.ranges = experiment.ranges();
    this.series = experiment.series();
    this.done = done;
    this.executors = executors;
  }

  @Override
  public Iterator<Outcome> call(Iterator<Point> points) {
    Scenario scenario = ScenarioJson.fromTree(Json.read(scenarioJson, Integer.MAX_VALUE));
    Experiment experiment = new Experiment(scenario, ranges, series);
    List<Outcome> outcomes = new ArrayList<>();
    points.forEachRemaining(point -> outcomes.add(experiment.evaluate(point, Workers.serial())));
    done.add(outcomes.size());
    executors.add(SparkEnv.get().executorId());
    return outcomes.iterator();
  }
}
