package org.taxlab.classroom.exercise;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * How the values of a series are typed and written, so that a number can mean one thing only.
 *
 * @param zeros a bare number counts in ten to this power: −2 for per cent, 9 for billions
 */
public record Unit(Measures measures, Series series, int zeros) {
  private static final List<String> MAGNITUDES = List.of("m", "bn", "tn");
  private static final Pattern HAS_MAGNITUDE = Pattern.compile(".*(m|bn|tn)");
  private static final int LONGEST = 40;
  private static final double LARGEST = 1e30;

  /** Money counts in the millions, billions or trillions that suit the typical value. */
  public static Unit of(Scenario scenario, Series series, double typical) {
    Measures measures = Measures.of(scenario);
    double size = Math.abs(typical);
    boolean large = measures.isMoney(series) && size >= 1e6;
    int zeros = large ? Math.min(12, (int) Math.log10(size) / 3 * 3) : 0;
    return new Unit(measures, series, series.isShare() ? -2 : zeros);
  }

  /** What stands before a field: the currency, if any. */
  public String prefix() {
    return measures.isMoney(series) ? measures.currencySign() : "";
  }

  /** What stands after a field: "%", "bn a year" or nothing. */
  public String suffix() {
    String size = zeros < 0 ? "%" : zeros == 0 ? "" : MAGNITUDES.get(zeros / 3 - 2);
    return (size + (series.isYearly() ? " a year" : "")).strip();
  }

  /** A line of help for a field. */
  public String help() {
    if (series.isShare()) {
      return "In per cent, from 0 to 100: for a quarter, type 25.";
    }
    if (zeros > 0) {
      return "Type 12.5 or 12,5 for " + text(scaled(12.5, zeros)) + ".";
    }
    if (measures.isMoney(series)) {
      return "An amount, such as 2500, 12.5 m or 3 bn.";
    }
    return Double.isFinite(series.max())
        ? "A number from %s to %s.".formatted(text(series.min()), text(series.max()))
        : "A number, with a decimal point or comma.";
  }

  /** For reading: 58.6%, 50%, €3.2 bn. */
  public String text(double value) {
    return series.isShare() ? NumberText.percent(value) : measures.value(series, value);
  }

  /** With enough digits to tell a near miss from a hit. */
  public String exactly(double value) {
    return series.isShare()
        ? NumberText.display(inUnits(value), 6) + "%"
        : measures.amount(series, value, 6);
  }

  /** The number that one would type for this value. */
  public double inUnits(double value) {
    return scaled(value, -zeros);
  }

  /** Text that {@link #read} turns back into the value. */
  public String typed(double value) {
    double number = inUnits(value);
    return NumberText.format(number) + (series.isShare() && couldBeAFraction(number) ? "%" : "");
  }

  /** Reads what was typed, or refuses it under the name {@code field}. */
  public double read(String field, String typed) {
    String text = typed.strip();
    if (text.isEmpty() || text.length() > LONGEST) {
      throw new InvalidInputException(
          field, text.isEmpty() ? "empty" : "too long", "must be a number");
    }
    try {
      return within(parse(text.replace(prefix().replace("\u00a0", ""), "").strip()));
    } catch (NumberFormatException broken) {
      throw new InvalidInputException(field, "“" + text + "”", String.valueOf(broken.getMessage()));
    }
  }

  private double parse(String text) {
    if (text.codePoints().noneMatch(Character::isDigit)) {
      throw new NumberFormatException("must be a number, such as 12 or 12.5");
    }
    double number = NumberText.parse(text);
    if (!(Math.abs(number) <= LARGEST)) {
      throw new NumberFormatException("must be a number of an everyday size");
    }
    if (text.contains("%") && !series.isShare()) {
      throw new NumberFormatException("must be a plain number: this is not a percentage");
    }
    if (text.contains("%") || HAS_MAGNITUDE.matcher(text).matches()) {
      return number;
    }
    if (series.isShare() && couldBeAFraction(number)) {
      throw new NumberFormatException(
          "could mean %s%% or %s%%: type the one you mean, with its %% sign"
              .formatted(NumberText.display(scaled(number, 2)), NumberText.display(number)));
    }
    if (zeros > 0 && Math.abs(number) >= 1e5) {
      throw new NumberFormatException(
          "must count in %s, so that 1 means %s".formatted(suffix(), text(scaled(1, zeros))));
    }
    return scaled(number, zeros);
  }

  private double within(double value) {
    if (value < series.min() || value > series.max()) {
      throw new NumberFormatException(
          Double.isFinite(series.max())
              ? "must be between %s and %s".formatted(text(series.min()), text(series.max()))
              : "must be at least " + text(series.min()));
    }
    return value;
  }

  private static boolean couldBeAFraction(double number) {
    return number > 0 && number <= 1;
  }

  private static double scaled(double value, int zeros) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(zeros).doubleValue();
  }
}
