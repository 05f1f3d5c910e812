package org.taxlab.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.io.table.Heading.Kind;
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.io.table.cells.Grid;

/** What the text in some rows says about them: their names, their bounds, and which are totals. */
final class RowLabels {
  private final Header header;
  private final Grid grid;
  private final List<Integer> rows;

  /** Columns whose text differs between the rows: "all_households" in every row marks no total. */
  private final List<Column> telling;

  private final Optional<Column> nameColumn;

  RowLabels(Header header, List<Integer> rows) {
    this.header = header;
    this.grid = header.grid();
    this.rows = rows;
    this.telling =
        header.columns().stream()
            .filter(
                column ->
                    rows.stream().anyMatch(row -> grid.isWords(row, column.index()))
                        || header.heading(column).is(Kind.CLASS))
            .filter(column -> distinctTexts(column) > 1)
            .limit(12)
            .toList();
    this.nameColumn =
        telling.stream()
            .filter(
                column ->
                    2 * rows.stream().filter(row -> grid.isWords(row, column.index())).count()
                            > rows.size()
                        || isMixedClassColumn(column))
            .filter(column -> 2 * distinctTexts(column) > rows.size())
            .max(Comparator.comparing(column -> header.heading(column).namesClasses()));
  }

  /** A column of words that tells the rows apart; one headed "class" or the like comes first. */
  Optional<Column> nameColumn() {
    return nameColumn;
  }

  /** The row's name, or its lower bound for want of one; or else empty. */
  String name(int row) {
    return nameColumn
        .map(column -> header.text(row, column))
        .or(() -> bound(row, Kind.LOWER_BOUND).map(low -> "From " + NumberText.display(low, 9)))
        .orElse("");
  }

  Optional<String> totalLabel(int row) {
    return labels(row)
        .filter(label -> new Wording(label).namesTotal() && Brackets.of(label).isEmpty())
        .findFirst();
  }

  /** Why the row is no class of its own, if its label says so; worded to follow "is". */
  Optional<String> objection(int row) {
    // In the middle of a table, "Average" is the name of a class.
    boolean atAnEnd = row == rows.get(0) || row == rows.get(rows.size() - 1);
    return totalLabel(row)
        .or(
            () ->
                labels(row)
                    .filter(
                        l ->
                            atAnEnd && Wording.plain(l).matches("average|mean|median|durchschnitt"))
                    .findFirst())
        .map(label -> "a total (" + Words.quote(label) + ")");
  }

  /** Whether the label says "of which". */
  boolean isPartOfAnother(int row) {
    return labels(row).anyMatch(label -> new Wording(label).matches("of which\\b.*"));
  }

  ClassLabels percentiles() {
    Optional<Column> column =
        nameColumn.or(
            () -> telling.stream().filter(c -> header.heading(c).is(Kind.CLASS)).findFirst());
    Map<Integer, String> labels = new LinkedHashMap<>();
    column.ifPresent(c -> rows.forEach(row -> labels.put(row, header.text(row, c))));
    return new ClassLabels(labels, new Wording(column.map(Column::header).orElse("")));
  }

  /** The brackets that the rows' names give, whether of income or of something else. */
  Map<Integer, Span> brackets() {
    Map<Integer, Span> spans = new LinkedHashMap<>();
    nameColumn.ifPresent(
        c ->
            rows.forEach(
                row -> Brackets.of(header.text(row, c)).ifPresent(span -> spans.put(row, span))));
    return Span.joined(spans);
  }

  /** The bounds on each row's income, from its name or from columns of bounds. */
  Map<Integer, Span> incomeBounds() {
    double scale = nameColumn.map(column -> header.heading(column).wording().scale()).orElse(1.0);
    Map<Integer, Span> bounds = new LinkedHashMap<>();
    brackets()
        .forEach((row, span) -> bounds.put(row, new Span(span.low() * scale, span.high() * scale)));
    if (bounds.isEmpty()) {
      TreeSet<Double> lows = new TreeSet<>(Set.of(Double.POSITIVE_INFINITY));
      rows.forEach(row -> bound(row, Kind.LOWER_BOUND).ifPresent(lows::add));
      for (int row : rows) {
        bound(row, Kind.LOWER_BOUND)
            .ifPresent(
                low ->
                    bounds.put(
                        row, new Span(low, bound(row, Kind.UPPER_BOUND).orElse(lows.higher(low)))));
      }
    }
    // Smaller ones are ages, sizes or percentiles.
    return bounds.values().stream().anyMatch(span -> span.low() >= 500) ? bounds : Map.of();
  }

  /** A bound is a round sum, so 10,000 and 10.000 are both ten thousand. */
  private Optional<Double> bound(int row, Kind kind) {
    return header.columnsOf(kind).stream()
        .findFirst()
        .flatMap(
            column ->
                CellNumber.possibleMarks(header.text(row, column)).stream()
                    .filter(
                        mark ->
                            mark == DecimalMark.POINT
                                || grid.kind(row, column.index()) == Grid.Kind.TEXT)
                    .map(mark -> CellNumber.read(header.text(row, column), mark).orElse(0))
                    .max(Double::compare)
                    .map(value -> value * header.heading(column).wording().scale())
                    .filter(Double::isFinite));
  }

  /** Such as Bottom, 2, 3, 4, Top. */
  private boolean isMixedClassColumn(Column column) {
    return header.heading(column).is(Kind.CLASS)
        && rows.stream().filter(row -> grid.isWords(row, column.index())).count() > 1;
  }

  private Stream<String> labels(int row) {
    return telling.stream()
        .filter(column -> grid.isWords(row, column.index()))
        .map(column -> header.text(row, column));
  }

  private long distinctTexts(Column column) {
    return rows.stream()
        .map(row -> header.text(row, column))
        .map(new Spellings()::first)
        .distinct()
        .count();
  }
}
