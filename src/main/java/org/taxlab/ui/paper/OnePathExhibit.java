package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.count;
import static org.taxlab.io.NumberText.display;
import static org.taxlab.io.NumberText.percent;

import java.util.List;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** One path, as in the paper, and beneath it the whole ensemble, to show how typical it is. */
record OnePathExhibit(List<Series> groups) implements Exhibit {

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    Scenario scenario = settings.get(0).scenario();
    SamplePath path = Simulation.path(scenario, 0, workers);
    ProgressListener<Result> streaming =
        (fraction, partial) -> progress.report(fraction, () -> figure(path, partial.get()));
    return figure(path, Simulation.run(scenario, workers, streaming));
  }

  private StopFigure figure(SamplePath path, Result result) {
    Result.Summary compliance = result.summary(Series.COMPLIANT_SHARE);
    int end = result.times().length - 1;
    String finding =
        "This path ends with %s of people compliant, after %s jumps. The mean over %s paths is %s."
            .formatted(
                percent(path.values(Series.COMPLIANT_SHARE)[end]),
                count(path.events().size()),
                count(result.paths()),
                percent(compliance.mean()[end]));
    List<Plot> onePath = groups.stream().map(group -> plot(path, result, group)).toList();
    Plot allPaths =
        ResultPlots.trajectory(result, Groups.COMPLIANT_SHARE, List.of(path), Double.NaN);
    return new StopFigure(
        finding,
        List.of(
            new StopFigure.Panel("One path", 3, onePath),
            new StopFigure.Panel("The same path among all the others", 1, List.of(allPaths))),
        List.of(halves(result)));
  }

  /** With both kinds of event a path stays near the flow, which is then worth drawing. */
  private static Plot plot(SamplePath path, Result result, Series group) {
    Plot plot = ResultPlots.path(path, group);
    if (path.scenario().audit() == null || path.scenario().imitation() == null) {
      return plot;
    }
    double[] flow = result.summary(group.key()).deterministic();
    return plot.toBuilder().dashed(ResultPlots.FLOW, Colour.FLOW, result.times(), flow).build();
  }

  private static StopFigure.Table halves(Result result) {
    int end = result.times().length - 1;
    return new StopFigure.Table(
        "Means over " + count(result.paths()) + " paths",
        List.of("Time", "Audits", "Imitations", "Compliant share at its end"),
        List.of(stretch(result, 0, end / 2), stretch(result, end / 2, end)),
        "Compare the two halves to see whether events become rarer.");
  }

  private static List<String> stretch(Result result, int from, int to) {
    double[] audits = result.summary(Series.AUDITS).mean();
    double[] imitations = result.summary(Series.IMITATIONS).mean();
    return List.of(
        "From t = " + display(result.times()[from]) + " to " + display(result.times()[to]),
        display(audits[to] - audits[from], 3),
        display(imitations[to] - imitations[from], 3),
        percent(result.summary(Series.COMPLIANT_SHARE).mean()[to], 2));
  }
}
