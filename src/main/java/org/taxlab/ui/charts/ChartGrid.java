package org.taxlab.ui.charts;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;

/** Charts in as many columns as fit. Showing other specs reuses the charts that are there. */
public final class ChartGrid extends Composite<Div> {

  private final List<Chart> charts = new ArrayList<>();

  public ChartGrid() {
    addClassName("chart-grid");
  }

  /** Uses at most this many columns, so that a row can stand for a class or a sector. */
  public void setMaxColumns(int columns) {
    getStyle().set("--most-columns", Integer.toString(columns));
  }

  public void show(List<? extends ChartSpec> specs) {
    resize(specs.size());
    for (int i = 0; i < specs.size(); i++) {
      charts.get(i).show(specs.get(i));
    }
  }

  /** Holds room for this many charts until the first specs arrive. */
  public void reserve(int count) {
    if (charts.isEmpty()) {
      resize(count);
    }
  }

  public List<Chart> charts() {
    return List.copyOf(charts);
  }

  private void resize(int count) {
    while (charts.size() > count) {
      getContent().remove(charts.remove(charts.size() - 1));
    }
    while (charts.size() < count) {
      Chart chart = new Chart();
      charts.add(chart);
      getContent().add(chart);
    }
  }
}
