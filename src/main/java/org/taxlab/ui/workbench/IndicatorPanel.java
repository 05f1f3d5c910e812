package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.ui.charts.ChartGrid;
import org.taxlab.ui.charts.Plot;

/** Every indicator over time, the chosen one first. */
final class IndicatorPanel extends ResultPanel {
  private final Select<Series> picker = new Select<>();
  private final ChartGrid grid = new ChartGrid();
  private final Paragraph accuracy = hint("");
  private List<Series> offered = List.of();
  private @Nullable String chosen;

  IndicatorPanel(Runnable onChosen) {
    picker.setId("indicator");
    picker.setLabel("Indicator to follow");
    picker.setItemLabelGenerator(Series::label);
    picker.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            chosen = change.getValue().key();
            onChosen.run();
          }
        });
    grid.setMaxColumns(3);
    accuracy.setId("accuracy");
    Paragraph hint =
        hint(
            "A curve can rise or fall over time by itself. What a change of yours does is the gap"
                + " between the mean and the reference.");
    add(picker, grid, hint, accuracy);
  }

  @Override
  Series inView(Findings findings) {
    String usual = findings.leading().isEmpty() ? Series.GINI : Series.TAX_PAID;
    return findings.indicator(chosen != null ? chosen : usual);
  }

  @Override
  void draw(Findings findings) {
    List<Series> indicators = findings.indicators();
    if (!indicators.equals(offered)) {
      offered = indicators;
      picker.setItems(indicators);
    }
    Series first = inView(findings);
    picker.setValue(first);
    grid.show(
        indicators.stream()
            .sorted(Comparator.comparing(series -> !series.equals(first)))
            .map(series -> plot(findings, series))
            .toList());
    Result.Conservation drift = findings.result().conservation();
    accuracy.setText(
        "A check on the arithmetic: total population and income must stay constant. Their largest relative errors were %s and %s."
            .formatted(
                NumberText.display(drift.population(), 1), NumberText.display(drift.income(), 1)));
  }

  private static Plot plot(Findings findings, Series series) {
    Plot plot = ReferencePlots.trajectory(findings, series, List.of(), findings.restOf(series));
    return plot.toBuilder().summary(series.help() + " " + plot.summary()).build();
  }
}
