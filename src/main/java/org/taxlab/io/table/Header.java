package org.taxlab.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/** A table with a row for each class: its cells, what its columns are called, and its titles. */
final class Header {
  private static final int SAMPLE_ROWS = 200;

  private final Grid grid;
  private final Places places;
  private final List<Integer> lines;
  private final List<Column> columns;
  private final List<String> titles;
  private final List<Integer> sample;
  private final Map<Column, Heading> headings = new HashMap<>();
  private final Map<Column, Long> numberCounts = new HashMap<>();

  /**
   * @param lines the rows of the grid that the header takes up, if any
   * @param titles the text around the table, which may name its units
   */
  Header(Grid grid, Places places, List<Integer> lines, List<Column> columns, List<String> titles) {
    this.grid = grid;
    this.places = places;
    this.lines = lines;
    this.columns = columns;
    this.titles = titles;
    this.sample = sample(grid, lastLine());
  }

  static List<Integer> sample(Grid grid, int below) {
    return grid.filledRowsBelow(below).limit(SAMPLE_ROWS).filter(grid::hasNumber).boxed().toList();
  }

  Grid grid() {
    return grid;
  }

  Places places() {
    return places;
  }

  List<Integer> lines() {
    return lines;
  }

  int lastLine() {
    return lines.isEmpty() ? 0 : lines.get(lines.size() - 1);
  }

  List<Column> columns() {
    return columns;
  }

  List<String> titles() {
    return titles;
  }

  /** The first text above the header; empty if there is none. */
  String title() {
    boolean above =
        !lines.isEmpty() && grid.filledRowsBelow(0).findFirst().orElse(0) < lines.get(0);
    return above && !titles.isEmpty() ? titles.get(0).replaceAll("\\s+", " ").strip() : "";
  }

  /** The first rows that hold numbers, to judge columns by. */
  List<Integer> sample() {
    return sample;
  }

  Heading heading(Column column) {
    return headings.computeIfAbsent(column, c -> new Heading(c.header(), c.subheader()));
  }

  String name(Column column) {
    return places.name(column);
  }

  String text(int row, Column column) {
    return grid.text(row, column.index());
  }

  Problem problem(int row, Column column, String rule) {
    return new Problem(places.cell(row, column), content(row, column), rule);
  }

  /** What the cell holds, for refusals. */
  String content(int row, Column column) {
    String text = text(row, column);
    return places.lacks(row, column) ? "missing" : text.isEmpty() ? "empty" : Words.quote(text);
  }

  boolean hasNumbers(Column column) {
    return numberCount(column) > 0;
  }

  /** Whether the column says which row this is, rather than measuring something. */
  boolean isLabel(Column column) {
    Heading heading = heading(column);
    if (hasNumbers(column) && heading.is(Heading.Kind.TAX, Heading.Kind.RATE, Heading.Kind.COUNT)) {
      return false;
    }
    long words = sample.stream().filter(row -> grid.isWords(row, column.index())).count();
    return words > numberCount(column)
        || heading.is(Heading.Kind.YEAR, Heading.Kind.CLASS, Heading.Kind.LOWER_BOUND)
        || (heading.is(Heading.Kind.UNKNOWN) && holdsYears(column));
  }

  boolean holdsYears(Column column) {
    return heading(column).is(Heading.Kind.YEAR)
        || sample.stream().allMatch(row -> HeaderSearch.isYear(text(row, column)));
  }

  /** The visible columns with numbers whose headers say that they are of one of these kinds. */
  List<Column> columnsOf(Heading.Kind... kinds) {
    return columns.stream()
        .filter(c -> !grid.isHiddenColumn(c.index()) && hasNumbers(c) && heading(c).is(kinds))
        .toList();
  }

  /** The columns that the text may mean: by header, by letter, or by one line of a tall header. */
  List<Column> find(String text) {
    String wanted = text.strip();
    String words = Wording.plain(wanted);
    List<Predicate<Column>> ways =
        List.of(
            c -> !wanted.isEmpty() && c.header().equalsIgnoreCase(wanted),
            c -> wanted.equalsIgnoreCase(places.shortName(c)),
            c -> wanted.equalsIgnoreCase("column " + c.letter()) && places.layout() == Layout.ROWS,
            c -> !words.isEmpty() && Wording.plain(c.header()).equals(words),
            c ->
                !words.isEmpty() && c.lines().stream().map(Wording::plain).anyMatch(words::equals));
    return ways.stream()
        .map(way -> columns.stream().filter(way).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The one column that the text means; any other text is refused under the name {@code field}. */
  Column column(String field, String text) {
    List<Column> found = find(text);
    if (found.size() == 1) {
      return found.get(0);
    }
    String kind =
        places.layout() == Layout.COLUMNS
            ? "label or number of a row"
            : "header or letter of a column";
    throw new InvalidInputException(
        field,
        Words.quote(text),
        found.isEmpty()
            ? "must be the " + kind + nearest(text)
            : "must name just one of " + places.labels(found));
  }

  /** A text that {@link #column} takes for this column. */
  String reference(Column column) {
    String name = places.shortName(column);
    return Stream.of(name, "column " + name, column.header())
        .filter(text -> find(text).equals(List.of(column)))
        .findFirst()
        .orElse(name);
  }

  /** A value for the setting that chooses this column. */
  Question.Answer answer(Setting setting, Column column) {
    return new Question.Answer(setting, reference(column), Notes.capital(name(column)));
  }

  private long numberCount(Column column) {
    return numberCounts.computeIfAbsent(
        column, c -> sample.stream().filter(row -> grid.isNumber(row, c.index())).count());
  }

  private String nearest(String text) {
    List<String> headers = columns.stream().map(Column::header).filter(h -> !h.isEmpty()).toList();
    return headers.isEmpty() ? "" : "; the nearest is " + Words.quote(Words.nearest(text, headers));
  }
}
