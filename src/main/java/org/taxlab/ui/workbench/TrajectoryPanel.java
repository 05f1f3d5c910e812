package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Paragraph;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.shell.Glossary;

/** Any accounts, the compliant share and every group over time. */
final class TrajectoryPanel extends ResultPanel {
  private final ChartGrid accounts = new ChartGrid();
  private final Chart compliance = new Chart();
  private final GroupCharts groups = new GroupCharts("trajectory-class", this::redraw);

  TrajectoryPanel() {
    Paragraph hint =
        hint(
            "Each chart below is one group: the people of one income class who comply, or evade,"
                + " alike. The dashed line is what trade alone would do, with no audits or"
                + " imitation, and the equilibrium x* is where that line comes to rest. ");
    hint.add(Glossary.link("More terms"));
    accounts.setMaxColumns(2);
    accounts.setVisible(false);
    add(accounts, compliance, hint, groups);
  }

  private static Plot plot(Findings findings, Series series) {
    return ReferencePlots.trajectory(findings, series, findings.paths(), findings.restOf(series));
  }

  @Override
  void draw(Findings findings) {
    accounts.setVisible(!findings.leading().isEmpty());
    accounts.show(findings.leading().stream().map(series -> plot(findings, series)).toList());
    compliance.show(plot(findings, findings.compliantShare()));
    groups.show(findings, group -> plot(findings, group));
  }
}
