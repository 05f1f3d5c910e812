package org.taxlab.io.table;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.InvalidInputException;

/**
 * Names rows, columns and cells as the user's file has them, though the table may have been turned
 * or unstacked to give each class a row.
 *
 * @param sourceRow for a stacked table, the file's row that a cell came from
 * @param sourceColumn likewise
 * @param factors by row and column, for cells whose own row has a larger unit than their column
 */
record Places(
    Layout layout,
    IntBinaryOperator sourceRow,
    IntBinaryOperator sourceColumn,
    Map<List<Integer>, Double> factors) {
  /** The source of a statistic that a stacked table does not give for a class. */
  static final int NO_ROW = 0;

  static final Places ROWS =
      new Places(Layout.ROWS, (row, column) -> row, (row, column) -> column, Map.of());
  static final Places COLUMNS =
      new Places(Layout.COLUMNS, (row, column) -> column + 1, (row, column) -> row - 1, Map.of());

  private static final int LONGEST_HEADER = 100;
  private static final Pattern LETTERS = Pattern.compile("\\b[A-Za-z]{1,2}\\b");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Such as: column B ("Income"). */
  String name(Column column) {
    return switch (layout) {
      case ROWS -> "column " + column.letter() + quotedHeader(column);
      case COLUMNS -> "row " + (column.index() + 1) + quotedHeader(column);
      case STACKED -> Words.quote(column.header());
    };
  }

  /** For lists: B ("Income"). */
  String labels(List<Column> columns) {
    return Notes.listed(
        columns.stream()
            .map(c -> layout == Layout.ROWS ? c.letter() + quotedHeader(c) : name(c))
            .toList(),
        12);
  }

  /** What the user can call the column besides its header. */
  String shortName(Column column) {
    return switch (layout) {
      case ROWS -> column.letter();
      case COLUMNS -> String.valueOf(column.index() + 1);
      case STACKED -> column.header();
    };
  }

  /** For refusals: Cell B4 ("Income"). */
  String cell(int row, Column column) {
    return lacks(row, column)
        ? Notes.capital(address(row, column))
        : "Cell " + address(row, column) + quotedHeader(column);
  }

  boolean lacks(int row, Column column) {
    return sourceRow.applyAsInt(row, column.index()) == NO_ROW;
  }

  /** A number as written in the cell, in its column's unit. */
  double inColumnUnit(double written, int row, Column column) {
    Double factor = factors.get(List.of(row, column.index()));
    return factor == null ? written : Figures.tidy(written * factor);
  }

  String address(int row, Column column) {
    if (lacks(row, column)) {
      return "the " + name(column) + " of the class in " + row(row);
    }
    return Grid.letter(sourceColumn.applyAsInt(row, column.index()))
        + sourceRow.applyAsInt(row, column.index());
  }

  String row(int row) {
    return rows(List.of(row));
  }

  /** Such as "row 4" or "columns B-D". */
  String rows(Collection<Integer> rows) {
    String list = list(rows);
    String noun = (layout == Layout.COLUMNS ? "column" : "row") + (rows.size() > 1 ? "s " : " ");
    return noun
        + (list.length() > 60 ? list.substring(0, list.lastIndexOf(',', 60)) + ", …" : list);
  }

  /** As a value of {@link Setting#CLASSES}. */
  String list(Collection<Integer> rows) {
    String numbers = RowList.format(rows);
    return layout == Layout.COLUMNS
        ? DIGITS.matcher(numbers).replaceAll(n -> Grid.letter(Integer.parseInt(n.group()) - 1))
        : numbers;
  }

  List<Integer> parse(String list) {
    String field = Setting.CLASSES.field();
    if (layout != Layout.COLUMNS) {
      return RowList.parse(field, list);
    }
    try {
      String letters = DIGITS.matcher(list).replaceAll("?");
      return RowList.parse(
          field,
          LETTERS.matcher(letters).replaceAll(l -> String.valueOf(Grid.column(l.group()) + 1)));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(field, Words.quote(list), "must list columns, such as B,D-F");
    }
  }

  /** The end of a long header says most, so its middle gives way. */
  static String shortHeader(Column column) {
    String header = column.header().replaceAll("\\s+", " ");
    int half = LONGEST_HEADER / 2;
    return Words.shorten(
        header.length() > LONGEST_HEADER
            ? header.substring(0, half - 1) + "…" + header.substring(header.length() - half)
            : header,
        LONGEST_HEADER);
  }

  private static String quotedHeader(Column column) {
    return column.header().isEmpty() ? "" : " (\"" + shortHeader(column) + "\")";
  }
}
