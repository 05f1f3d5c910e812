package org.taxlab.ui.workbench;

import java.util.List;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Every indicator over time. */
final class IndicatorPanel extends ResultPanel {
  private final ChartGrid grid = new ChartGrid();

  IndicatorPanel() {
    grid.setMaxColumns(3);
    add(grid);
  }

  @Override
  void draw(Findings findings) {
    grid.show(Series.indicators(findings.economy()).stream().map(s -> plot(findings, s)).toList());
  }

  private static Plot plot(Findings findings, Series series) {
    Plot plot =
        ResultPlots.trajectory(findings.result(), series, List.of(), findings.restOf(series));
    return plot.toBuilder().summary(series.help() + " " + plot.summary()).build();
  }
}
