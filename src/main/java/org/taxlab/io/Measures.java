package org.taxlab.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Accounts;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * Writes a scenario's values and times for people: in money and years if it has accounts, and in
 * the model's units if not. A line never breaks inside an amount or a time.
 */
@Internal
public record Measures(@Nullable Accounts accounts) {
  private static final Map<String, String> SIGNS =
      Map.of("USD", "$", "GBP", "£", "EUR", "€", "JPY", "¥", "INR", "₹");
  private static final List<String> MAGNITUDES = List.of("\u00a0m", "\u00a0bn", "\u00a0tn");

  public static Measures of(Scenario scenario) {
    return new Measures(scenario.accounts());
  }

  /** Whether there are accounts, so that a unit of time is a year. */
  public boolean inYears() {
    return accounts != null;
  }

  /** Whether the series is written as money. The model's own revenue never is. */
  public boolean isMoney(Series series) {
    return accounts != null
        && series.kind() == Series.Kind.MONEY
        && !series.key().equals(Series.REVENUE)
        && !series.key().equals(Series.NET_REVENUE);
  }

  /** Such as "$412 bn a year", "£3.1 bn", "41.4%" or "0.3125". */
  public String value(Series series, double value) {
    return series.isShare()
        ? NumberText.percent(value, 1)
        : amount(series, value, isMoney(series) ? 3 : 4);
  }

  /** A value or a difference, to so many digits, of a series that is not a share. */
  public String amount(Series series, double value, int digits) {
    if (!isMoney(series)) {
      return NumberText.display(value, digits);
    }
    return money(value, digits) + (series.isYearly() && Double.isFinite(value) ? " a year" : "");
  }

  /** Such as "£3.1 bn" or "−$23,400". */
  public String money(double value) {
    return money(value, 3);
  }

  public String money(double value, int digits) {
    return money(currencySign(), value, digits);
  }

  /** The same after a given {@link #currencySign()}. */
  public static String money(String sign, double value, int digits) {
    if (!Double.isFinite(value)) {
      return NumberText.display(value);
    }
    double size = BigDecimal.valueOf(Math.abs(value)).round(new MathContext(digits)).doubleValue();
    String magnitude = "";
    double unit = 1;
    for (int i = 0; i < MAGNITUDES.size() && size >= Math.pow(1000, i + 2); i++) {
      magnitude = MAGNITUDES.get(i);
      unit = Math.pow(1000, i + 2);
    }
    return (value < 0 ? "−" : "") + sign + NumberText.display(size / unit, digits) + magnitude;
  }

  /** What stands before an amount: "$", or "CHF" and a space, or nothing. */
  public String currencySign() {
    String name = accounts == null ? "" : accounts.currency().strip();
    boolean word = !name.isEmpty() && Character.isLetter(name.charAt(name.length() - 1));
    return SIGNS.getOrDefault(name.toUpperCase(Locale.ROOT), word ? name + "\u00a0" : name);
  }

  /** A moment: "2031", or "year 12" without a first year, or "t = 12" without accounts. */
  public String time(double time) {
    if (accounts == null) {
      return "t\u00a0=\u00a0" + NumberText.display(time, 6);
    }
    Integer first = accounts.firstYear();
    return first == null ? "year\u00a0" + NumberText.display(time) : calendarYear(first, time);
  }

  /** The same, but without accounts the number follows {@code lead}, such as "time ". */
  public String time(String lead, double time) {
    return time(lead, time, 4);
  }

  public String time(String lead, double time, int digits) {
    return inYears() ? time(time) : lead + NumberText.display(time, digits);
  }

  /** Such as "2031" or "2031.25". */
  public static String calendarYear(int firstYear, double time) {
    return Double.isFinite(time)
        ? NumberText.decimal(Math.round((firstYear + time) * 100) / 100.0)
        : NumberText.display(time);
  }

  /** "in 2031", "in year 12" or "at t = 12". */
  public String at(double time) {
    return (inYears() ? "in " : "at ") + time(time);
  }

  public String at(String lead, double time) {
    return (inYears() ? "in " : "at ") + time(lead, time);
  }

  /** A length of time: "12 years", or "12 units of time" without accounts. */
  public String duration(double length) {
    String number = NumberText.display(length, 3);
    String plural = number.equals("1") ? "" : "s";
    return number + (inYears() ? "\u00a0year" + plural : " unit" + plural + " of time");
  }
}
