package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.io.table.cells.Grid;

/** Joins a header's lines into one name for each column. */
final class HeaderLines {
  private static final int MOST_TITLES = 40;
  private static final Pattern UNFINISHED = Pattern.compile("(?i).*(?:\\b(?:of|per|der|de)|-)");

  private final Grid grid;
  private final List<Integer> lines;

  /** By line and column, with a cell that spans columns repeated in each. */
  private final String[][] cells;

  private HeaderLines(Grid grid, List<Integer> lines, int width) {
    this.grid = grid;
    this.lines = lines;

    this.cells = new String[lines.size()][width];
    for (int line = 0; line < lines.size(); line++) {
      for (int column = 0; column < width; column++) {
        String shown = grid.shown(lines.get(line), column);
        cells[line][column] =
            shown.isEmpty() && continuesLeft(line, column) ? cells[line][column - 1] : shown;
      }
    }
  }

  static Header read(Grid grid, List<Integer> lines) {
    List<Integer> sample = Header.sample(grid, lines.isEmpty() ? 0 : lines.get(lines.size() - 1));
    int[] used =
        Stream.concat(lines.stream(), sample.stream())
            .flatMapToInt(grid::filledColumns)
            .distinct()
            .sorted()
            .toArray();
    List<Integer> worded =
        lines.stream().filter(row -> !HeaderSearch.countsColumns(grid, row)).toList();
    // Numbers under a lone "Decile" name the columns; under a full header they only count them.
    boolean named = worded.stream().anyMatch(row -> grid.filledColumns(row).count() > 2);
    HeaderLines joined =
        new HeaderLines(
            grid, named ? worded : lines, used.length == 0 ? 0 : used[used.length - 1] + 1);
    List<Column> columns = Arrays.stream(used).mapToObj(joined::column).toList();
    return new Header(grid, Places.ROWS, lines, columns, titles(grid, lines));
  }

  static boolean isUnitLine(Grid grid, int row) {
    List<Wording> cells =
        grid.filledColumns(row).limit(30).mapToObj(c -> new Wording(grid.text(row, c))).toList();
    return cells.stream().anyMatch(Wording::isUnit)
        && cells.stream().allMatch(cell -> cell.isUnit() || cell.matches("number|unit|"));
  }

  /** The text above the header, and the words under it: headings of sections, and notes. */
  private static List<String> titles(Grid grid, List<Integer> lines) {
    int first = lines.isEmpty() ? 0 : lines.get(0);
    return grid.filledRowsBelow(0)
        .limit(1000)
        .filter(
            row ->
                row < first
                    || grid.filledColumns(row)
                        .skip(1)
                        .noneMatch(c -> CellNumber.isMissing(grid.text(row, c))))
        .filter(row -> !lines.contains(row))
        .filter(row -> row < first || !grid.hasNumber(row))
        .limit(MOST_TITLES)
        .mapToObj(
            row ->
                grid.filledColumns(row)
                    .mapToObj(c -> grid.text(row, c))
                    .collect(Collectors.joining(", ")))
        .map(text -> Words.shorten(text, 1000))
        .toList();
  }

  private Column column(int index) {
    List<String> names = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (String[] line : cells) {
      String text = Words.shorten(line[index], 300).replaceAll("\\s+", " ");
      if (!text.isEmpty()) {
        (!names.isEmpty() && new Wording(text).isUnit() && !UNFINISHED.matcher(text).matches()
                ? units
                : names)
            .add(text);
      }
    }
    return new Column(index, String.join(Column.LINE_BREAK, names), String.join(" ", units));
  }

  /**
   * Text files keep no merges. There an empty cell belongs to the one on its left, if both have
   * more below them and no line above parts them.
   */
  private boolean continuesLeft(int line, int column) {
    return column > 0
        && !cells[line][column - 1].isEmpty()
        && !UNFINISHED.matcher(cells[line][column - 1]).matches()
        && hasMoreBelow(line, column - 1)
        && hasMoreBelow(line, column)
        && IntStream.range(0, line).allMatch(up -> cells[up][column].equals(cells[up][column - 1]));
  }

  private boolean hasMoreBelow(int line, int column) {
    return lines.stream().skip(line + 1L).anyMatch(row -> !grid.shown(row, column).isEmpty());
  }
}
