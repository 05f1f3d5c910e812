package org.taxlab.ui.paper;

import static org.taxlab.io.NumberText.count;
import static org.taxlab.io.NumberText.display;
import static org.taxlab.io.NumberText.percent;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taxlab.model.Series;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Two sets of three settings: first the frequency of events is varied, then their size. */
record VariedExhibit(String frequencyHeading, String sizeHeading) implements Exhibit {

  private static final int SETTINGS_PER_PANEL = 3;

  @Override
  public StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress) {
    List<StopFigure.Panel> panels =
        List.of(
            panel(frequencyHeading, settings.subList(0, SETTINGS_PER_PANEL), workers),
            panel(sizeHeading, settings.subList(SETTINGS_PER_PANEL, settings.size()), workers));
    String paths = count(settings.get(0).scenario().run().paths()) + " paths";
    StopFigure pathsOnly =
        new StopFigure("Averaging " + paths + " for each setting…", panels, List.of());

    List<List<String>> rows = new ArrayList<>();
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    for (Setting setting : settings) {
      progress.report((double) rows.size() / settings.size(), () -> pathsOnly);
      Map<String, Estimate> end = HorizonRun.estimate(setting.scenario(), 0, workers);
      Estimate compliance = of(end, Series.COMPLIANT_SHARE);
      double events = of(end, Series.AUDITS).mean() + of(end, Series.IMITATIONS).mean();
      means.accept(compliance.mean());
      rows.add(
          List.of(
              setting.label(),
              display(events, 3),
              percent(compliance.mean(), 1),
              display(100 * compliance.sd(), 2)));
    }
    StopFigure.Table table =
        new StopFigure.Table(
            "At the end of the run, over " + paths + " each",
            List.of(
                "Setting", "Mean number of jumps", "Mean compliant share", "Spread between paths"),
            rows,
            "The spread is the standard deviation of the compliant share, in percentage points.");
    String finding =
        "Across these settings, the mean compliant share at the end runs from %s to %s."
            .formatted(percent(means.getMin()), percent(means.getMax()));
    return new StopFigure(finding, panels, List.of(table));
  }

  private static StopFigure.Panel panel(String heading, List<Setting> settings, Workers workers) {
    Overlay overlay = Overlay.of(settings, workers);
    return new StopFigure.Panel(
        heading,
        2,
        Groups.POOREST_CLASS.stream().map(group -> overlay.plot(group).build()).toList());
  }

  private static Estimate of(Map<String, Estimate> estimates, String key) {
    return Objects.requireNonNull(estimates.get(key));
  }
}
