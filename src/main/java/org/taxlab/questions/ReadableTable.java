package org.taxlab.questions;

import java.util.List;
import org.taxlab.io.NumberText;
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

    public static Cell of(Series series, double value) {
      return new Cell(ResultPlots.format(series, value), value, series.isShare());
    }
  }
}
