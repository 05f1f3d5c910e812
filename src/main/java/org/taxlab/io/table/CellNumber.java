package org.taxlab.io.table;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taxlab.io.DecimalMark;

/** Sees through what spreadsheets put around a number: currency, footnote stars, brackets. */
final class CellNumber {
  private static final int LONGEST = 120;
  private static final Pattern DECORATION =
      Pattern.compile(
          "(?iu)(?:us|ca?|au?|nz|hk|r)?\\p{Sc}|usd|eur|gbp|chf|cad|aud|jpy|inr|sek|nok|dkk|pln|czk"
              + "|kr\\.?|zł|kč|^'|[*†]+$");
  private static final Pattern ACCOUNTING_MINUS = Pattern.compile("\\((.*)\\)");
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}\\h*-|-\\h*\\p{Sc}");

  /** A unit under a header, such as ($000), rather than a zero. */
  private static final Pattern THOUSANDS_UNIT =
      Pattern.compile("\\(?(?:\\p{Sc}'?|')000\\)?|\\(000\\)");

  private CellNumber() {}

  static boolean isNumber(String cell) {
    return read(cell, DecimalMark.POINT).isPresent() || read(cell, DecimalMark.COMMA).isPresent();
  }

  static OptionalDouble read(String cell, DecimalMark mark) {
    if (cell.length() > LONGEST
        || cell.chars().noneMatch(c -> c == '-' || Character.isDigit(c))
        || THOUSANDS_UNIT.matcher(cell).matches()) {
      return OptionalDouble.empty();
    }
    return ACCOUNTING_ZERO.matcher(cell).matches() ? OptionalDouble.of(0) : mark.read(bare(cell));
  }

  /** The decimal marks under which the cell is a number. */
  static Set<DecimalMark> possibleMarks(String cell) {
    Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
    marks.removeIf(mark -> read(cell, mark).isEmpty());
    return marks;
  }

  static boolean isPercentage(String cell) {
    return cell.contains("%");
  }

  static String bare(String cell) {
    String number = trim(DECORATION.matcher(cell).replaceAll(""));
    Matcher negative = ACCOUNTING_MINUS.matcher(number);
    return negative.matches() ? "-" + negative.group(1) : number;
  }

  /** Trims no-break and zero-width spaces too, which come along with text copied from the web. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
