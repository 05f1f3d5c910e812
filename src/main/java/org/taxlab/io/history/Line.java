package org.taxlab.io.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.InvalidInputException;

/** A column of a sheet, or a row where time runs across. Its cells count from 0. */
record Line(Grid grid, boolean across, int index) {
  private static final int MOST_ROWS = 2000;

  static List<Line> all(Grid grid, boolean across) {
    int rows = Math.min(MOST_ROWS, grid.rowCount());
    int columns = IntStream.rangeClosed(1, rows).map(grid::width).max().orElse(0);
    return IntStream.range(0, across ? rows : Math.min(Grid.MAX_COLUMNS, columns))
        .mapToObj(index -> new Line(grid, across, index))
        .toList();
  }

  int length() {
    return across ? grid.width(index + 1) : grid.rowCount();
  }

  String text(int cell) {
    return across ? grid.text(index + 1, cell) : grid.text(cell + 1, index);
  }

  /** The words in the cells before this one, nearest first. */
  List<String> wordsBefore(int start) {
    return IntStream.iterate(start - 1, cell -> cell >= 0, cell -> cell - 1)
        .mapToObj(cell -> across ? text(cell) : grid.shown(cell + 1, index))
        .filter(text -> text.codePoints().anyMatch(c -> Character.isLetter(c) || c == '%'))
        .toList();
  }

  /** The words nearest to the cell at which the figures start, and those that qualify them. */
  String heading(int start) {
    List<String> words =
        new ArrayList<>(wordsBefore(start).stream().limit(across ? 3 : 1).toList());
    Collections.reverse(words);
    return String.join(", ", words);
  }

  /** A column's letter or a row's number. */
  String key() {
    return across ? String.valueOf(index + 1) : Grid.letter(index);
  }

  String label(int start) {
    String heading = heading(start);
    return (across ? "row " : "column ")
        + key()
        + (heading.isEmpty() ? "" : ", " + Words.quote(heading));
  }

  boolean isNamed(String name, int start) {
    return Stream.concat(wordsBefore(start).stream().limit(3), Stream.of(heading(start)))
        .anyMatch(name.strip()::equalsIgnoreCase);
  }

  InvalidInputException refusal(int cell, String rule) {
    return new InvalidInputException(
        "Cell " + (across ? Grid.letter(cell) + key() : key() + (cell + 1)),
        text(cell).isEmpty() ? "empty" : Words.quote(text(cell)),
        rule);
  }
}
