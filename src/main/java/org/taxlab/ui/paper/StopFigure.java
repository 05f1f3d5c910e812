package org.taxlab.ui.paper;

import java.util.List;
import org.taxlab.ui.charts.Plot;

/**
 * What a stop shows once it is computed.
 *
 * @param finding the result in a sentence
 */
record StopFigure(String finding, List<Panel> panels, List<Table> tables) {

  /** Charts under one heading, at most {@code columns} of them side by side. */
  record Panel(String heading, int columns, List<Plot> plots) {}

  /** Numbers, with a note on how to read them. */
  record Table(String caption, List<String> headers, List<List<String>> rows, String note) {}
}
