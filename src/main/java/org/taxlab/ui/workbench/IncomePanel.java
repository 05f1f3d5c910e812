package org.taxlab.ui.workbench;

import java.util.List;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.ChartGrid;

/** Incomes by sector and the Lorenz curve, for the mean over paths at a chosen time. */
final class IncomePanel extends ResultPanel {
  private final TimeScrubber time =
      new TimeScrubber("income-time", TimeScrubber.STEPS, this::redraw);
  private final ChartGrid grid = new ChartGrid();

  IncomePanel() {
    grid.setMaxColumns(2);
    grid.addClassName("workbench-tall");
    add(
        hint("The population at one time, averaged over all paths. Drag to change the time."),
        time,
        grid);
  }

  @Override
  Series inView(Findings findings) {
    return findings.indicator(Series.GINI);
  }

  @Override
  void draw(Findings findings) {
    double[] times = findings.result().times();
    int index = (int) Math.round(time.shareOfHorizon() * (times.length - 1));
    time.showTime(findings.measures(), times[index]);
    grid.show(
        List.of(
            PopulationPlots.incomesBySector(findings, index),
            PopulationPlots.lorenz(findings, index)));
  }
}
