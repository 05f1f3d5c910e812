package org.taxlab.ui.paper;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.model.Series;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** The first path of each of several settings, to be drawn in one chart. */
record Overlay(List<Setting> settings, List<SamplePath> paths) {

  static Overlay of(List<Setting> settings, Workers workers) {
    return new Overlay(
        settings, settings.stream().map(s -> Simulation.path(s.scenario(), 0, workers)).toList());
  }

  Plot.Builder plot(Series group) {
    Plot.Builder plot = ResultPlots.overTime(group, "");
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      SamplePath path = paths.get(i);
      double[] values = path.values(group.key());
      ends.add(ResultPlots.format(group, values[values.length - 1]));
      if (path.scenario().hasEvents()) {
        ResultPlots.addPath(plot, settings.get(i).label(), Colour.variant(i), path, group);
      } else {
        plot.line(settings.get(i).label(), Colour.variant(i), path.times(), values);
      }
    }
    return plot.summary("In the legend’s order, they end at " + String.join(", ", ends) + ".");
  }
}
