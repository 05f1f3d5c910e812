package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.io.table.Heading.Kind;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.io.table.cells.GridBuilder;

/** A table whose classes run across its columns. Its row {@code r} becomes column {@code r - 1}. */
final class Transposed {
  private final Header plain;
  private final Grid grid;
  private final List<Column> classes;
  private final List<Column> statistics = new ArrayList<>();

  Transposed(Header plain) {
    this.plain = plain;
    this.grid = plain.grid();
    List<Column> labels = plain.columns().stream().takeWhile(this::isLabel).toList();
    this.classes = plain.columns().stream().skip(labels.size()).filter(plain::hasNumbers).toList();
    List<Integer> rows =
        grid.filledRowsBelow(plain.lastLine())
            .takeWhile(row -> row <= Grid.MAX_COLUMNS)
            .boxed()
            .toList();
    List<String> names = rows.stream().map(row -> texts(row, labels, false)).toList();
    String section = "";
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      String name = names.get(i);
      if (classes.stream().noneMatch(column -> grid.isNumber(row, column.index()))) {
        section = name;
        continue;
      }
      // "Total" needs the heading above it, but "Disposable income" would be spoilt by "Taxes".
      boolean needsSection =
          Collections.frequency(names, name) > 1 || new Heading(name, "").is(Kind.UNKNOWN);
      String header =
          needsSection && !section.isEmpty() ? section + Column.LINE_BREAK + name : name;
      statistics.add(new Column(row - 1, header, texts(row, labels, true)));
    }
  }

  /** Whether the labels down the side name statistics better than the headers across the top do. */
  boolean isLikely(List<String> named) {
    List<String> down = statistics.stream().map(Column::header).toList();
    if (classes.size() < 2 || classes.stream().allMatch(Column::isOfAYear)) {
      return false;
    }
    if (!named.isEmpty()
        && named.stream()
            .allMatch(n -> n.matches("\\d{1,3}") || down.stream().anyMatch(n::equalsIgnoreCase))) {
      return true;
    }
    Set<Kind> kindsDown = kinds(statistics);
    Set<Kind> kindsAcross =
        kinds(classes.stream().filter(c -> !ClassLabels.ranks(c.lastLine())).toList());
    boolean classesAcross = ClassLabels.areClasses(classes.stream().map(Column::lastLine).toList());
    if (ClassLabels.areClasses(down)) {
      return false;
    }
    if (!kindsDown.contains(Kind.INCOME)) {
      // Years or countries down the side: the user is asked for the row.
      return classesAcross && classes.size() > 2 && kindsAcross.isEmpty();
    }
    return (kindsDown.size() > Math.max(1, kindsAcross.size())
        || (classesAcross && kindsAcross.size() < 3)
        || (kindsAcross.isEmpty() && down.size() == 1));
  }

  Header header() {
    GridBuilder cells = new GridBuilder();
    List<Column> columns = new ArrayList<>();
    // The header's own rows are free to hold the names, and the group above each name.
    int names = plain.lastLine() - 1;
    if (plain.lines().size() > 1) {
      columns.add(new Column(names - 1, "", ""));
    }
    if (names >= 0) {
      columns.add(new Column(names, "Class", ""));
    }
    columns.addAll(statistics);
    for (Column source : classes) {
      int row = source.index() + 1;
      if (names >= 0) {
        cells.put(row, names, source.lastLine(), Grid.Kind.TEXT);
      }
      if (plain.lines().size() > 1 && source.lines().size() > 1) {
        cells.put(row, names - 1, source.lines().get(0), Grid.Kind.TEXT);
      }
      for (Column statistic : statistics) {
        int from = statistic.index() + 1;
        cells.put(
            row, statistic.index(), plain.text(from, source), grid.kind(from, source.index()));
      }
      if (grid.isHiddenColumn(source.index())) {
        cells.hideRow(row);
      }
    }
    statistics.stream()
        .filter(statistic -> grid.isHiddenRow(statistic.index() + 1))
        .forEach(statistic -> cells.hideColumns(statistic.index(), statistic.index()));
    Stream<String> corner = plain.columns().stream().filter(this::isLabel).map(Column::header);
    List<String> titles = Stream.concat(plain.titles().stream(), corner).toList();
    return new Header(
        cells.build(grid.name(), grid.origin()), Places.COLUMNS, List.of(), columns, titles);
  }

  private boolean isLabel(Column column) {
    return plain.heading(column).wording().matches("unit")
        || !plain.hasNumbers(column)
        || plain.heading(column).is(Kind.YEAR)
        || 2 * plain.sample().stream().filter(row -> grid.isWords(row, column.index())).count()
            > plain.sample().size();
  }

  /** The row's labels that are units, or those that are not. */
  private String texts(int row, List<Column> labels, boolean units) {
    return labels.stream()
        .limit(6)
        .map(column -> plain.text(row, column))
        .filter(text -> !text.isEmpty() && new Wording(text).isUnit() == units)
        .collect(Collectors.joining(units ? " " : Column.LINE_BREAK));
  }

  private Set<Kind> kinds(List<Column> columns) {
    return columns.stream()
        .map(plain::heading)
        .filter(heading -> heading.is(Kind.INCOME, Kind.TAX, Kind.RATE, Kind.COUNT, Kind.SHARE))
        .map(Heading::kind)
        .collect(Collectors.toSet());
  }
}
