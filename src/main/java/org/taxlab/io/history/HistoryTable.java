package org.taxlab.io.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.model.InvalidInputException;

/**
 * A sheet that holds a history, down its columns or across its rows. A name is a heading, a
 * column's letter or a row's number; an empty one leaves the choice to the table, if it is clear.
 */
public final class HistoryTable {
  public static final String TIME = "The time column";
  public static final String VALUE = "The value column";
  public static final String SHEET = "The sheet";

  private static final int MOST_LISTED = 12;
  private static final int MOST_SHEETS = 60;

  /** What a bare number means. */
  public enum Unit {
    PERCENT,
    SHARE
  }

  private final Grid grid;
  private final List<TimeLine> timeLines;

  private HistoryTable(Grid grid) {
    this.grid = grid;
    List<TimeLine> down = timeLines(grid, false);
    List<TimeLine> across = timeLines(grid, true);
    timeLines = mostDated(across) > Math.max(2, mostDated(down)) ? across : down;
  }

  /** The sheet with this name, or for an empty name the one sheet that has times. */
  public static HistoryTable of(List<Grid> sheets, String name) {
    List<HistoryTable> found =
        sheets.stream()
            .filter(sheet -> name.isBlank() || sheet.name().strip().equalsIgnoreCase(name.strip()))
            .limit(MOST_SHEETS)
            .map(HistoryTable::new)
            .toList();
    List<HistoryTable> timed =
        found.stream()
            .filter(table -> table.timeLines.stream().anyMatch(TimeLine::isEvident))
            .toList();
    if (found.size() == 1 || timed.size() == 1) {
      return (found.size() == 1 ? found : timed).get(0);
    }
    throw new InvalidInputException(
        SHEET,
        name.isBlank() ? "not chosen" : Words.quote(name),
        sheets.get(0).name().isEmpty()
            ? "must be left out: only workbooks have sheets"
            : oneOf(sheets.stream().map(sheet -> Words.quote(sheet.name())).toList()));
  }

  /** The labels of the lines that may hold the times, by their names. */
  public Map<String, String> timeChoices() {
    Map<String, String> labels = new LinkedHashMap<>();
    timeLines.forEach(times -> labels.put(times.line().key(), times.label()));
    return labels;
  }

  /** The same for the values beside these times. */
  public Map<String, String> valueChoices(String time) {
    TimeLine times = times(time);
    Map<String, String> labels = new LinkedHashMap<>();
    valueLines(times).forEach(line -> labels.put(line.key(), line.label(times.start())));
    return labels;
  }

  public History read(String time, String value, @Nullable Unit unit) {
    TimeLine times = times(time);
    Line values = values(times, value);
    List<Integer> used = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    int last = times.cells().get(times.cells().size() - 1);
    for (int cell = 0; cell < Math.max(values.length(), last + 1); cell++) {
      String text = values.text(cell);
      String when = times.line().text(cell);
      boolean among = cell >= times.start() && cell <= last;
      if (text.isEmpty() || CellNumber.isMissing(text)) {
        if (among && !TimeForm.of(when).isEmpty()) {
          skipped.add(Words.quote(when));
        }
      } else if (among
          || (CellNumber.isNumber(text) && when.chars().anyMatch(Character::isDigit))) {
        used.add(cell);
      } else if (CellNumber.isNumber(text)) {
        skipped.add(Words.quote(when.isEmpty() ? text : when));
      }
    }
    if (used.size() < Observation.FEWEST || used.size() > Observation.MOST) {
      throw new InvalidInputException(
          "The history",
          used.size() + " observations long",
          "must have from " + Observation.FEWEST + " to " + Observation.MOST);
    }
    TimeForm form = times.form(used);
    String heading = values.heading(times.start());
    Shares shares = new Shares(values, used, heading, title(times), unit);
    TreeMap<Double, Observation> byTime = new TreeMap<>();
    for (int cell : used) {
      double at = form.read(times.line().text(cell));
      if (byTime.put(at, new Observation(at, shares.at(cell))) != null) {
        throw times.line().refusal(cell, "must not repeat an earlier time: keep one series only");
      }
    }
    List<Observation> seen = List.copyOf(byTime.values());
    return new History(
        seen,
        "Read %s observations%s, from %s to %s. Times: %s, as %s. Values: %s, as %s.%s"
            .formatted(
                seen.size(),
                grid.name().isEmpty() ? "" : " from sheet " + Words.quote(grid.name()),
                inWords(seen.get(0)),
                inWords(seen.get(seen.size() - 1)),
                times.label(),
                form.label(),
                values.label(times.start()),
                shares.arePercentages() ? "percentages" : "shares of 1",
                skipped.isEmpty()
                    ? ""
                    : " Left out, for want of a time or a value: " + listed(skipped) + "."),
        heading);
  }

