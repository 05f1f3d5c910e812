package org.taxlab.io.table;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.InputFile;
import org.taxlab.model.InvalidInputException;

/** A sheet seen as a table of income classes: a row for each class, under a header. */
public final class ClassTable {
  private final Header header;

  /** Headers that the user named help to find the header row. */
  public ClassTable(Sheet sheet, Collection<String> namedHeaders) {
    header = Header.find(sheet, namedHeaders);
    if (header.sample().isEmpty()) {
      throw new InvalidInputException(
          sheet.name().isEmpty() ? InputFile.FIELD : "The sheet",
          "without numbers",
          "must be a table with a row for each income class, under a row of headers");
    }
  }

  public Sheet sheet() {
    return header.sheet();
  }

  /** The number of the header row, or 0 if there is none. */
  public int headerRow() {
    return header.row();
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

  /** The rows that {@link #toScenario} takes when none is picked; none if there are too many. */
  public List<Integer> likelyRows(Map<Role, Column> columns) {
    return classRows(columns).likely(new LinkedHashSet<>());
  }

  /**
   * Reads the classes and completes them with defaults.
   *
   * @param picked the rows, or empty to take the likely ones
   * @param mark the decimal mark, or null to tell it from the table
   */
  public Imported toScenario(
      String name, Map<Role, Column> columns, List<Integer> picked, @Nullable DecimalMark mark) {
    checkRoles(columns);
    Set<String> notes = new LinkedHashSet<>();
    ClassRows candidates = classRows(columns);
    List<Integer> rows = picked.isEmpty() ? candidates.likely(notes) : picked;
    if (rows.isEmpty()) {
      throw candidates.noneLikely();
    }
    Column share = columns.get(Role.SHARE);
    Population population =
        new Population(
            new ClassReader(header, columns, candidates.checked(rows), mark, notes).read(),
            share != null);
    population
        .unlabelledTotal()
        .ifPresent(total -> warnOfTotal(total.row(), picked.isEmpty(), notes));
    if (share != null) {
      population.checkShares(share, notes);
    } else {
      noteUnused(columns, notes);
    }
    Column income = columns.getOrDefault(Role.INCOME, columns.get(Role.TOTAL_INCOME));
    return Defaults.complete(
        name, population.sorted(Objects.requireNonNull(income)), share != null, List.copyOf(notes));
  }

  /** Numbers alone can mislead, so a row that the user picked is kept. */
  private static void warnOfTotal(int row, boolean unasked, Set<String> notes) {
    if (unasked) {
      throw new InvalidInputException(
          "Row " + row,
          "by its numbers the total of the other rows",
          "must be a class: pick the rows, leaving it out if it is a total");
    }
    notes.add("Row " + row + " looks like the total of the other rows. Leave it out if it is one.");
  }

  /** Equal shares would hide real ones under a header that is not recognised. */
  private void noteUnused(Map<Role, Column> columns, Set<String> notes) {
    List<Column> unused = header.numericColumnsBesides(columns.values());
    if (!unused.isEmpty()) {
      notes.add("No column gives shares or counts. Not used: " + Header.labels(unused) + ".");
    }
  }

  private static void checkRoles(Map<Role, Column> columns) {
    for (Role role : Role.values()) {
      for (Role other : Role.values()) {
        Column column = columns.get(role);
        if (column == null || role.compareTo(other) >= 0 || !columns.containsKey(other)) {
          continue;
        }
        String both = "chosen for both " + role.label() + " and " + other.label();
        if (role.alternatives().contains(other)) {
          throw new InvalidInputException(
              "A column", both, "must be chosen for only one of the two");
        }
        if (other != Role.NAME && column.equals(columns.get(other))) {
          throw new InvalidInputException("Column " + column.label(), both, "can be only one");
        }
      }
    }
  }

  private ClassRows classRows(Map<Role, Column> columns) {
    return new ClassRows(
        header,
        columns.entrySet().stream()
            .filter(entry -> entry.getKey() != Role.NAME)
            .map(Map.Entry::getValue)
            .toList());
  }
}
