package org.taxlab.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads labels such as "$5,000 under $10,000", "20k to 60k" and "1 000 000 oder mehr". */
final class Brackets {
  private static final Pattern CURRENCY =
      Pattern.compile("\\p{Sc}|\\b(?:euros?|eur|usd|gbp|chf|kr|dollars)\\b");
  private static final String AMOUNT =
      "(\\d{1,3}(?:[ ,.'’]\\d{3})+(?:\\.\\d\\d)?|\\d+(?:[.,]\\d+)?)(?: ?(k|thousand|tsd|m|mn|million|mio|mill)\\b\\.?)?";
  private static final String BELOW =
      "(?:under|less than|below|up to|unter|bis(?: unter| zu)?|moins de|menos de|hasta|fino a|<=?|≤)";
  private static final String ABOVE =
      "(?:over|more than|above|at least|from|über|mehr als|ab|plus de|más de|oltre|>=?|≥)";
  private static final Pattern BETWEEN =
      Pattern.compile(
          "(?:"
              + ABOVE
              + " ?|von |de |da |between )?"
              + AMOUNT
              + " ?(?:(?:[-–—]|to|tot|a|à|and|but) ?"
              + BELOW
              + "?|"
              + BELOW
              + ") ?"
              + AMOUNT
              + "\\D*");
  private static final Pattern UP_TO =
      Pattern.compile(
          "(?:\\D* )?"
              + BELOW
              + " ?"
              + AMOUNT
              + "\\D*|"
              + AMOUNT
              + " (?:or|and) (?:less|under|below)");
  private static final Pattern FROM =
      Pattern.compile(
          "(?:\\D* )?"
              + ABOVE
              + " ?"
              + AMOUNT
              + "\\D*|"
              + AMOUNT
              + " ?(?:\\+|(?:or|and|oder|und|ou|et|o|y) (?:more|over|above|up|mehr|plus|más))\\D*");

  private Brackets() {}

  static Optional<Span> of(String label) {
    if (label.length() > 80 || label.contains("%")) {
      return Optional.empty();
    }
    String text =
        CURRENCY
            .matcher(label.toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replaceAll("[\\h\\v]+", " ")
            .strip();
    Matcher between = BETWEEN.matcher(text);
    if (between.matches()) {
      double high = amount(between, 3);
      double low = amount(between, 1);
      // In "10-20k" the k is for both.
      if (between.group(2) == null && low * factor(between.group(4)) < high) {
        low *= factor(between.group(4));
      }
      boolean years = low >= 1900 && high <= 2100 && high - low <= 10;
      return low < high && !years
          ? Optional.of(new Span(low <= 1 ? 0 : low, high))
          : Optional.empty();
    }
    Matcher upTo = UP_TO.matcher(text);
    if (upTo.matches()) {
      return Optional.of(new Span(0, amount(upTo, upTo.group(1) == null ? 3 : 1)))
          .filter(span -> span.high() > 1);
    }
    Matcher from = FROM.matcher(text);
    if (from.matches()) {
      double low = amount(from, from.group(1) == null ? 3 : 1);
      return Optional.of(new Span(low <= 1 ? 0 : low, Double.POSITIVE_INFINITY));
    }
    return Optional.empty();
  }

  private static double amount(Matcher match, int group) {
    String digits = match.group(group).replaceAll("[ ,.'’](?=\\d{3}(?!\\d))", "").replace(',', '.');
    return Double.parseDouble(digits) * factor(match.group(group + 1));
  }

  private static double factor(@Nullable String suffix) {
    return suffix == null ? 1 : suffix.startsWith("m") ? 1e6 : 1e3;
  }
}
