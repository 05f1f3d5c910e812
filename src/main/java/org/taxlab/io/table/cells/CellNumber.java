package org.taxlab.io.table.cells;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taxlab.io.DecimalMark;

/** Sees through what publishers put around a number: currency, flags, footnotes, brackets. */
public final class CellNumber {
  private static final int LONGEST = 120;
  private static final Pattern PLAIN = Pattern.compile("\\d{1,15}(?:\\.\\d{1,17})?");

  private static final Pattern DECORATION =
      Pattern.compile(
          "(?iu)(?:us|ca?|au?|nz|hk|r)?\\p{Sc}|usd|euros?|eur|gbp|chf|cad|aud|jpy|inr|sek|nok|dkk"
              + "|pln|czk|kr\\.?|zł|kč|^'");

  /**
   * Eurostat's letters (p for provisional, e for estimated), footnote marks and stars. The letters
   * k, m, bn, cr and pc are units, and so may be a b with no space before it, so a cell that ends
   * in one stays no number.
   */
  private static final Pattern FLAG =
      Pattern.compile(
          "^\\*+|(?<=[\\d%)])(?:\\h+(?!bn|cr|pc|eur)[bcdefnprsuz]{1,3}|[efpru]|\\h*[EPR]"
              + "|(?:\\h+|\\h*\\()(?:(?![kKmM])\\p{L}|\\d{1,2})\\)"
              + "|\\h*\\[[\\w ,]{1,12}]|\\h*[*†‡¹²³⁰⁴-⁹]++[)⁾]?){1,2}$");

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-–—:./…*x]{1,3}(?: [a-z]{1,2})?|n[./]?[ad]\\.?|nan|null|\\(\\p{L}{1,2}\\)|\\[[^\\]]*]"
              + "|#[a-z/0]+[!?]?|not available");

  private static final Pattern ACCOUNTING_MINUS = Pattern.compile("\\((.*)\\)");
  private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}\\h*-|-\\h*\\p{Sc}");

  /** A unit under a header, such as ($000), rather than a zero. */
  private static final Pattern THOUSANDS_UNIT =
      Pattern.compile("\\(?(?:\\p{Sc}'?|')000\\)?|\\(000\\)");

  private CellNumber() {}

  public static boolean isNumber(String cell) {
    return PLAIN.matcher(cell).matches()
        || read(cell, DecimalMark.POINT).isPresent()
        || read(cell, DecimalMark.COMMA).isPresent();
  }

  /** Whether the cell is one of the signs for a figure that is withheld or unknown. */
  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST && MISSING.matcher(cell).matches();
  }

  public static boolean isFlagged(String cell) {
    return FLAG.matcher(cell).find();
  }

  public static OptionalDouble read(String cell, DecimalMark mark) {
    if (cell.length() > LONGEST
        || cell.chars().noneMatch(c -> c == '-' || Character.isDigit(c))
        || THOUSANDS_UNIT.matcher(cell).matches()) {
      return OptionalDouble.empty();
    }
    return ACCOUNTING_ZERO.matcher(cell).matches() ? OptionalDouble.of(0) : mark.read(bare(cell));
  }

  /** The decimal marks under which the cell is a number. */
  public static Set<DecimalMark> possibleMarks(String cell) {
    Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
    marks.removeIf(mark -> read(cell, mark).isEmpty());
    return marks;
  }

  public static boolean isPercentage(String cell) {
    return cell.contains("%");
  }

  public static String bare(String cell) {
    String number = trim(DECORATION.matcher(FLAG.matcher(cell).replaceAll("")).replaceAll(""));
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