  private TimeLine times(String name) {
    if (timeLines.isEmpty()) {
      throw new InvalidInputException(
          "The table",
          "without times",
          "must have a column or a row of years, such as 2019 or 2019-20, or of dates");
    }
    if (name.isBlank()) {
      return timeLines.stream()
          .filter(TimeLine::isEvident)
          .max(Comparator.comparingLong(TimeLine::dated))
          .orElseThrow(() -> refusal(TIME, name, timeChoices()));
    }
    return named(timeLines, name, TimeLine::line, TimeLine::start)
        .orElseThrow(() -> refusal(TIME, name, timeChoices()));
  }

  private Line values(TimeLine times, String name) {
    List<Line> lines = valueLines(times);
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "The table", "without values", "must have numbers beside " + times.label());
    }
    return name.isBlank() && lines.size() == 1
        ? lines.get(0)
        : named(lines, name, line -> line, line -> times.start())
            .orElseThrow(() -> refusal(VALUE, name, valueChoices(times.line().key())));
  }

  private List<Line> valueLines(TimeLine times) {
    return Line.all(grid, times.line().across()).stream()
        .filter(line -> !line.equals(times.line()))
        .filter(
            line -> times.cells().stream().anyMatch(cell -> CellNumber.isNumber(line.text(cell))))
        .toList();
  }

  /** The lone texts above the table. */
  private String title(TimeLine times) {
    return IntStream.rangeClosed(
            1, times.line().across() ? times.line().index() : times.start() - 1)
        .filter(row -> grid.filledColumns(row).count() == 1)
        .mapToObj(row -> grid.text(row, grid.filledColumns(row).findFirst().orElseThrow()))
        .collect(Collectors.joining(" "));
  }

  /** The one line with this heading, or else with this letter or number. */
  private static <T> Optional<T> named(
      List<T> all, String name, Function<T, Line> line, ToIntFunction<T> start) {
    List<T> headed =
        all.stream()
            .filter(
                each -> !name.isBlank() && line.apply(each).isNamed(name, start.applyAsInt(each)))
            .toList();
    return headed.size() == 1
        ? Optional.of(headed.get(0))
        : all.stream()
            .filter(each -> line.apply(each).key().equalsIgnoreCase(name.strip()))
            .findAny();
  }

  private static List<TimeLine> timeLines(Grid grid, boolean across) {
    return Line.all(grid, across).stream().flatMap(line -> TimeLine.of(line).stream()).toList();
  }

  private static long mostDated(List<TimeLine> lines) {
    return lines.stream().mapToLong(TimeLine::dated).max().orElse(0);
  }

  private static String inWords(Observation seen) {
    return NumberText.display(100 * seen.value()) + "% at " + seen.when();
  }

  private static InvalidInputException refusal(
      String field, String name, Map<String, String> choices) {
    return new InvalidInputException(
        field,
        name.isBlank() ? "not chosen" : Words.quote(name),
        oneOf(List.copyOf(choices.values())));
  }

  private static String oneOf(List<String> labels) {
    return "must name just one of these: " + listed(labels);
  }

  private static String listed(List<String> items) {
    return String.join("; ", items.subList(0, Math.min(MOST_LISTED, items.size())))
        + (items.size() > MOST_LISTED ? "; and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
