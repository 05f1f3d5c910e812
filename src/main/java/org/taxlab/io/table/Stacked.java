package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
        Optional<Header> table = new Stacked(plain, column, values).gather();
        if (table.isPresent()) {
          notes.add(
              "The table has a row for each class and statistic; %s names the statistic.",
              plain.name(column));
          return table;
        }
      }
    }
    return Optional.empty();
  }

  private static List<Column> valueColumns(Header plain) {
    List<Column> numeric =
        plain.columns().stream().filter(c -> plain.hasNumbers(c) && !plain.isLabel(c)).toList();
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

  private Optional<Header> gather() {
    List<Column> others =
        plain.columns().stream().filter(c -> !c.equals(statistic) && !values.contains(c)).toList();
    List<Column> units = others.stream().filter(this::describesStatistic).toList();
    List<Column> keys = others.stream().filter(c -> !units.contains(c) && isKey(c)).toList();
    int width = plain.columns().get(plain.columns().size() - 1).index() + 1;
    List<Column> columns = new ArrayList<>(keys);
    Map<List<String>, Column> made = new HashMap<>();
    Map<List<String>, Integer> firstRows = new HashMap<>();
    Map<List<Integer>, Integer> sourceRows = new HashMap<>();
    Map<Integer, Integer> sourceColumns = new HashMap<>();
    GridBuilder cells = new GridBuilder();
    Spellings spellings = new Spellings();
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
      for (Column value : values) {
        String name =
            spellings.first(plain.text(row, statistic))
                + (values.size() > 1 ? Column.LINE_BREAK + value.header() : "");
        List<String> identity = List.of(name, value.letter(), unit(row, units, value));
        Column column = made.get(identity);
        if (column == null) {
          column = new Column(width + made.size(), name, identity.get(2));
          made.put(identity, column);
          columns.add(column);
          sourceColumns.put(column.index(), value.index());
        }
        if (column.index() >= Grid.MAX_COLUMNS
            || sourceRows.put(List.of(first, column.index()), row) != null) {
          return Optional.empty();
        }
        cells.put(first, column.index(), plain.text(row, value), grid.kind(row, value.index()));
      }
    }
    Places places =
        new Places(
            Layout.STACKED,
            (row, column) -> sourceRows.getOrDefault(List.of(row, column), row),
            (row, column) -> sourceColumns.getOrDefault(column, column));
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

  private boolean isKey(Column column) {
    return plain.isLabel(column)
        && !plain.heading(column).wording().has("flag flags status note notes footnotes");
  }

  /** SDMX gives a unit's power of ten in a column of its own. */
  private String unit(int row, List<Column> units, Column value) {
    List<String> parts = new ArrayList<>(List.of(value.subheader()));
    for (Column column : units) {
      String text = plain.text(row, column);
      Wording header = plain.heading(column).wording();
      if (header.has("mult multiplier powercode") && text.matches("[369]")) {
        parts.add(Choices.text(Unit.OF_AMOUNTS.get(Integer.parseInt(text) / 3)));
      } else if (header.has("unit multiplier powercode scalar currency") && !text.matches("\\d")) {
        parts.add(text.equalsIgnoreCase("units") ? "" : text);
      }
    }
    return parts.stream()
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
