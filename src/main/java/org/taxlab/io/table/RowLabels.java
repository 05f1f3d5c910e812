package org.taxlab.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taxlab.io.Words;

/** What the text in some rows says about them: their names, and which are no class of their own. */
final class RowLabels {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?:all(?! other)|totals?|totale|sum|overall|everyone|gesamt|insgesamt|summe|ensemble)(?: .*)?"
              + "|(?:.* |sub)totals?");
  private static final Pattern AVERAGE = Pattern.compile("average|mean");
  private static final String PERCENT = "[ _]?(?:%|percent)";
  private static final Pattern TOP =
      Pattern.compile("(?i)top[ _](\\d{1,2}(?:[.,]\\d+)?)" + PERCENT);
  private static final Pattern BOTTOM = Pattern.compile("(?i)bottom[ _](\\d{1,2})" + PERCENT);
  private static final Pattern BAND =
      Pattern.compile(
          "(?i)(?:top )?(\\d{1,3}(?:[.,]\\d+)?)%? ?[-–] ?(\\d{1,3}(?:[.,]\\d+)?)" + PERCENT);

  private final Sheet sheet;
  private final List<Integer> rows;

  /** Columns whose text differs between the rows: "all_households" in every row marks no total. */
  private final List<Column> telling;

  private final Optional<Column> nameColumn;

  RowLabels(Header header, List<Integer> rows) {
    this.sheet = header.sheet();
    this.rows = rows;
    this.telling =
        header.columns().stream()
            .filter(column -> rows.stream().anyMatch(row -> sheet.isWords(row, column.index())))
            .filter(column -> distinctTexts(column) > 1)
            .toList();
    this.nameColumn =
        telling.stream()
            .filter(
                column ->
                    2 * rows.stream().filter(row -> sheet.isWords(row, column.index())).count()
                        > rows.size())
            .filter(column -> 2 * distinctTexts(column) > rows.size())
            .min(Comparator.comparingInt(column -> -column.wording().fit(Role.NAME)));
  }

  /** A column of words that tells the rows apart; one headed "class" or the like comes first. */
  Optional<Column> nameColumn() {
    return nameColumn;
  }

  /** Why the row is no class of its own, if its label says so; worded to follow "is". */
  Optional<String> objection(int row) {
    // In the middle of a table, "Average" is the name of a class.
    boolean atAnEnd = row == rows.get(0) || row == rows.get(rows.size() - 1);
    for (String label : labels(row).toList()) {
      String words = new Wording(label).words();
      if (TOTAL.matcher(words).matches() || (atAnEnd && AVERAGE.matcher(words).matches())) {
        return Optional.of("a total (" + Words.quote(label) + ")");
      }
      Matcher top = TOP.matcher(label);
      if (top.matches() && bandsCountDownTo(top.group(1))) {
        return Optional.of("a group that includes other rows (" + Words.quote(label) + ")");
      }
    }
    return Optional.empty();
  }

  /** Rows such as "Top 1%" and "Top 5%", of which one includes the other; or else none. */
  List<Integer> nestedRows() {
    return Stream.of(TOP, BOTTOM)
        .map(
            end ->
                rows.stream().filter(row -> labels(row).anyMatch(end.asMatchPredicate())).toList())
        .filter(nested -> nested.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  /** Whether bands counted from the top, such as 1-5%, reach down to this percentage. */
  private boolean bandsCountDownTo(String percent) {
    boolean fromTheBottom =
        matches(BAND).anyMatch(band -> number(band.group(1)) == 0 || number(band.group(2)) > 50)
            || matches(BOTTOM).anyMatch(bottom -> number(bottom.group(1)) < 50);
    return !fromTheBottom && matches(BAND).anyMatch(band -> band.group(2).equals(percent));
  }

  private Stream<MatchResult> matches(Pattern pattern) {
    return nameColumn.stream()
        .flatMap(column -> rows.stream().map(row -> sheet.text(row, column.index())))
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .map(Matcher::toMatchResult);
  }

  private Stream<String> labels(int row) {
    return telling.stream().map(column -> sheet.text(row, column.index()));
  }

  private long distinctTexts(Column column) {
    return rows.stream().map(row -> sheet.text(row, column.index())).distinct().count();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
