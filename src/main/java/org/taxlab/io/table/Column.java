package org.taxlab.io.table;

import java.util.List;
import org.taxlab.io.table.cells.Grid;

/**
 * A column of a sheet.
 *
 * @param index counted from 0
 * @param header empty if it has none; the lines of a tall header are joined by " / "
 * @param subheader what stands between the header and the numbers, usually a unit
 */
public record Column(int index, String header, String subheader) {
  static final String LINE_BREAK = " / ";

  /** As a spreadsheet shows it: A to Z, then AA. */
  public String letter() {
    return Grid.letter(index);
  }

  String lastLine() {
    return lines().get(lines().size() - 1);
  }

  boolean isOfAYear() {
    return HeaderSearch.isYear(lastLine());
  }

  List<String> lines() {
    return List.of(header.split(LINE_BREAK, -1));
  }
}
