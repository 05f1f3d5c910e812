package org.taxlab.io;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two ways of writing numbers. A text that both can read, with different values, is ambiguous;
 * what to do then is the caller's decision.
 */
public enum DecimalMark {
  /** 1,234.5 */
  POINT('.', ','),
  /** 1.234,5 */
  COMMA(',', '.');

  /** Far beyond any real number, and short enough to keep matching and arithmetic instant. */
  private static final int LONGEST = 100;

  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

  private final Pattern decimal;

  DecimalMark(char mark, char thousands) {
    String grouped = "[1-9]\\d{0,2}(?<gap>[" + thousands + " '’])\\d{3}(?:\\k<gap>\\d{3})*";
    String lakhs = "[1-9]\\d?(?:,\\d\\d)+,\\d{3}";
    String whole = "\\d*|" + grouped + (thousands == ',' ? "|" + lakhs : "");
    decimal =
        Pattern.compile(
            "(?<sign>[+-]?) ?(?<whole>%s)(?:[%c](?<part>\\d*))?(?<power>[eE][+-]?\\d{1,3})?"
                .formatted(whole, mark));
  }

  /** The value of a decimal, a percentage or a fraction; empty unless it is one, and finite. */
  public OptionalDouble read(String text) {
    if (text.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    String number = tidy(text);
    int shift = number.endsWith("%") ? 2 : 0;
    String[] parts = number.substring(0, number.length() - shift / 2).split("/", -1);
    Optional<BigDecimal> top = exact(parts[0]);
    Optional<BigDecimal> bottom = parts.length > 1 ? exact(parts[1]) : Optional.of(BigDecimal.ONE);
    if (parts.length > 2 || top.isEmpty() || bottom.isEmpty()) {
      return OptionalDouble.empty();
    }
    // Shifting in decimal makes 27.08% the very same double as 0.2708.
    double value = asDouble(top.get().scaleByPowerOfTen(-shift)) / asDouble(bottom.get());
    boolean underflow = value == 0 && top.get().signum() != 0;
    return Double.isFinite(value) && !underflow
        ? OptionalDouble.of(value + 0.0)
        : OptionalDouble.empty();
  }

  /** The exact value of a plain decimal. */
  Optional<BigDecimal> exact(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher match = decimal.matcher(tidy(text));
    if (!match.matches()) {
      return Optional.empty();
    }
    String whole = NOT_A_DIGIT.matcher(match.group("whole")).replaceAll("");
    String part = Optional.ofNullable(match.group("part")).orElse("");
    String power = Optional.ofNullable(match.group("power")).orElse("");
    return whole.isEmpty() && part.isEmpty()
        ? Optional.empty()
        : Optional.of(new BigDecimal(match.group("sign") + whole + "." + part + power));
  }

  /** BigDecimal.doubleValue is not correctly rounded on every supported JDK. */
  private static double asDouble(BigDecimal number) {
    return Double.parseDouble(number.toString());
  }

  /** Replaces typographic spaces and minus signs by plain ones. */
  static String tidy(String text) {
    return SPACES.matcher(text).replaceAll(" ").replace('−', '-').replace('–', '-').strip();
  }
}
