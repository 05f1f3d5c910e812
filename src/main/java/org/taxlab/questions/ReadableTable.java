package org.taxlab.questions;

import java.util.List;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.ResultPlots;

/** A table for people, with plain names. The first cell of a row names the row. */
public record ReadableTable(String caption, List<String> headers, List<List<Cell>> rows) {

  /** Whether numbers follow the rows' names, so that the columns line up on the right. */
  public boolean hasNumbers() {
    return rows.stream()
        .flatMap(row -> row.stream().skip(1))
        .anyMatch(cell -> !Double.isNaN(cell.value()));
  }

  /**
   * What a page shows, and the number behind it for a spreadsheet.
   *
   * @param value NaN for text, and for a number that is undefined
   * @param share whether the number is shown as a percentage
   */
  public record Cell(String text, double value, boolean share) {

    public static Cell text(String text) {
      return new Cell(text, Double.NaN, false);
    }

    public static Cell number(double value) {
      return new Cell(NumberText.display(value), value, false);
    }

    public static Cell share(double value) {
      return new Cell(NumberText.percent(value), value, true);
    }

    /** In the scenario's currency where the series is money. */
    public static Cell of(Scenario scenario, Series series, double value) {
      return new Cell(ResultPlots.format(scenario, series, value), value, series.isShare());
    }

    /** A year is text, since a spreadsheet would write 2,031. */
    public static Cell time(Scenario scenario, double time) {
      return scenario.accounts() == null ? number(time) : text(Measures.of(scenario).time(time));
    }

    public static Cell of(Series series, double value) {
      return new Cell(ResultPlots.format(series, value), value, series.isShare());
    }
  }
}
