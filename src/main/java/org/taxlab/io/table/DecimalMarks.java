package org.taxlab.io.table;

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
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.io.table.cells.Grid;

/** Settles a cell such as 1,234: by the user's choice, its column, or the rest of the table. */
final class DecimalMarks {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,3}");
  private static final Pattern MONEY = Pattern.compile(".*\\p{Sc}.*");

  private final Header header;
  private final Grid sheet;
  private final List<Integer> rows;
  private final @Nullable DecimalMark chosenMark;
  private final Notes notes;
  private final Map<Integer, Optional<DecimalMark>> inferredMarks = new HashMap<>();

  DecimalMarks(Header header, List<Integer> rows, @Nullable DecimalMark mark, Notes notes) {
    this.header = header;
    this.sheet = header.grid();
    this.rows = rows;
    this.chosenMark = mark;
    this.notes = notes;
  }

  double value(int row, Column column) {
    String text = header.text(row, column);
    if (sheet.kind(row, column.index()) != Grid.Kind.TEXT) {
      return CellNumber.read(text, DecimalMark.POINT).orElseThrow();
    }
    if (chosenMark != null) {
      return CellNumber.read(text, chosenMark)
          .orElseThrow(
              () ->
                  Question.of(
                          header.problem(
                              row, column, "must be a number with the chosen decimal mark"),
                          Setting.DECIMAL)
                      .stop());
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
                    askForMark(
                        row,
                        column,
                        NumberText.format(readings[0]),
                        NumberText.format(readings[1])));
    return CellNumber.read(text, mark).orElseThrow();
  }

  private Unsettled askForMark(int row, Column column, String withPoint, String withComma) {
    String rule =
        "could mean %s or %s, and the rest of the table does not tell which: choose the decimal mark"
            .formatted(withPoint, withComma);
    return Question.of(
            header.problem(row, column, rule),
            List.of(
                new Question.Answer(
                    Setting.DECIMAL, Choices.text(DecimalMark.POINT), "It means " + withPoint),
                new Question.Answer(
                    Setting.DECIMAL, Choices.text(DecimalMark.COMMA), "It means " + withComma)))
        .stop();
  }

  private Optional<DecimalMark> inferredMark(Column column) {
    Set<DecimalMark> shown = marksShown(Stream.of(column));
    if (shown.isEmpty()) {
      shown = marksShown(header.columns().stream().filter(c -> !header.isLabel(c)));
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
                .filter(row -> sheet.kind(row, column.index()) == Grid.Kind.TEXT)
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
        header.heading(column).wording().scale() == 1
            && cells.stream().anyMatch(MONEY.asMatchPredicate());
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
    return sheet.origin() == Grid.Origin.COMMA_SEPARATED
        ? Optional.of(noted(column, DecimalMark.POINT, "commas separate the file's cells"))
        : Optional.empty();
  }

  private DecimalMark noted(Column column, DecimalMark mark, String reason) {
    int first = indices().filter(i -> text(column, i).matches(".*[.,].*")).findFirst().orElse(-1);
    if (first < 0) {
      return mark;
    }
    String text = text(column, first);
    notes.add(
        "%s is %s and was read as %s, because %s. If that is wrong, choose the decimal mark.",
        header.places().cell(rows.get(first), column),
        Words.quote(text),
        NumberText.format(CellNumber.read(text, mark).orElse(Double.NaN)),
        reason);
    return mark;
  }

  private String text(Column column, int index) {
    return header.text(rows.get(index), column);
  }

  private IntStream indices() {
    return IntStream.range(0, rows.size());
  }
}
