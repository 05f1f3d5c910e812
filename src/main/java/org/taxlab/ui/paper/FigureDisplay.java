package org.taxlab.ui.paper;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.List;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.shell.DataTable;

/** Shows one stop's figure as it fills in, keeping the charts that are already there. */
final class FigureDisplay extends Div {

  private static final int PLACEHOLDERS = 3;

  private record Panel(H3 heading, ChartGrid charts) {}

  private final Paragraph finding = new Paragraph("Computing the figure…");
  private final Div charts = new Div();
  private final Div tables = new Div();
  private final List<Panel> panels = new ArrayList<>();

  FigureDisplay() {
    finding.setId("finding");
    finding.addClassName("headline");
    List.of(this, charts, tables).forEach(part -> part.addClassName("stack"));
    add(finding, charts, tables);
    Panel first = panel(0);
    first.heading().setVisible(false);
    first.charts().reserve(PLACEHOLDERS);
  }

  void show(StopFigure figure) {
    finding.setText(figure.finding());
    for (int i = 0; i < figure.panels().size(); i++) {
      StopFigure.Panel content = figure.panels().get(i);
      Panel panel = panel(i);
      panel.heading().setText(content.heading());
      panel.heading().setVisible(true);
      panel.charts().setMaxColumns(content.columns());
      panel.charts().show(content.plots());
    }
    tables.removeAll();
    figure.tables().forEach(table -> tables.add(card(table)));
  }

  /** Says that the run stopped early. What was drawn stays, and placeholders go. */
  void showUnfinished() {
    finding.setText("This figure is unfinished.");
    Panel first = panel(0);
    if (!first.heading().isVisible()) {
      first.charts().show(List.of());
    }
  }

  private Panel panel(int position) {
    if (position == panels.size()) {
      Panel added = new Panel(new H3(), new ChartGrid());
      panels.add(added);
      charts.add(added.heading(), added.charts());
    }
    return panels.get(position);
  }

  private static Div card(StopFigure.Table content) {
    DataTable table = new DataTable(content.caption(), content.headers());
    content.rows().forEach(table::addRow);
    Paragraph note = new Paragraph(content.note());
    note.addClassName("muted");
    Div card = new Div(table, note);
    card.addClassName("card");
    return card;
  }
}
