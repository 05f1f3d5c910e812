package org.taxlab.ui.compare;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.report.Amounts;
import org.taxlab.io.report.ComparisonPlots.View;
import org.taxlab.io.report.Outcomes;
import org.taxlab.model.Series;
import org.taxlab.questions.compare.CompareAnswer;
import org.taxlab.ui.charts.ChartGrid;

/** A tab for each kind of figure, and one for the numbers. Only the open tab is drawn. */
final class ChartTabs extends Div {
  private static final List<View> KINDS = List.of(View.values());
  private static final int USUAL_CHARTS = 6;

  private final Tabs tabs = new Tabs();
  private final SeriesPicker picker = new SeriesPicker(this::draw);
  private final Select<Double> densityTime = new Select<>();
  private final Paragraph help = new Paragraph();
  private final ChartGrid charts = new ChartGrid();
  private final Div tables = new Div();
  private final Div panel = new Div();
  private List<Double> densityTimes = List.of();
  private @Nullable Amounts amounts;
  private @Nullable CompareAnswer answer;

  ChartTabs() {
    KINDS.forEach(kind -> addTab(kind.label()));
    addTab("Numbers");
    tabs.getElement().setAttribute("aria-label", "Results");
    tabs.addSelectedChangeListener(change -> draw());
    densityTime.setLabel("Time");
    densityTime.setItemLabelGenerator(
        time -> amounts == null ? "" : amounts.time(time).replace('\u00a0', ' '));
    densityTime.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            draw();
          }
        });
    help.addClassName("muted");
    charts.setMaxColumns(3);
    tables.addClassNames("stack", "card", "compare-numbers");
    Div choices = new Div(picker, densityTime, help);
    choices.addClassName("compare-choices");
    panel.addClassName("stack");
    panel.getElement().setAttribute("role", "tabpanel");
    panel.add(choices, charts, tables);
    addClassName("stack");
    add(tabs, panel);
  }

  void show(CompareAnswer shown) {
    answer = shown;
    ComparisonResult newest = shown.result();
    picker.offer(newest);
    List<Double> times =
        Arrays.stream(newest.comparison().baseline().run().effectiveDensityTimes())
            .boxed()
            .toList();
    Amounts units = Amounts.of(newest);
    if (!times.equals(densityTimes) || !units.equals(amounts)) {
      amounts = units;
      densityTimes = times;
      densityTime.setItems(times);
      densityTime.setValue(times.get(times.size() - 1));
    }
    draw();
  }

  /** Leaves placeholders, so that the page does not jump when the first frame comes. */
  void clear() {
    answer = null;
    tables.removeAll();
    charts.show(List.of());
    charts.reserve(USUAL_CHARTS);
    draw();
  }

  private void addTab(String label) {
    Tab tab = new Tab(label);
    tab.setId("tab-" + label.toLowerCase(Locale.ROOT));
    tabs.add(tab);
  }

  private void draw() {
    int open = tabs.getSelectedIndex();
    View kind = open < KINDS.size() ? KINDS.get(open) : null;
    panel.getElement().setAttribute("aria-labelledby", tabs.getSelectedTab().getId().orElseThrow());
    help.setText(kind != null ? kind.help() : answer == null ? "" : Outcomes.help(answer.result()));
    picker.setNarrowing(kind != null);
    densityTime.setVisible(kind == View.DENSITIES && densityTimes.size() > 1);
    charts.setVisible(kind != null);
    tables.setVisible(kind == null);
    if (answer == null) {
      return;
    }
    List<Series> chosen = picker.chosen();
    if (kind == null) {
      tables.removeAll();
      answer.outcomes(chosen).forEach(table -> tables.add(Summary.table(table)));
    } else {
      charts.show(answer.plots(kind, chosen, densityTime.getValue()));
    }
  }
}
