package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/**
 * A path from each initial state, and how far each is from an equilibrium as time goes on.
 *
 * @param goal that equilibrium's name
 * @param compliantShare selects it among the flow's equilibria
 */
record StartsExhibit(String goal, double compliantShare) implements Exhibit {

  /** The table follows the paths to ten times the figure's horizon. */
  private static final List<Integer> TIMES = List.of(0, 20, 100, 1000);

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    Scenario first = settings.get(0).scenario();
    Equilibrium rest = equilibrium(first);
    Overlay overlay = Overlay.of(settings, workers);
    List<SamplePath> flows =
        first.audit() == null || first.imitation() == null
            ? List.of()
            : settings.stream()
                .map(s -> Simulation.path(s.scenario().withoutEvents(), 0, workers))
                .toList();
    List<Plot> plots = Groups.ALL.stream().map(group -> plot(overlay, flows, rest, group)).toList();
    String finding =
        "At the start a group is up to %s percentage points from the dotted line; at the end, up to %s."
            .formatted(
                points(worst(overlay, 0, rest)),
                points(worst(overlay, first.run().samples() - 1, rest)));
    return new StopFigure(
        finding,
        List.of(new StopFigure.Panel("Every group, from three starts", 3, plots)),
        List.of(distances(settings, rest, workers)));
  }

  Equilibrium equilibrium(Scenario scenario) {
    Matrix start = scenario.initial();
    double[][] split =
        IntStream.range(0, start.rows())
            .mapToDouble(start::rowSum)
            .mapToObj(share -> new double[] {compliantShare * share, (1 - compliantShare) * share})
            .toArray(double[][]::new);
    return Equilibrium.of(scenario.economy(), Matrix.of(split));
  }

  private Plot plot(Overlay overlay, List<SamplePath> flows, Equilibrium rest, Series group) {
    Plot.Builder plot = overlay.plot(group);
    for (SamplePath flow : flows) {
      plot.dashed(ResultPlots.FLOW, Colour.FLOW, flow.times(), flow.values(group.key()));
    }
    return plot.level(goal, Colour.EQUILIBRIUM, rest.value(group.key())).build();
  }

  private StopFigure.Table distances(List<Setting> settings, Equilibrium rest, Workers workers) {
    int horizon = TIMES.get(TIMES.size() - 1);
    List<List<String>> rows = new ArrayList<>();
    for (Setting setting : settings) {
      Scenario scenario = setting.scenario();
      Scenario longer =
          scenario.withRun(scenario.run().withHorizon(horizon).withSamples(horizon + 1));
      SamplePath path = Simulation.path(longer, 0, workers);
      Stream<String> cells = TIMES.stream().map(time -> points(distance(path, time, rest)));
      rows.add(Stream.concat(Stream.of(setting.label()), cells).toList());
    }
    return new StopFigure.Table(
        "Distance from the dotted line, in percentage points",
        Stream.concat(Stream.of("Path"), TIMES.stream().map(time -> "t = " + display(time)))
            .toList(),
        rows,
        "The largest of the six groups’ distances. The last column follows the same paths ten times further than the charts.");
  }

  private static double worst(Overlay overlay, int sample, Equilibrium rest) {
    return overlay.paths().stream()
        .mapToDouble(path -> distance(path, sample, rest))
        .max()
        .orElseThrow();
  }

  static double distance(SamplePath path, int sample, Equilibrium rest) {
    return Groups.ALL.stream()
        .mapToDouble(group -> Math.abs(path.values(group.key())[sample] - rest.value(group.key())))
        .max()
        .orElseThrow();
  }

  private static String points(double share) {
    return share < 1e-5 ? "below 0.001" : display(100 * share, 2);
  }
}
