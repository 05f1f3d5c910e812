package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/**
 * Finds the rows that are classes, checks those that the user picked, and accounts for the rest.
 */
final class ClassRows {
  /** Beyond this many rows with numbers, no leaving out of totals can bring a table in range. */
  private static final int MOST_CANDIDATES = 2 * Economy.MAX_CLASSES;

  private final Header header;
  private final Grid grid;
  private final Places places;
  private final Body body;
  private final Groups groups;
  private final Overlaps overlaps;
  private final Notes notes;
  private final boolean picked;
  private final List<Integer> rows;

  ClassRows(Header header, Map<Role, Column> columns, Choices choices, Notes notes) {
    List<Column> numeric =
        columns.entrySet().stream()
            .filter(entry -> entry.getKey() != Role.NAME)
            .map(Map.Entry::getValue)
            .toList();
    this.header = header;
    this.grid = header.grid();
    this.places = header.places();
    this.notes = notes;
    this.body = new Body(header, numeric);
    this.groups = new Groups(header, body, numeric, notes);
    this.overlaps = new Overlaps(header, columns.get(Role.SHARE), notes);
    this.picked = choices.has(Setting.CLASSES);
    groups.keep(choices.groups());
    this.rows =
        choices
            .get(Setting.CLASSES)
            .map(list -> picked(places.parse(list), !choices.groups().isEmpty()))
            .orElseGet(this::likely);
  }

  /** None if there are too many to be one table of classes. */
  List<Integer> rows() {
    return rows;
  }

  boolean arePicked() {
    return picked;
  }

  Groups groups() {
    return groups;
  }

  /** Stops at rows that cannot be the classes of one population. */
  void check() {
    if (rows.size() < Economy.MIN_CLASSES || rows.size() > Economy.MAX_CLASSES) {
      boolean many = rows.isEmpty() && !picked && groups.rows().size() > MOST_CANDIDATES;
      String rule =
          "must be between %s and %s: pick the rows, one for each class"
              .formatted(Economy.MIN_CLASSES, Economy.MAX_CLASSES);
      throw Question.of(
              new Problem(
                  "The number of class rows",
                  many ? "over " + Economy.MAX_CLASSES : String.valueOf(rows.size()),
                  rule),
              Setting.CLASSES)
          .stop();
    }
    RowLabels labels = new RowLabels(header, rows);
    for (int row : rows) {
      checkWidth(row);
      Optional<String> objection = labels.objection(row);
      if (objection.isPresent()) {
        throw withoutRows(
                new Problem(
                    Notes.capital(places.row(row)),
                    objection.get(),
                    "must be a class of its own: leave it out"),
                List.of(row))
            .stop();
      }
    }
    if (!picked) {
      checkRepeats();
    }
    overlaps.check(rows, labels, picked);
  }

  /** A question whose answer is to do without these rows, if enough are left. */
  Question withoutRows(Problem problem, List<Integer> unwanted) {
    List<Integer> rest = rows.stream().filter(row -> !unwanted.contains(row)).toList();
    return rest.size() < Economy.MIN_CLASSES
        ? Question.of(problem)
        : Question.of(
            problem,
            List.of(
                new Question.Answer(
                    Setting.CLASSES, places.list(rest), "Leave out " + places.rows(unwanted))));
  }

  /** The rows that are labelled as totals, in the same group as the classes. */
  List<Integer> totalRows() {
    List<Integer> peers = groups.peersOf(rows);
    RowLabels labels = new RowLabels(header, peers);
    return peers.stream()
        .filter(
            row ->
                !rows.contains(row) && !grid.isHiddenRow(row) && labels.totalLabel(row).isPresent())
        .toList();
  }

