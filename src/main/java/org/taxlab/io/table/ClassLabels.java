package org.taxlab.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taxlab.io.Words;

/** What the labels of classes say about where in the population each lies, in percentiles. */
final class ClassLabels {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
  private static final String PERCENT = " ?(?:%|per ?cent(?:iles?)?|pct)";
  private static final Pattern SLICE =
      Pattern.compile("(?:the )?(\\w+) " + NUMBER + PERCENT + "(?: \\D*)?");
  private static final Pattern BAND =
      Pattern.compile(
          "(top |percentiles? |p)?"
              + NUMBER
              + "(?:st|nd|rd|th)? ?%?(?: ?(?:[-–]|to) ?p?| |p)"
              + NUMBER
              + "(?:st|nd|rd|th)?("
              + PERCENT
              + ")?");
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?:(qu?|d) ?|(?:quintile|decile|quartile) )?(\\d{1,2})(?:st|nd|rd|th|er|e)?(?: (?:quintile|decile|quartile|class|lowest|poorest|highest|richest))*");
  private static final List<String> ORDINALS =
      List.of(
          "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
          "tenth");
  private static final String LOWEST = "lowest|bottom|poorest|lower|low|poor|unterste[sn]?|unten";
  private static final String HIGHEST = "highest|top|richest|upper|high|rich|oberste[sn]?|oben";
  private static final Map<String, Integer> PARTS =
      Map.of(
          "half",
          2,
          "third",
          3,
          "tertile",
          3,
          "quartile",
          4,
          "quarter",
          4,
          "quintile",
          5,
          "fifth",
          5,
          "decile",
          10,
          "tenth",
          10);

  private final Map<Integer, String> labels = new LinkedHashMap<>();
  private final Map<Integer, Span> spans = new LinkedHashMap<>();
  private final Wording header;
  private boolean certain = true;

  /** Takes each row's label, in the table's order. */
  ClassLabels(Map<Integer, String> byRow, Wording header) {
    this.header = header;
    byRow.forEach((row, label) -> labels.put(row, tidy(label)));
    boolean fromTheTop = bandsCountFromTheTop();
    double reached = 0;
    for (Map.Entry<Integer, String> label : labels.entrySet()) {
      double before = reached;
      Optional<Span> span =
          slice(label.getValue(), before)
              .or(() -> band(label.getValue(), fromTheTop))
              .or(() -> quantile(label.getValue()));
      span.filter(s -> s.low() >= 0 && s.width() > 0 && s.high() <= 100)
          .ifPresent(s -> spans.put(label.getKey(), s));
      reached = span.map(Span::high).orElse(reached);
    }
  }

  /** Whether most of these read like the names of income classes. */
  static boolean areClasses(List<String> labels) {
    List<String> some = labels.stream().limit(40).toList();
    return 2 * some.stream().filter(label -> ranks(label) || Brackets.of(label).isPresent()).count()
        > some.size();
  }

  /** Whether the label gives a place among incomes, as "Top 5%", "Q2" and "Lowest" do. */
  static boolean ranks(String label) {
    String text = tidy(label);
    return SLICE.matcher(text).matches()
        || (BAND.matcher(text).matches() && text.matches(".*(?:%|p).*"))
        || NUMBERED.matcher(new Wording(text).words()).matches()
        || text.matches(
            "(?:very )?(?:"
                + LOWEST
                + "|"
                + HIGHEST
                + "|middle|"
                + String.join("|", ORDINALS)
                + ")\\b.*");
  }

  /** By row, for those rows whose label gives one. */
  Map<Integer, Span> spans() {
    return Span.joined(spans);
  }

  /** False if "Lowest … Highest" was taken to mean equal parts of the whole. */
  boolean isCertain() {
    return certain;
  }

  private Optional<Span> slice(String label, double reached) {
    Matcher slice = SLICE.matcher(label);
    if (!slice.matches()) {
      return Optional.empty();
    }
    String word = slice.group(1);
    double width = number(slice.group(2));
    double low =
        word.matches(LOWEST)
            ? 0
            : word.matches(HIGHEST)
                ? 100 - width
                : ORDINALS.contains(word)
                    ? width * ORDINALS.indexOf(word)
                    : word.matches("middle|next")
                        ? (reached < 100 ? reached : lowestSpanned() - width)
                        : -1;
    return Optional.of(new Span(low, low + width));
  }

  private double lowestSpanned() {
    return spans.values().stream().mapToDouble(Span::low).min().orElse(0);
  }

  private Optional<Span> band(String label, boolean fromTheTop) {
    return bandMatch(label)
        .map(
            band -> {
              double from = number(band.group(2));
              double to = number(band.group(3));
              return fromTheTop || "top ".equals(band.group(1))
                  ? new Span(100 - to, 100 - from)
                  : new Span(from, to);
            });
  }

  private Optional<MatchResult> bandMatch(String label) {
    Matcher band = BAND.matcher(label);
    boolean found =
        band.matches()
            && (band.group(1) != null || band.group(4) != null || header.has("percentile"));
    return found ? Optional.of(band) : Optional.empty();
  }

  /**
   * Beside "Top 1%" or "Bottom 50%", the band 1-5% is the next richest; beside "Bottom 1%" it is
   * the next poorest.
   */
  private boolean bandsCountFromTheTop() {
    List<MatchResult> slices =
        labels.values().stream()
            .map(SLICE::matcher)
            .filter(Matcher::matches)
            .map(Matcher::toMatchResult)
            .toList();
    return slices.stream().anyMatch(slice -> slice.group(1).matches(HIGHEST + "|" + LOWEST))
        && slices.stream()
            .noneMatch(slice -> slice.group(1).matches(LOWEST) && number(slice.group(2)) < 50)
        && labels.values().stream()
            .flatMap(label -> bandMatch(label).stream())
            .noneMatch(band -> number(band.group(2)) == 0 || number(band.group(3)) > 50);
  }

  private Optional<Span> quantile(String label) {
    String words = new Wording(label).words();
    List<String> list = List.of(words.split(" ", -1));
    Matcher numbered = NUMBERED.matcher(words);
    boolean hasNumber = numbered.matches();
    if (!hasNumber && !isRank(words)) {
      return Optional.empty();
    }
    Optional<Integer> named =
        list.stream()
            .skip(hasNumber ? 0 : 1)
            .filter(PARTS::containsKey)
            .findFirst()
            .or(() -> Stream.of("quintile", "decile", "quartile").filter(header::has).findFirst())
            .map(PARTS::get)
            .or(() -> Optional.of(10).filter(ten -> hasNumber && "d".equals(numbered.group(1))));
    int parts = named.orElseGet(this::rankedRows);
    if (parts < (named.isPresent() ? 2 : 3)) {
      return Optional.empty();
    }
    certain &= named.isPresent();
    String first = list.get(0);
    int rank =
        hasNumber
            ? Integer.parseInt(numbered.group(2))
            : first.matches(LOWEST)
                ? 1
                : first.matches(HIGHEST)
                    ? parts
                    : first.equals("middle") ? (parts + 1) / 2 : ORDINALS.indexOf(first) + 1;
    return Optional.of(new Span(100.0 * (rank - 1) / parts, 100.0 * rank / parts));
  }

  /** Rows that only rank can be laid out beside a "Top 5%", and need not be otherwise. */
  private int rankedRows() {
    if (labels.values().stream().noneMatch(SLICE.asMatchPredicate())) {
      return 0;
    }
    return (int)
        labels.values().stream()
            .map(Wording::plain)
            .filter(w -> isRank(w) || NUMBERED.matcher(w).matches())
            .count();
  }

  private static boolean isRank(String words) {
    return words.matches(
        "(?:"
            + LOWEST
            + "|"
            + HIGHEST
            + "|middle|"
            + String.join("|", ORDINALS)
            + ")(?: (?:"
            + String.join("|", PARTS.keySet())
            + "|income|class))*");
  }

  private static String tidy(String label) {
    return Words.shorten(label, 80)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\[.*?]|\\*", "")
        .replaceAll("[_\\h]+", " ")
        .strip();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
