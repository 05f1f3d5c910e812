package org.taxlab.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.simulation.kernel.EventObserver;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.RunPlan;

/** Keeps everything about a few consecutive paths, which run side by side. */
final class PathLog implements EventObserver {
  private final RunPlan plan;
  private final int first;
  private final Map<String, Integer> positions = new LinkedHashMap<>();

  /** By path, series and the plan's time. */
  private final double[][][] values;

  private final List<List<SamplePath.Event>> events = new ArrayList<>();

  // By path, just before its latest event.
  private final EventKind[] kinds;
  private final double[][] before;

  private PathLog(RunPlan plan, int seriesCount, int first, int count) {
    this.plan = plan;
    this.first = first;
    LaneSeries.catalogue(plan)
        .subList(0, seriesCount)
        .forEach(each -> positions.put(each.key(), positions.size()));
    values = new double[count][seriesCount][plan.times.length];
    kinds = new EventKind[count];
    before = new double[count][];
    for (int path = 0; path < count; path++) {
      events.add(new ArrayList<>());
    }
  }

  static PathLog of(RunPlan plan, int seriesCount, int first, int count, Workers workers) {
    PathLog log = new PathLog(plan, seriesCount, first, count);
    PathBlock.simulate(plan, first, count, log, workers::checkCancelled);
    return log;
  }

  /** By series, then by output time, for a path counted from the first. */
  double[][] valuesOnGrid(int path) {
    int[] grid = plan.indicesOf(plan.scenario.run().times());
    double[][] onGrid = new double[positions.size()][grid.length];
    for (int s = 0; s < onGrid.length; s++) {
      for (int i = 0; i < grid.length; i++) {
        onGrid[s][i] = values[path][s][grid[i]];
      }
    }
    return onGrid;
  }

  SamplePath toSamplePath(int path) {
    double[][] onGrid = valuesOnGrid(path);
    Map<String, double[]> byKey = new LinkedHashMap<>();
    positions.forEach((key, position) -> byKey.put(key, onGrid[position]));
    return new SamplePath(
        plan.scenario, first + path, plan.scenario.run().times(), byKey, events.get(path));
  }

  @Override
  public void atTime(int timeIndex, LaneSeries now) {
    for (int lane = 0; lane < now.lanes(); lane++) {
      double[][] ofPath = values[now.path(lane)];
      for (int s = 0; s < ofPath.length; s++) {
        ofPath[s][timeIndex] = now.values(s)[lane];
      }
    }
  }

  @Override
  public void beforeEvent(PathBlock block, int lane) {
    kinds[block.path(lane)] = EventKind.dueOn(block.events(lane));
    before[block.path(lane)] = valuesNow(block, lane);
  }

  @Override
  public void afterEvent(PathBlock block, int lane) {
    int path = block.path(lane);
    events
        .get(path)
        .add(
            new SamplePath.Event(
                block.time(lane),
                kinds[path],
                plan.scenario.economy(),
                positions,
                before[path],
                valuesNow(block, lane)));
  }

  private double[] valuesNow(PathBlock block, int lane) {
    LaneSeries now = block.series();
    double[] copy = new double[positions.size()];
    Arrays.setAll(copy, s -> now.values(s)[lane]);
    return copy;
  }
}
