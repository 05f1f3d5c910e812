package org.taxlab.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers as people type and read them, whatever the machine's locale.
 *
 * <p>The parsers throw {@link NumberFormatException} with the broken rule as its message, worded to
 * follow a field's name.
 */
public final class NumberText {
  private static final String UNDEFINED = "–";
  private static final int SHORT_DECIMAL_DIGITS = 9;
  private static final int LARGEST_DENOMINATOR = 1000;
  private static final Pattern DOTTED_THOUSAND = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private static final Pattern MAGNITUDE = Pattern.compile("(.{0,40}\\d)\\h?(m|bn|tn)\\h*");

  private NumberText() {}

  /**
   * Reads {@code 0.1}, {@code 0,1}, {@code 10%}, {@code 1/6}, {@code 1e-3}, {@code 412 bn} and
   * {@code 23,800.50}. A lone point is always the decimal mark, as in everything the app shows;
   * {@code 1,234} could be either and is refused.
   */
  public static double parse(String text) {
    Matcher large = MAGNITUDE.matcher(text);
    if (!large.matches()) {
      return parsePlain(text);
    }
    int zeros = 6 + 3 * List.of("m", "bn", "tn").indexOf(large.group(2));
    return shortest(parsePlain(large.group(1))).scaleByPowerOfTen(zeros).doubleValue();
  }

  private static double parsePlain(String text) {
    OptionalDouble withPoint = DecimalMark.POINT.read(text);
    OptionalDouble withComma = DecimalMark.COMMA.read(text);
    if (withPoint.isPresent() && withComma.isPresent() && text.contains(",")) {
      if (!withPoint.equals(withComma)) {
        throw ambiguous(withPoint.getAsDouble(), withComma.getAsDouble());
      }
    }
    return withPoint.isPresent()
        ? withPoint.getAsDouble()
        : withComma.orElseThrow(
            () -> new NumberFormatException("must be a number, such as 0.1, 0,1, 1/6 or 10%"));
  }

  /**
   * Reads a count or a seed exactly: {@code 10000}, {@code 10,000}, {@code 10 000}, {@code 1e4}.
   */
  public static long parseWhole(String text) {
    String number = DecimalMark.tidy(text);
    if (DOTTED_THOUSAND.matcher(number).matches()) {
      throw ambiguous(parse(number.replace(".", "")), parse(number));
    }
    Optional<BigDecimal> exact =
        DecimalMark.POINT.exact(number).or(() -> DecimalMark.COMMA.exact(number));
    if (exact.isEmpty() || exact.get().stripTrailingZeros().scale() > 0) {
      throw new NumberFormatException("must be a whole number, such as 1000");
    }
    try {
      return exact.get().longValueExact();
    } catch (ArithmeticException e) {
      throw new NumberFormatException(
          "must be a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE);
    }
  }

  private static NumberFormatException ambiguous(double one, double other) {
    return new NumberFormatException(
        "could mean %s or %s: write the one you mean".formatted(format(one), format(other)));
  }

  /** Text for a field: {@link #parse} gives back exactly this value. A sixth shows as 1/6. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (shortest(value).precision() > SHORT_DECIMAL_DIGITS && Math.abs(value) < 100) {
      for (int denominator = 3; denominator <= LARGEST_DENOMINATOR; denominator++) {
        long numerator = Math.round(value * denominator);
        if ((double) numerator / denominator == value) {
          return numerator + "/" + denominator;
        }
      }
    }
    return decimal(value);
  }

  /** The shortest decimal that reads back as this finite value, for files that programs read. */
  static String decimal(double value) {
    String plain = NumberOutput.toString(value, true);
    // Nearly all of a result's numbers need no more than this.
    if (!plain.endsWith(".0") && plain.indexOf('E') < 0) {
      return plain;
    }
    BigDecimal digits = shortest(value);
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-6 && size < 1e15)
        ? digits.toPlainString()
        : scientific(digits);
  }

  /** Rounded for reading, to four significant digits: 0.4142, 23,800, 1.2e-9. */
  public static String display(double value) {
    return display(value, 4);
  }

  /** Rounded for reading. Digits before the point are all kept; an undefined value is a dash. */
  public static String display(double value, int significantDigits) {
    if (!Double.isFinite(value)) {
      return UNDEFINED;
    }
    double size = Math.abs(value);
    BigDecimal rounded =
        shortest(value).round(new MathContext(significantDigits)).stripTrailingZeros();
    if (value != 0 && (size < 1e-4 || size >= 1e15)) {
      return scientific(rounded);
    }
    return size >= Math.pow(10, significantDigits - 1)
        ? count(Math.round(value))
        : grouped(rounded.toPlainString());
  }

  /** Rounded for reading, with as many digits as it takes to tell the different values apart. */
  public static List<String> distinctly(List<Double> values, int leastDigits, int mostDigits) {
    long different = values.stream().distinct().count();
    for (int digits = leastDigits; ; digits++) {
      int shown = digits;
      List<String> texts = values.stream().map(value -> display(value, shown)).toList();
      if (digits >= mostDigits || texts.stream().distinct().count() == different) {
        return texts;
      }
    }
  }

  /** A share as a percentage with at most one decimal: 41%, 41.4%. */
  public static String percent(double share) {
    return percent(share, 1).replace(".0%", "%");
  }

  /** A share as a percentage with exactly this many decimals. */
  public static String percent(double share, int decimals) {
    return Double.isFinite(share)
        ? shortest(share).movePointRight(2).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
            + "%"
        : UNDEFINED;
  }

  /** A count for reading: 10,000. */
  public static String count(long count) {
    return grouped(Long.toString(count));
  }

  /** String.format would do, but takes ten times as long, and every frame has dozens of numbers. */
  private static String grouped(String plain) {
    StringBuilder text = new StringBuilder(plain);
    int firstDigit = plain.startsWith("-") ? 1 : 0;
    int point = plain.indexOf('.');
    for (int comma = (point < 0 ? plain.length() : point) - 3; comma > firstDigit; comma -= 3) {
      text.insert(comma, ',');
    }
    return text.toString();
  }

  /** Double.toString gives other digits before JDK 19 than after; Jackson's are always the same. */
  private static BigDecimal shortest(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
  }

  private static String scientific(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
