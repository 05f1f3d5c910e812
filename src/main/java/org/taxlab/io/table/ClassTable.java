package org.taxlab.io.table;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.table.cells.TimeLimit;

/** A sheet seen as a table of income classes: a row for each class, under a header. */
public final class ClassTable {
  private final Sheet sheet;
  private final Header header;

  /** Headers that the user named help to find the header row. */
  public ClassTable(Sheet sheet, Collection<String> namedHeaders) {
    this.sheet = sheet;
    this.header =
        Layouts.withNumbers(
            TimeLimit.within(() -> new HeaderSearch(sheet.grid(), namedHeaders).find()),
            "without numbers");
  }

  public Sheet sheet() {
    return sheet;
  }

  /** The number of the header's last row, not counting a row of units; or 0 if there is none. */
  public int headerRow() {
    return header.lines().stream()
        .filter(row -> !HeaderLines.isUnitLine(sheet.grid(), row))
        .reduce(header.lastLine(), (above, below) -> below);
  }

  /** The columns that hold anything. */
  public List<Column> columns() {
    return header.columns();
  }

  /**
   * The column with this header or letter; any other text is refused under the name {@code field}.
   */
  public Column column(String field, String text) {
    return header.column(field, text);
  }

  /** Completes the chosen columns by the usual headers, leaving the {@code absent} roles empty. */
  public ColumnGuess guessColumns(Map<Role, Column> chosen, Set<Role> absent) {
    return new ColumnGuess(header, chosen, absent);
  }

  /** The rows that {@link #toScenario} takes when none is picked; none if the user has to pick. */
  public List<Integer> likelyRows(Map<Role, Column> columns) {
    ClassRows rows = new ClassRows(header, columns, Choices.NONE, new Notes());
    return rows.groups().questions().isEmpty() ? rows.rows() : List.of();
  }

  /**
   * Reads the classes and completes them with defaults.
   *
   * @param picked the rows, or empty to take the likely ones
   * @param mark the decimal mark, or null to tell it from the table
   */
  public Imported toScenario(
      String name, Map<Role, Column> columns, List<Integer> picked, @Nullable DecimalMark mark) {
    Map<Setting, String> said = new EnumMap<>(Setting.class);
    columns.forEach((role, column) -> said.put(Setting.of(role), column.letter()));
    if (!picked.isEmpty()) {
      said.put(Setting.CLASSES, RowList.format(picked));
    }
    if (mark != null) {
      said.put(Setting.DECIMAL, mark.name());
    }
    Choices choices = new Choices(said, List.of());
    Notes notes = new Notes();
    try {
      ClassRows rows = new ClassRows(header, columns, choices, notes);
      if (!rows.groups().questions().isEmpty()) {
        throw new Unsettled(rows.groups().questions());
      }
      return new Conversion(header, columns, rows, choices, notes).toScenario(name);
    } catch (Unsettled unsettled) {
      throw unsettled.asRefusal();
    }
  }
}
