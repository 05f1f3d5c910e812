package org.taxlab.io.table;

import org.taxlab.io.Words;

/**
 * A column of a sheet.
 *
 * @param index counted from 0
 * @param header empty if it has none
 * @param subheader what stands between the header and the numbers, usually a unit
 */
public record Column(int index, String header, String subheader) {

  /** As a spreadsheet shows it: A to Z, then AA. */
  public String letter() {
    StringBuilder letters = new StringBuilder();
    for (int rest = index; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }

  /** For messages: B ("Income"). */
  String label() {
    return letter() + quotedHeader();
  }

  /** For refusals: Cell B4 ("Income"). */
  String cell(int row) {
    return "Cell " + letter() + row + quotedHeader();
  }

  Wording wording() {
    return new Wording(header + " " + subheader);
  }

  private String quotedHeader() {
    return header.isEmpty() ? "" : " (" + Words.quote(header) + ")";
  }
}
