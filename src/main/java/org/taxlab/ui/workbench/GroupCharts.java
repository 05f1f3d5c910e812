package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.HeatMap;

/** A chart for each group. A large model gets a heat map of all, and charts for one class. */
final class GroupCharts extends Div {
  private static final int MOST_GROUPS_AT_ONCE = 12;
  private static final int GROUPS_EXPECTED = 6;
  private static final int MOST_COLUMNS = 3;

  private final Chart overview = new Chart();
  private final Select<Integer> picker = new Select<>();
  private final ChartGrid grid = new ChartGrid();
  private List<String> classNames = List.of();
  private int picked;

  GroupCharts(String pickerId, Runnable onPick) {
    addClassName("stack");
    picker.setId(pickerId);
    picker.setLabel("Class shown below");
    picker.setItemLabelGenerator(index -> index < classNames.size() ? classNames.get(index) : "");
    picker.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            picked = change.getValue();
            onPick.run();
          }
        });
    overview.onPointClick(
        point -> {
          picked = point.column();
          onPick.run();
        });
    overview.setVisible(false);
    picker.setVisible(false);
    grid.setMaxColumns(2);
    grid.reserve(GROUPS_EXPECTED);
    add(overview, picker, grid);
  }

  static List<String> classNames(Economy economy) {
    return IntStream.range(0, economy.classes()).mapToObj(economy::className).toList();
  }

  void show(Findings findings, Function<Series, ChartSpec> chartOf) {
    Economy economy = findings.economy();
    int sectors = economy.sectors();
    List<Series> groups = Series.all(economy).subList(0, economy.classes() * sectors);
    boolean large = groups.size() > MOST_GROUPS_AT_ONCE;
    overview.setVisible(large);
    picker.setVisible(large);
    if (large) {
      offerClasses(economy);
      overview.show(heatMap(findings));
      groups = groups.subList(picked * sectors, (picked + 1) * sectors);
    }
    grid.setMaxColumns(sectors % 2 == 0 ? 2 : MOST_COLUMNS);
    grid.show(groups.stream().map(chartOf).toList());
  }

  private void offerClasses(Economy economy) {
    List<String> names = classNames(economy);
    if (!names.equals(classNames)) {
      classNames = names;
      picker.setItems(IntStream.range(0, names.size()).boxed().toList());
    }
    picked = Math.max(0, Math.min(picked, names.size() - 1));
    picker.setValue(picked);
  }

  private HeatMap heatMap(Findings findings) {
    Economy economy = findings.economy();
    double[] times = findings.result().times();
    Matrix state = findings.result().meanState(times.length - 1);
    HeatMap.Builder map =
        HeatMap.builder(
                "All groups " + findings.measures().at("t = ", times[times.length - 1]),
                "Mean share of the population in each class and sector. Pick a class for its charts.",
                Axis.percent("Share of population"))
            .columns("Income class", classNames)
            .rows(
                "Sector",
                IntStream.range(0, economy.sectors()).mapToObj(economy::sectorName).toList());
    for (int j = 0; j < state.rows(); j++) {
      for (int a = 0; a < state.columns(); a++) {
        map.cell(j, a, state.get(j, a));
      }
    }
    return map.build();
  }
}
