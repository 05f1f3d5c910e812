package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/**
 * Reads the chosen rows of a column as numbers. A cell such as 1,234 is settled by the user's
 * choice, by its column, or by the rest of the table, in that order.
 */
final class SheetNumbers {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,3}");
  private static final Pattern MONEY = Pattern.compile(".*\\p{Sc}.*");

  private final Header header;
  private final Sheet sheet;
  private final List<Integer> rows;
  private final @Nullable DecimalMark chosenMark;
  private final Set<String> notes;
  private final Map<Integer, Optional<DecimalMark>> inferredMarks = new HashMap<>();

  SheetNumbers(Header header, List<Integer> rows, @Nullable DecimalMark mark, Set<String> notes) {
    this.header = header;
    this.sheet = header.sheet();
    this.rows = rows;
    this.chosenMark = mark;
    this.notes = notes;
  }

  /** The values as written, before any unit in the header. */
  double[] read(Column column) {
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!CellNumber.isNumber(text(column, i))) {
        problems.add(problem(column, i, "must be a number"));
      }
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
    return indices().mapToDouble(i -> value(column, i)).toArray();
  }

  /** The values as parts of 1, whether they are written as 0.25, 25% or 25. */
  double[] fractions(Column column) {
    double[] values = read(column);
    int[] bare = indices().filter(i -> values[i] != 0 && !isPercentage(column, i)).toArray();
    boolean anyAboveOne = Arrays.stream(bare).anyMatch(i -> values[i] > 1);
    boolean marked = column.wording().saysPercent();
    if (marked && !anyAboveOne && bare.length > 0) {
      throw refusal(
          column,
          bare[0],
          "could be a percentage, as the header says, or a part of 1: add % signs to the cells, or take it out of the header");
    }
    if (anyAboveOne && (marked || Arrays.stream(bare).allMatch(i -> values[i] >= 1))) {
      notes.add("The numbers in column " + column.label() + " were read as percentages.");
      for (int i : bare) {
        values[i] = DecimalMark.POINT.read(NumberText.format(values[i]) + "%").orElse(0);
      }
    }
    return values;
  }

  boolean hasPercentSigns(Column column) {
    return indices().anyMatch(i -> isPercentage(column, i));
  }

  InvalidInputException refusal(Column column, int index, String rule) {
    return new InvalidInputException(problem(column, index, rule));
  }

  private Problem problem(Column column, int index, String rule) {
    String text = text(column, index);
    return new Problem(
        column.cell(rows.get(index)), text.isEmpty() ? "empty" : Words.quote(text), rule);
  }

  private double value(Column column, int index) {
    String text = text(column, index);
    if (sheet.isStoredNumber(rows.get(index), column.index())) {
      return CellNumber.read(text, DecimalMark.POINT).orElseThrow();
    }
    if (chosenMark != null) {
      return CellNumber.read(text, chosenMark)
          .orElseThrow(
              () -> refusal(column, index, "must be a number with the chosen decimal mark"));
    }
    double[] readings =
        CellNumber.possibleMarks(text).stream()
            .mapToDouble(mark -> CellNumber.read(text, mark).orElseThrow())
            .distinct()
            .toArray();
    if (readings.length == 1) {
      return readings[0];
    }
    DecimalMark mark =
        inferredMarks
            .computeIfAbsent(column.index(), unused -> inferredMark(column))
            .orElseThrow(
                () ->
                    refusal(
                        column,
                        index,
                        "could mean %s or %s, and the rest of the table does not tell which: choose the decimal mark"
                            .formatted(
                                NumberText.format(readings[0]), NumberText.format(readings[1]))));
    return CellNumber.read(text, mark).orElseThrow();
  }

  private Optional<DecimalMark> inferredMark(Column column) {
    Set<DecimalMark> shown = marksShown(Stream.of(column));
    if (shown.isEmpty()) {
      shown = marksShown(header.columns().stream().filter(c -> c.wording().fit(Role.NAME) == 0));
    }
    if (shown.isEmpty()) {
      return markOfRoundAmounts(column).or(() -> markOfCommaSeparatedFile(column));
    }
    return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
  }

  /** The marks of those cells that only one mark can read, such as 0.5 or 1,234,567. */
  private Set<DecimalMark> marksShown(Stream<Column> columns) {
    Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    columns.forEach(
        column ->
            rows.stream()
                .filter(row -> !sheet.isStoredNumber(row, column.index()))
                .map(row -> CellNumber.possibleMarks(sheet.text(row, column.index())))
                .filter(marks -> marks.size() == 1)
                .forEach(shown::addAll));
    return shown;
  }

  /** Money has no three decimals, and no format shows 4,600 beside 100 if it means 4.6. */
  private Optional<DecimalMark> markOfRoundAmounts(Column column) {
    List<String> cells = indices().mapToObj(i -> text(column, i)).toList();
    List<String> bare = cells.stream().map(CellNumber::bare).toList();
    boolean money =
        column.wording().scale() == 1 && cells.stream().anyMatch(MONEY.asMatchPredicate());
    boolean unevenDecimals =
        bare.stream().anyMatch(WHOLE.asMatchPredicate().and(cell -> !cell.equals("0")))
            && bare.stream().anyMatch(cell -> cell.matches(".*[.,]\\d\\d0"));
    boolean commas = bare.stream().anyMatch(cell -> cell.contains(","));
    boolean points = bare.stream().anyMatch(cell -> cell.contains("."));
    return (money || unevenDecimals) && commas != points
        ? Optional.of(
            noted(column, commas ? DecimalMark.POINT : DecimalMark.COMMA, "its amounts look whole"))
        : Optional.empty();
  }

  private Optional<DecimalMark> markOfCommaSeparatedFile(Column column) {
    return sheet.origin() == Sheet.Origin.COMMA_SEPARATED
        ? Optional.of(noted(column, DecimalMark.POINT, "commas separate the file's cells"))
        : Optional.empty();
  }

  private DecimalMark noted(Column column, DecimalMark mark, String reason) {
    int first = indices().filter(i -> text(column, i).matches(".*[.,].*")).findFirst().orElse(0);
    String text = text(column, first);
    notes.add(
        "%s is %s and was read as %s, because %s. If that is wrong, choose the decimal mark."
            .formatted(
                column.cell(rows.get(first)),
                Words.quote(text),
                NumberText.format(CellNumber.read(text, mark).orElse(Double.NaN)),
                reason));
    return mark;
  }

  private boolean isPercentage(Column column, int index) {
    return CellNumber.isPercentage(text(column, index));
  }

  private String text(Column column, int index) {
    return sheet.text(rows.get(index), column.index());
  }

  private IntStream indices() {
    return IntStream.range(0, rows.size());
  }
}
