package org.taxlab.io.table.cells;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;

/** A workbook's cell as text, the same for every format. */
record Value(String text, Grid.Kind kind, boolean formula) {
  static final Value UNCOMPUTED = new Value("=…", Grid.Kind.UNCOMPUTED, true);

  /** The parts of a number format that are shown as they stand, or are colours and conditions. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private static final Pattern DATE = Pattern.compile("(?i)yy|mmm|d[./ -]*m|m[./ -]*d|h:m|m:s");
  private static final Pattern PERCENT_SIGN = Pattern.compile("\" ?%\"|\\\\%");
  private static final int LONGEST_NUMBER = 400;
  private static final int LONGEST_FORMAT = 255;

  static Value text(String text) {
    return new Value(text, Grid.Kind.TEXT, false);
  }

  /** A spreadsheet turns a typed 1.5 or 1/6 into a date, which is no income. */
  static Value date(String day) {
    return text("a date (" + Words.shorten(day.replaceFirst("T00:00.*", "")) + ")");
  }

  static Value number(String stored, String format, boolean from1904) {
    Workbooks.require(stored.length() <= LONGEST_NUMBER);
    OptionalDouble number = DecimalMark.POINT.read(stored);
    return number.isPresent() ? number(number.getAsDouble(), format, from1904) : text(stored);
  }

  /** Every digit is kept; the format only says whether this is a date or a percentage. */
  static Value number(double number, String format, boolean from1904) {
    if (!Double.isFinite(number)) {
      return text("#NUM!");
    }
    String code = format.substring(0, Math.min(format.length(), LONGEST_FORMAT));
    String placeholders = LITERALS.matcher(code).replaceAll("");
    if (DATE.matcher(placeholders).find()) {
      // Some workbooks count their days from 1904, which is 1,462 days after the usual start.
      return date("day " + NumberText.format(from1904 ? number + 1462 : number));
    }
    String text =
        placeholders.contains("%") && Math.abs(number) < 1e15
            ? NumberText.format(BigDecimal.valueOf(number).movePointRight(2).doubleValue()) + "%"
            : NumberText.format(number) + (PERCENT_SIGN.matcher(code).find() ? "%" : "");
    return CellNumber.isNumber(text) ? new Value(text, Grid.Kind.NUMBER, false) : text(text);
  }

  /** As much of a format that workbooks give by number as {@link #number} needs. */
  static String builtInFormat(int id) {
    boolean date = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    return date ? "yy" : id == 9 || id == 10 ? "0%" : "";
  }

  /** Raised text as a bracketed mark, unless it is the end of 1st or 2nd. */
  static String footnote(String raised) {
    String mark = raised.strip().replaceAll("[()\\[\\]]", "");
    return mark.matches("|st|nd|rd|th") ? raised : " [" + mark + "]";
  }

  Value fromFormula(boolean isFormula) {
    return new Value(text, kind, isFormula);
  }
}
