package org.taxlab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.EventObserver;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.RunPlan;

/** Keeps everything about a single path. */
final class PathLog implements EventObserver {
  private final RunPlan plan;
  private final List<Series> series;
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  /** By series, then by the plan's time. */
  private final double[][] values;

  private final List<SamplePath.Event> events = new ArrayList<>();
  private EventKind kind = EventKind.AUDIT;
  private double[] before = {};

  PathLog(RunPlan plan, int seriesCount) {
    this.plan = plan;
    series = LaneSeries.catalogue(plan).subList(0, seriesCount);
    series.forEach(each -> positions.put(each.key(), positions.size()));
    values = new double[seriesCount][plan.times.length];
  }

  PathLog record(int index, Workers workers) {
    PathBlock.simulate(plan, index, 1, this, workers::checkCancelled);
    return this;
  }

  /** By series, then by output time. */
  double[][] valuesOnGrid() {
    int[] grid = plan.indicesOf(plan.scenario.run().times());
    return Arrays.stream(values)
        .map(all -> Arrays.stream(grid).mapToDouble(t -> all[t]).toArray())
        .toArray(double[][]::new);
  }

  SamplePath toSamplePath(int index) {
    double[][] onGrid = valuesOnGrid();
    Map<String, double[]> byKey = new LinkedHashMap<>();
    positions.forEach((key, position) -> byKey.put(key, onGrid[position]));
    return new SamplePath(plan.scenario, index, plan.scenario.run().times(), byKey, events);
  }

  @Override
  public void atTime(int timeIndex, LaneSeries now) {
    for (int s = 0; s < values.length; s++) {
      values[s][timeIndex] = now.values(s)[0];
    }
  }

  @Override
  public void beforeEvent(PathBlock block, int lane) {
    kind = EventKind.dueOn(block.events(lane));
    before = valuesNow(block);
  }

  @Override
  public void afterEvent(PathBlock block, int lane) {
    events.add(
        new SamplePath.Event(
            block.time(lane), kind, plan.scenario.economy(), positions, before, valuesNow(block)));
  }

  private double[] valuesNow(PathBlock block) {
    LaneSeries now = block.series();
    double[] copy = new double[series.size()];
    Arrays.setAll(copy, s -> now.values(s)[0]);
    return copy;
  }
}
