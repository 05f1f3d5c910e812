package org.taxlab.ui.workbench;

import org.taxlab.model.Series;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.Plot;

/** The spread of the compliant share and of every group at the density times. */
final class DensityPanel extends ResultPanel {
  private final Chart compliance = new Chart();
  private final GroupCharts groups = new GroupCharts("density-class", this::redraw);

  DensityPanel() {
    add(
        hint(
            "A density shows where the paths are at one time: the higher the curve, the more of"
                + " them. Curves that coincide mean that the spread has settled. Choose the times"
                + " under Simulation."),
        compliance,
        groups);
  }

  @Override
  void draw(Findings findings) {
    compliance.show(plot(findings, findings.compliantShare()));
    groups.show(findings, group -> plot(findings, group));
  }

  private static Plot plot(Findings findings, Series series) {
    return ReferencePlots.densities(findings, series);
  }
}
