package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.io.table.cells.Grid;

/** Finds the rows that name a sheet's columns: below any titles, and above the numbers. */
final class HeaderSearch {
  private static final int ROWS_SEARCHED = 150;
  private static final int MOST_LINES = 8;
  private static final int MOST_CANDIDATES = 12;
  private static final Pattern YEAR =
      Pattern.compile(
          "(?:19|20)\\d\\d(?:[/-]\\d\\d(?:\\d\\d)?)?(?: ?\\D{1,4}| ?[(\\[]\\d{1,2}[)\\]])?");
  private static final Pattern ORDINAL = Pattern.compile("[-(\\[]?(\\d{1,3})[)\\]]?");

  private final Grid grid;
  private final Set<String> named;

  /** Headers that the user named help to find their row. Letters do not: a cell may hold (B). */
  HeaderSearch(Grid grid, Collection<String> namedColumns) {
    this.grid = grid;
    this.named =
        namedColumns.stream()
            .map(Wording::plain)
            .filter(name -> !name.matches("\\p{L}{0,2}|\\d{1,3}"))
            .collect(Collectors.toSet());
  }

  static boolean isYear(String cell) {
    return YEAR.matcher(cell).matches();
  }

  /** Each stretch of words above numbers may hold the header. The first of the best is taken. */
  Header find() {
    Header best = HeaderLines.read(grid, List.of());
    int bestScore = 0;
    int candidates = 0;
    List<Integer> stretch = new ArrayList<>();
    for (int row : grid.filledRowsBelow(0).limit(ROWS_SEARCHED).toArray()) {
      if (!isData(row, stretch)) {
        stretch.add(row);
        continue;
      }
      List<Integer> lines = lines(stretch, row);
      stretch.clear();
      if (!lines.isEmpty() && candidates++ < MOST_CANDIDATES) {
        Header header = HeaderLines.read(grid, lines);
        int score = score(header);
        // Words amid rows of one shape are a class with no figures, however well they are put.
        if (score > bestScore && !interrupts(header, best)) {
          best = header;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private int score(Header header) {
    int score = 0;
    Set<Heading.Kind> kinds = EnumSet.of(Heading.Kind.UNKNOWN);
    for (Column column : header.columns()) {
      score += column.lines().stream().map(Wording::plain).anyMatch(named::contains) ? 10_000 : 0;
      score += column.header().isEmpty() || column.index() >= 9 ? 0 : 1;
      kinds.add(header.heading(column).kind());
    }
    return score
        + 10 * (kinds.size() - 1)
        + (header.columnsOf(Heading.Kind.INCOME).isEmpty() ? 0 : 100)
        + 1;
  }

  private boolean interrupts(Header header, Header earlier) {
    int above = header.lines().get(0) - 1;
    return above > earlier.lastLine()
        && !header.sample().isEmpty()
        && grid.hasNumber(above)
        && numberColumns(above).equals(numberColumns(header.sample().get(0)))
        && header.columns().stream()
            .filter(header::hasNumbers)
            .allMatch(column -> header.heading(column).is(Heading.Kind.UNKNOWN));
  }

  private boolean isData(int row, List<Integer> stretch) {
    List<String> cells = grid.filledColumns(row).mapToObj(c -> grid.text(row, c)).toList();
    List<String> numbers = numberColumns(row).stream().map(c -> grid.text(row, c)).toList();
    boolean underWords = stretch.stream().anyMatch(r -> grid.filledColumns(r).count() > 1);
    if (numbers.isEmpty()) {
      return cells.size() > 1
          && (cells.stream().skip(1).allMatch(CellNumber::isMissing)
              || (underWords && isSpoiltClass(row, cells)));
    }
    // "1 000 EUR" under a header is a unit, where the row has no label or has other words.
    if (!stretch.isEmpty()
        && HeaderLines.isUnitLine(grid, row)
        && (numbers.size() < cells.size()
            || (grid.text(row, 0).isEmpty() && grid.isWords(row + 1, 0)))) {
      return false;
    }
    boolean afterData = stretch.isEmpty() && grid.hasNumber(row - 1);
    if (afterData) {
      return true;
    }
    if (numbers.stream().allMatch(HeaderSearch::isYear) && !ClassLabels.ranks(cells.get(0))) {
      // One year beside a label is as likely an income, if there is a header above.
      boolean lone = cells.size() == 1 && grid.filledColumns(row).allMatch(c -> c == 0);
      boolean several = numbers.stream().distinct().count() > 1 && areClose(numbers);
      return lone
          ? grid.width(row + 1) <= 1
          : underWords && !several && !grid.text(row, 0).isEmpty();
    }
    return !countsColumns(grid, row);
  }

  /** A first class with no figures would otherwise pass for the header's last line. */
  private boolean isSpoiltClass(int row, List<String> cells) {
    String label = grid.text(row, 0);
    return grid.hasNumber(row + 1)
        && (ClassLabels.areClasses(List.of(label))
            || (!label.isEmpty() && label.equals(grid.text(row + 1, 0)))
            || (cells.stream().anyMatch(ClassLabels::ranks)
                && cells.stream().anyMatch(CellNumber::isMissing)))
        && cells.stream()
            .skip(1)
            .limit(12)
            .map(cell -> new Heading(cell, ""))
            .allMatch(heading -> heading.is(Heading.Kind.UNKNOWN) && !heading.wording().isUnit());
  }

  /** Whether the row numbers the columns, or classes, as (1), (2), (3). */
  static boolean countsColumns(Grid grid, int row) {
    int[] columns = grid.filledColumns(row).filter(c -> grid.isNumber(row, c)).toArray();
    int[] ordinals =
        Arrays.stream(columns)
            .mapToObj(column -> ORDINAL.matcher(grid.text(row, column)))
            .filter(Matcher::matches)
            .mapToInt(ordinal -> Integer.parseInt(ordinal.group(1)))
            .toArray();
    boolean plainly =
        columns.length > 4
            || (columns.length > 2 && columns[0] > 0 && ordinals.length > 0 && ordinals[0] <= 2)
            || (columns.length > 1 && grid.text(row, columns[0]).equals("(1)"));
    return plainly
        && ordinals.length == columns.length
        && IntStream.range(0, ordinals.length).allMatch(i -> ordinals[i] == ordinals[0] + i);
  }

  /**
   * Climbs from the numbers, past any heading of a section, for as long as lines belong together.
   */
  private List<Integer> lines(List<Integer> stretch, int data) {
    boolean oneColumn =
        grid.filledColumns(data).count() == 1 && grid.filledColumns(data + 1).count() <= 1;
    int left = grid.filledColumns(data).findFirst().orElse(0);
    List<Integer> lines = new ArrayList<>();
    boolean worded = false;
    for (int i = stretch.size() - 1; i >= 0 && lines.size() < MOST_LINES; i--) {
      int row = stretch.get(i);
      int[] filled = grid.filledColumns(row).toArray();
      boolean lone = filled.length <= 1;
      boolean title = filled.length == 0 || (lone && filled[0] <= left && !oneColumn);
      boolean unit = HeaderLines.isUnitLine(grid, row) || countsColumns(grid, row);
      if (worded && (title || oneColumn || grid.isBlank(row + 1))) {
        break;
      }
      if (worded && mayBeTitle(row, left) && (unit || !needsLineAbove(lines))) {
        break;
      }
      boolean section =
          !worded
              && lone
              && !unit
              && stretch.subList(0, i).stream().anyMatch(r -> grid.filledColumns(r).count() > 2);
      if (!title && !section) {
        lines.add(0, row);
        worded |= !unit;
      }
    }
    return lines;
  }

  /** A line over all columns alike, or a sentence that its commas have cut up. */
  private boolean mayBeTitle(int row, int left) {
    int[] beyond = grid.filledColumns(row).filter(column -> column > left).toArray();
    if (beyond.length > 1) {
      return grid.origin() == Grid.Origin.COMMA_SEPARATED
          && grid.width(row) < grid.width(row + 1)
          && grid.text(row, 0).length() > 20;
    }
    return beyond.length == 0
        || beyond[0] == left + 1
        || grid.text(row, beyond[0]).length() > 25
        || HeaderLines.isUnitLine(grid, row);
  }

  /** A lone cell above a header that makes sense by itself is a title. */
  private boolean needsLineAbove(List<Integer> lines) {
    Header header = HeaderLines.read(grid, lines);
    List<String> names =
        header.columns().stream().filter(header::hasNumbers).map(Column::header).toList();
    return names.contains("")
        || Set.copyOf(names).size() < names.size()
        || header.columnsOf(Heading.Kind.INCOME).isEmpty();
  }

  private List<Integer> numberColumns(int row) {
    return grid.filledColumns(row).filter(column -> grid.isNumber(row, column)).boxed().toList();
  }

  private static boolean areClose(List<String> years) {
    int[] values =
        years.stream().mapToInt(year -> Integer.parseInt(year.substring(0, 4))).toArray();
    return IntStream.range(1, values.length)
        .allMatch(i -> Math.abs(values[i] - values[i - 1]) <= 10);
  }
}
