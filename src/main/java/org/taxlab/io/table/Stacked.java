package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.taxlab.io.table.Heading.Kind;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.io.table.cells.GridBuilder;

/**
 * A long table with one statistic a row. Each class is gathered into the first of its rows, with a
 * new column for each statistic.
 */
final class Stacked {
  private static final int MOST_STATISTICS = 60;

  private final Header plain;
  private final Grid grid;
  private final Column statistic;
  private final List<Column> values;
  private final List<Integer> rows;

  private Stacked(Header plain, Column statistic, List<Column> values) {
    this.plain = plain;
    this.grid = plain.grid();
    this.statistic = statistic;
    this.values = values;
    this.rows =
        grid.filledRowsBelow(plain.lastLine())
            .filter(
                row ->
                    !plain.text(row, statistic).isEmpty()
                        && grid.filledColumns(row).limit(2).count() > 1)
            .boxed()
            .toList();
  }

  /** Empty unless a column names statistics, and each class has one row for each. */
  static Optional<Header> unstack(Header plain, List<String> named, boolean chosen, Notes notes) {
    List<Column> values = valueColumns(plain);
    if (values.isEmpty() || (!chosen && !plain.columnsOf(Kind.INCOME).isEmpty())) {
      return Optional.empty();
    }
    for (Column column : plain.columns().stream().filter(plain::isLabel).limit(24).toList()) {
      if (namesStatistics(plain, column, named)) {
        Optional<Header> table = new Stacked(plain, column, values).gather(notes);
        if (table.isPresent()) {
          return table;
        }
      }
    }
    return Optional.empty();
  }

  private static List<Column> valueColumns(Header plain) {
    List<Column> numeric =
        plain.columns().stream()
            .filter(c -> plain.hasNumbers(c) && !plain.isLabel(c) && !RowUnits.describesFigure(c))
            .toList();
    List<Column> called =
        numeric.stream().filter(c -> plain.heading(c).wording().matches("value|amount")).toList();
    return called.isEmpty() ? numeric : called;
  }

  private static boolean namesStatistics(Header plain, Column column, List<String> named) {
    List<String> cells = cells(plain, column).toList();
    List<String> names = cells.stream().distinct().limit(MOST_STATISTICS + 1).toList();
    return names.size() <= MOST_STATISTICS
        && 2 * names.size() <= cells.size()
        && !ClassLabels.areClasses(names)
        && names.stream()
            .anyMatch(
                name ->
                    new Heading(name, "").is(Kind.INCOME)
                        || named.stream().anyMatch(name::equalsIgnoreCase));
  }

  private static Stream<String> cells(Header plain, Column column) {
    return plain
        .grid()
        .filledRowsBelow(plain.lastLine())
        .filter(row -> plain.grid().filledColumns(row).limit(2).count() > 1)
        .mapToObj(row -> plain.text(row, column))
        .filter(text -> !text.isEmpty());
  }

  private Optional<Header> gather(Notes notes) {
    List<Column> others =
        plain.columns().stream().filter(c -> !c.equals(statistic) && !values.contains(c)).toList();
    List<Column> describing =
        others.stream().filter(c -> RowUnits.describesFigure(c) || describesStatistic(c)).toList();
    List<Column> keys =
        others.stream().filter(c -> !describing.contains(c) && plain.isLabel(c)).toList();
    RowUnits units = new RowUnits(plain, describing);
    Spellings spellings = new Spellings();
    // For each statistic and each thing that it is measured in, the least multiplier of its rows.
    Map<String, Map<String, Double>> scales = new HashMap<>();
    for (int row : rows) {
      scales
          .computeIfAbsent(spellings.first(plain.text(row, statistic)), name -> new HashMap<>())
          .merge(units.of(row).measure(), units.of(row).scale(), Math::min);
    }
    Map<List<Integer>, Double> factors = new HashMap<>();
    int width = plain.columns().get(plain.columns().size() - 1).index() + 1;
    List<Column> columns = new ArrayList<>(keys);
    Map<List<String>, Column> made = new HashMap<>();
    Map<List<String>, Integer> firstRows = new HashMap<>();
    Map<List<Integer>, Integer> sourceRows = new HashMap<>();
    Map<Integer, Integer> sourceColumns = new HashMap<>();
    GridBuilder cells = new GridBuilder();
    for (int row : rows) {
      int first =
          firstRows.computeIfAbsent(
              keys.stream().map(key -> plain.text(row, key)).toList(), key -> row);
      if (first == row) {
        keys.forEach(
            key -> cells.put(row, key.index(), plain.text(row, key), grid.kind(row, key.index())));
      }
      if (grid.isHiddenRow(row)) {
        cells.hideRow(first);
      }
      String named = spellings.first(plain.text(row, statistic));
      RowUnits.Stated unit = units.of(row);
      Map<String, Double> measures = Objects.requireNonNull(scales.get(named));
      Unit common = Unit.within(measures.getOrDefault(unit.measure(), 1.0));
      for (Column value : values) {
        String name =
            named
                + (measures.size() > 1 && !unit.measure().isEmpty()
                    ? Column.LINE_BREAK + unit.measure()
                    : "")
                + (values.size() > 1 ? Column.LINE_BREAK + value.header() : "");
        List<String> identity = List.of(name, value.letter());
        Column column = made.get(identity);
        if (column == null) {
          String multiplier = common == Unit.ONES ? "" : Choices.text(common);
          column =
              new Column(
                  width + made.size(),
                  name,
                  String.join(" ", value.subheader(), multiplier, unit.measure()).strip());
          made.put(identity, column);
          columns.add(column);
          sourceColumns.put(column.index(), value.index());
        }
        if (column.index() >= Grid.MAX_COLUMNS
            || sourceRows.put(List.of(first, column.index()), row) != null) {
          return Optional.empty();
        }
        cells.put(first, column.index(), plain.text(row, value), grid.kind(row, value.index()));
        if (unit.scale() != common.factor()) {
          factors.put(List.of(first, column.index()), unit.scale() / common.factor());
        }
      }
    }
    notes.add(
        "The table has a row for each class and statistic; %s names the statistic.",
        plain.name(statistic));
    units.explain(notes);
    Places places =
        new Places(
            Layout.STACKED,
            (row, column) ->
                column < width ? row : sourceRows.getOrDefault(List.of(row, column), Places.NO_ROW),
            (row, column) -> sourceColumns.getOrDefault(column, column),
            factors);
    return Optional.of(
        new Header(
            cells.build(grid.name(), grid.origin()), places, List.of(), columns, plain.titles()));
  }

  /** A unit or a code goes with the statistic, so it does not tell classes apart. */
  private boolean describesStatistic(Column column) {
    Map<String, String> byStatistic = new HashMap<>();
    for (int row : rows) {
      String text = plain.text(row, column);
      if (!byStatistic.computeIfAbsent(plain.text(row, statistic), name -> text).equals(text)) {
        return false;
      }
    }
    return true;
  }
}