  private List<Integer> likely() {
    groups.narrow();
    if (groups.rows().size() > MOST_CANDIDATES) {
      return List.of();
    }
    List<Integer> hidden = groups.rows().stream().filter(grid::isHiddenRow).toList();
    if (!hidden.isEmpty()) {
      notes.warn(
          "Left out as hidden in the sheet: %s. Pick the classes to include them.",
          places.rows(hidden));
    }
    List<Integer> candidates =
        groups.rows().stream().filter(row -> !grid.isHiddenRow(row)).toList();
    RowLabels labels = new RowLabels(header, candidates);
    List<Integer> classes = new ArrayList<>();
    for (int row : candidates) {
      labels
          .objection(row)
          .or(() -> Optional.of("part of another row").filter(part -> labels.isPartOfAnother(row)))
          .ifPresentOrElse(
              what -> notes.add("%s was left out: it is %s.", places.row(row), what),
              () -> classes.add(row));
    }
    body.explain(notes);
    return overlaps.without(classes);
  }

  /** Empty rows are dropped, and so are those outside the chosen groups. */
  private List<Integer> picked(List<Integer> listed, boolean grouped) {
    for (int row : listed) {
      if (places.layout() != Layout.STACKED
          && (row > grid.rowCount() || header.lines().contains(row))) {
        String what =
            row > grid.rowCount()
                ? "beyond the last " + places.row(grid.rowCount()).replaceFirst(" (.*)", " ($1)")
                : "the header";
        throw Question.of(
                new Problem(Notes.capital(places.row(row)), what, "must hold a class"),
                Setting.CLASSES)
            .stop();
      }
    }
    Set<Integer> inGroup = Set.copyOf(groups.rows());
    List<Integer> classes =
        listed.stream()
            .filter(row -> !grid.isBlank(row) && (!grouped || inGroup.contains(row)))
            .toList();
    Set<Integer> taken = Set.copyOf(classes);
    List<Integer> others = groups.rows().stream().filter(row -> !taken.contains(row)).toList();
    if (!others.isEmpty()) {
      notes.add("Not picked: %s.", places.rows(others));
    }
    List<Integer> hidden = classes.stream().filter(grid::isHiddenRow).toList();
    if (!hidden.isEmpty()) {
      notes.warn("Hidden in the sheet, but read as picked: %s.", places.rows(hidden));
    }
    if (classes.stream().anyMatch(body::isBeyond)) {
      notes.warn(
          "Some of the rows stand under a later header. Choose that header if it is theirs.");
    }
    return classes;
  }

  /** A class that comes twice means two tables, or two groups that no label tells apart. */
  private void checkRepeats() {
    Optional<Column> column = groups.classColumn();
    List<String> names =
        column.stream().flatMap(c -> rows.stream().map(row -> header.text(row, c))).toList();
    boolean ofClasses =
        ClassLabels.areClasses(names)
            || column
                .filter(c -> header.heading(c).is(Heading.Kind.LOWER_BOUND, Heading.Kind.CLASS))
                .isPresent();
    for (int i = 0; i < names.size() && ofClasses; i++) {
      int first = names.indexOf(names.get(i));
      if (first < i && !names.get(i).isEmpty()) {
        String state =
            "a second %s, after %s"
                .formatted(Words.quote(names.get(i)), places.row(rows.get(first)));
        throw withoutRows(
                new Problem(
                    Notes.capital(places.row(rows.get(i))),
                    state,
                    "must be a class of its own: pick the classes of one group"),
                rows.subList(i, rows.size()))
            .stop();
      }
    }
  }

  /** An unquoted 23,800 in a comma-separated file moves every later cell one column on. */
  private void checkWidth(int row) {
    if (header.lines().isEmpty() || grid.origin() == Grid.Origin.WORKBOOK) {
      return;
    }
    int width = header.lines().stream().mapToInt(grid::width).max().orElse(0);
    for (int column :
        grid.filledColumns(row).filter(c -> c >= width && grid.isNumber(row, c)).toArray()) {
      throw new InvalidInputException(
          "Cell " + Grid.letter(column) + row,
          Words.quote(grid.text(row, column)) + ", beyond the last header",
          "must stand under a header: if a number in this row has a comma in it, put that number in quotes");
    }
  }
}
