package org.taxlab.io.history;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way to write times. One of them must read a whole column, which settles what 2011-12 means. */
enum TimeForm {
  YEAR("years", "(?:fy|cy|ty)? ?((?:1[89]|2[01])\\d\\d)(?:\\.0)?", m -> number(m, 1)),
  TAX_YEAR(
      "tax years, each counted as the year in which it starts",
      "(?:fy ?)?(\\d{4}) ?(?:[-–—/]|to) ?(\\d\\d|\\d{4})",
      m ->
          (number(m, 2) - number(m, 1) - 1) % (m.group(2).length() == 2 ? 100 : 10_000) == 0
              ? number(m, 1)
              : Double.NaN),
  QUARTER("quarters", "(\\d{4})[- ]?q([1-4])", m -> number(m, 1) + (number(m, 2) - 1) / 4.0),
  QUARTER_FIRST("quarters", "q([1-4])[- ](\\d{4})", m -> number(m, 2) + (number(m, 1) - 1) / 4.0),
  MONTH("months", "(\\d{4})[-/m](\\d\\d?)", m -> date(number(m, 1), number(m, 2), 1)),
  ISO_DATE(
      "dates",
      "(?:a date \\()?(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[t ][\\d:.z]+)?\\)?",
      m -> date(number(m, 1), number(m, 2), number(m, 3))),
  DAY_FIRST(
      "dates, the day first",
      "(\\d\\d?)[-./](\\d\\d?)[-./](\\d{4})",
      m -> date(number(m, 3), number(m, 2), number(m, 1))),
  MONTH_FIRST(
      "dates, the month first",
      "(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4})",
      m -> date(number(m, 3), number(m, 1), number(m, 2))),
  NAMED_MONTH(
      "dates",
      "(?:(\\d\\d?)[- ])?([a-z]{3,9})\\.?[- ](?:(\\d\\d?), )?(\\d{4})",
      m ->
          date(
              number(m, 4),
              month(m.group(2)),
              m.group(1) != null ? number(m, 1) : m.group(3) != null ? number(m, 3) : 1)),
  /** As workbooks store dates. */
  DAY_NUMBER(
      "dates",
      "a date \\(day (\\d{1,6})(?:\\.\\d+)?\\)",
      m -> inYears(LocalDate.of(1899, 12, 30).plusDays(number(m, 1)))),
  NUMBER(
      "numbers",
      "-?\\d{1,6}(?:[.,]\\d{1,20})?",
      m -> Double.parseDouble(m.group().replace(',', '.')));

  private static final int LONGEST = 60;
  private static final Pattern MARK =
      Pattern.compile(" ?(?:\\[[^\\]]*]|\\((?:[a-z]{1,12}|\\d)\\)|[*†‡¹²³]+|(?<=\\d)[pe])$");

  private final String label;
  private final Pattern pattern;

  @SuppressWarnings("ImmutableEnumChecker")
  private final ToDoubleFunction<MatchResult> meaning;

  TimeForm(String label, String pattern, ToDoubleFunction<MatchResult> meaning) {
    this.label = label;
    this.pattern = Pattern.compile(pattern);
    this.meaning = meaning;
  }

  String label() {
    return label;
  }

  /** The forms that read this cell. */
  static List<TimeForm> of(String cell) {
    return cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)
        ? List.of()
        : Stream.of(values()).filter(form -> !Double.isNaN(form.read(cell))).toList();
  }

  /** NaN unless the cell has this form. */
  double read(String cell) {
    String plain = cell.toLowerCase(Locale.ROOT).replace('\u00a0', ' ');
    Matcher matcher = pattern.matcher(MARK.matcher(plain).replaceFirst(""));
    return matcher.matches() ? meaning.applyAsDouble(matcher) : Double.NaN;
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private static int month(String name) {
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findAny()
        .orElse(0);
  }

  private static double date(int year, int month, int day) {
    try {
      return inYears(LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  /** Months count alike, so that monthly and yearly dates are evenly spaced. */
  private static double inYears(LocalDate day) {
    return day.getYear() + (day.getMonthValue() - 1 + (day.getDayOfMonth() - 1) / 31.0) / 12;
  }
}
