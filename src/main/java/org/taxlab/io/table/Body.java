package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taxlab.io.table.cells.Grid;

/** Sorts the rows under a header into those with figures, headings of sections, and notes. */
final class Body {
  private static final Pattern REMARK =
      Pattern.compile("(?i)#|\\*|//|©|(?:sources?|notes?|quelle|fuente|fonte)\\b");

  /** A first cell that is longer is a sentence, which its commas may have cut up. */
  private static final int LONGEST_LABEL = 40;

  /** Weighing words is slow, and no table of classes has more rows of them. */
  private static final int MOST_WORDY_ROWS = 3000;

  private final Header header;
  private final Grid grid;
  private final Collection<Column> numeric;
  private final List<Integer> records = new ArrayList<>();
  private final List<Integer> lacking = new ArrayList<>();
  private final List<Integer> wordy = new ArrayList<>();
  private final TreeMap<Integer, String> sections = new TreeMap<>(Map.of(0, ""));
  private int nextHeader;

  /** Judges rows by the given columns, or by all while none is known. */
  Body(Header header, Collection<Column> numeric) {
    this.header = header;
    this.grid = header.grid();
    this.numeric = numeric.isEmpty() ? header.columns() : numeric;
    List<Integer> pending = new ArrayList<>();
    int withoutFigures = 0;
    for (int row : grid.filledRowsBelow(header.lastLine()).toArray()) {
      if (hasFigures(row)) {
        // A row such as "Middle, n/a, n/a" amid classes is kept, to be refused by name.
        (records.isEmpty() ? lacking : records).addAll(pending);
        pending.clear();
        records.add(row);
      } else if (++withoutFigures > MOST_WORDY_ROWS) {
        wordy.add(row);
      } else if (repeatsHeader(row)) {
        wordy.add(row);
        if (sections.lastKey() <= (records.isEmpty() ? 0 : records.get(records.size() - 1))) {
          sections.put(row, "from row " + row);
        }
      } else if (!records.isEmpty() && isAnotherHeader(row)) {
        nextHeader = row;
        break;
      } else if (lacksFigures(row)) {
        pending.add(row);
      } else {
        wordy.add(row);
        if (grid.filledColumns(row).count() == 1 && !isRemark(row)) {
          sections.put(row, grid.text(row, grid.filledColumns(row).findFirst().orElse(0)));
        }
      }
    }
    lacking.addAll(pending);
  }

  /** The rows that may be classes, totals, or classes of other groups. */
  List<Integer> records() {
    return records;
  }

  /** The heading that the row stands under, or empty. */
  String section(int row) {
    return Objects.requireNonNull(sections.floorEntry(row)).getValue();
  }

  /** Accounts for the rows that are no records. */
  void explain(Notes notes) {
    Places places = header.places();
    if (!lacking.isEmpty()) {
      notes.warn("Left out for want of figures: %s.", places.rows(lacking));
    }
    if (!wordy.isEmpty()) {
      notes.add("Left out as notes, with no numbers to read: %s.", places.rows(wordy));
    }
    if (nextHeader > 0) {
      notes.warn(
          "Another table starts in row %s, and was not read. Choose its header to read it.",
          nextHeader);
    }
    int top = header.lines().isEmpty() ? 0 : header.lines().get(0);
    List<Integer> above =
        IntStream.range(1, top)
            .filter(row -> numeric.stream().allMatch(c -> grid.isNumber(row, c.index())))
            .boxed()
            .toList();
    if (!above.isEmpty()) {
      notes.warn("The numbers above the header, in %s, were not read.", places.rows(above));
    }
  }

  /** Whether the row stands under the header of a later table. */
  boolean isBeyond(int row) {
    return nextHeader > 0 && row > nextHeader;
  }

  private boolean hasFigures(int row) {
    Predicate<Column> filled = column -> grid.isNumber(row, column.index());
    return isRemark(row) ? numeric.stream().allMatch(filled) : numeric.stream().anyMatch(filled);
  }

  private boolean lacksFigures(int row) {
    List<String> cells = grid.filledColumns(row).mapToObj(c -> grid.text(row, c)).toList();
    if (isRemark(row) || cells.isEmpty()) {
      return false;
    }
    if (cells.size() == 1) {
      return Brackets.of(cells.get(0)).isPresent()
          || (cells.get(0).length() < 16 && ClassLabels.ranks(cells.get(0)));
    }
    if (cells.get(0).length() > LONGEST_LABEL && !grid.hasNumber(row)) {
      return false;
    }
    // A legend such as ": not available" starts with the sign that it explains.
    boolean legend = cells.size() == 2 && cells.get(0).length() < 4 && cells.get(1).length() > 8;
    return !legend
        && (grid.hasNumber(row) || numeric.stream().anyMatch(c -> !header.text(row, c).isEmpty()));
  }

  private boolean repeatsHeader(int row) {
    return header.lines().stream()
        .anyMatch(
            line ->
                numeric.stream().anyMatch(c -> !header.text(row, c).isEmpty())
                    && numeric.stream()
                        .allMatch(c -> header.text(row, c).equals(header.text(line, c))));
  }

  private boolean isAnotherHeader(int row) {
    return !isRemark(row)
        && grid.filledColumns(row).count() > 1
        && grid.filledRowsBelow(row).limit(4).anyMatch(grid::hasNumber)
        && grid.filledColumns(row)
            .skip(1)
            .limit(12)
            .anyMatch(
                c ->
                    grid.isWords(row, c)
                        && numeric.stream().anyMatch(n -> n.index() == c)
                        && !new Heading(grid.text(row, c), "")
                            .is(Heading.Kind.UNKNOWN, Heading.Kind.OTHER));
  }

  private boolean isRemark(int row) {
    return REMARK.matcher(grid.text(row, 0)).lookingAt();
  }
}
