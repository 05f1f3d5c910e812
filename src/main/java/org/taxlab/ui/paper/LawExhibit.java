package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.display;
import static org.taxlab.io.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.ShareCourse;
import org.taxlab.analysis.law.ShareDistribution;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.TimedReforms;

/**
 * Compliance under each setting, solved with no sampling: its mean over time, and where it ends.
 */
final class LawExhibit implements Exhibit {

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    Axis share = Axis.percent("Compliant share").between(0, 1);
    List<ShareCourse> courses =
        settings.stream()
            .map(setting -> new Law(setting.scenario()).course(Budget.COMMAND_LINE, workers))
            .toList();
    List<String> ends = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    Plot.Builder means = Plot.builder("Mean compliance", "", Axis.time(), share);
    Plot.Builder densities =
        Plot.builder(
            "Where the paths end",
            "Two humps mean that some paths have tipped and others have not.",
            share,
            Axis.of("Density").fromZero());
    for (int i = 0; i < settings.size(); i++) {
      Setting setting = settings.get(i);
      ShareCourse course = courses.get(i);
      String end = percent(course.atHorizon().summary().mean(), 0);
      means.line(
          setting.label(),
          Colour.variant(i),
          setting.scenario().run().times(),
          course.summaries().stream().mapToDouble(ShareDistribution.Summary::mean).toArray());
      densities.line(
          setting.label(),
          Colour.variant(i),
          ShareDistribution.shares(),
          course.atHorizon().density());
      ends.add(
          "%s: %s on average, %s at the end."
              .formatted(setting.label(), percent(course.averageShare(), 0), end));
      rows.add(
          List.of(
              setting.label(),
              display(course.audits(), 3),
              percent(course.averageShare(), 1),
              percent(course.atHorizon().summary().mean(), 1)));
    }
    String finding = String.join(" ", ends);
    TimedReforms.draw(
        means.summary("Shading marks the times at which one of the settings audits more."),
        settings.stream().map(Setting::scenario).toList());
    return new StopFigure(
        finding,
        List.of(new StopFigure.Panel("Compliance", 2, List.of(means.build(), densities.build()))),
        List.of(
            new StopFigure.Table(
                "Over the whole run",
                List.of(
                    "Setting",
                    "Mean number of audits",
                    "Average compliance",
                    "Mean compliance at the end"),
                rows,
                "These numbers are solved for, and have no sampling error.")));
  }
}
