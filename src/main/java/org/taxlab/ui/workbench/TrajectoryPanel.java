package org.taxlab.ui.workbench;

import org.taxlab.model.Series;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** The compliant share and every group over time. */
final class TrajectoryPanel extends ResultPanel {
  private final Chart compliance = new Chart();
  private final GroupCharts groups = new GroupCharts("trajectory-class", this::redraw);

  TrajectoryPanel() {
    add(
        compliance,
        hint(
            "Each chart below is one group: an income class within a sector. A path is one random"
                + " history. The flow (ODE) is what trade alone does, and x* is where it comes to rest."),
        groups);
  }

  private static Plot plot(Findings findings, Series series) {
    return ResultPlots.trajectory(
        findings.result(), series, findings.paths(), findings.restOf(series));
  }

  @Override
  void draw(Findings findings) {
    compliance.show(plot(findings, findings.compliantShare()));
    groups.show(findings, group -> plot(findings, group));
  }
}
