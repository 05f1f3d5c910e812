package org.taxlab.io.table;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a table says about the classes taken together. A part is null where the table does not say.
 *
 * @param title the first line above the table; empty if there is none
 * @param currency an ISO 4217 code; or the sign as printed, such as $, if several currencies use it
 * @param taxpayers the sum of the counts, whether of people, households or returns
 * @param income in whole units of the currency
 * @param tax in whole units of the currency
 */
public record Totals(
    String title,
    @Nullable String currency,
    @Nullable Double taxpayers,
    @Nullable Double income,
    @Nullable Double tax) {
  static final Totals UNKNOWN = new Totals("", null, null, null, null);

  private static final Pattern YEAR = Pattern.compile("\\b(?:19|20)\\d\\d\\b");
  private static final Pattern CURRENCY =
      Pattern.compile(
          "\\b(?:USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|INR|SEK|NOK|DKK|PLN|CZK|HUF)\\b|\\b(?:US|CA?|AU?|NZ|R)\\$"
              + "|\\p{Sc}|\\b(?i:(?:US )?dollars|euros?)\\b");

  /**
   * @param counted whether the classes' weights are counts rather than shares
   * @param texts the headers, titles and cells that may name the currency
   */
  static Totals of(String title, List<IncomeClass> classes, boolean counted, Stream<String> texts) {
    Set<String> named =
        texts
            .flatMap(text -> CURRENCY.matcher(text).results())
            .map(match -> code(match.group()))
            .collect(Collectors.toCollection(HashSet::new));
    if (named.stream().anyMatch(code -> code.matches("USD|CAD|AUD|NZD|BRL"))) {
      named.remove("$");
    }
    String currency = named.size() == 1 ? named.iterator().next() : null;
    if (!counted) {
      return new Totals(title, currency, null, null, null);
    }
    double tax = classes.stream().mapToDouble(c -> c.weight() * c.income() * c.taxRate()).sum();
    return new Totals(
        title,
        currency,
        Population.weightOf(classes),
        classes.stream().mapToDouble(c -> c.weight() * c.income()).sum(),
        Double.isNaN(tax) ? null : tax);
  }

  /** The year that the title names, or the first of a tax year's two; null for a longer period. */
  public @Nullable Integer year() {
    IntSummaryStatistics years =
        YEAR.matcher(title)
            .results()
            .mapToInt(found -> Integer.parseInt(found.group()))
            .summaryStatistics();
    return years.getCount() > 0 && years.getMax() - years.getMin() <= 1 ? years.getMin() : null;
  }

  private static String code(String sign) {
    String upper = sign.toUpperCase(Locale.ROOT);
    return switch (upper) {
      case "€", "EURO", "EUROS" -> "EUR";
      case "£" -> "GBP";
      case "₹" -> "INR";
      case "US$", "US DOLLARS" -> "USD";
      case "C$", "CA$" -> "CAD";
      case "A$", "AU$" -> "AUD";
      case "NZ$" -> "NZD";
      case "R$" -> "BRL";
      case "DOLLARS" -> "$";
      default -> upper;
    };
  }
}
