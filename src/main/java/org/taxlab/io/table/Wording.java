package org.taxlab.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.taxlab.io.Words;

/**
 * What the words of a header, title or label say, whatever their case, punctuation and language.
 */
final class Wording {
  private static final int LONGEST = 300;
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SIGN = Pattern.compile("\\p{Sc}");
  private static final Pattern FOOTNOTE =
      Pattern.compile("(?i)[\\[(](?:notes? [\\d, ]+|\\d{1,2})[\\])]|[¹²³⁰⁴-⁹]");

  /** A sum such as "over $1 million" or "per 1,000" is no unit, though "in 1 million" is. */
  private static final Pattern SUM =
      Pattern.compile(
          "(?i)(?<!in |[\\d.,])[1-9][\\d.,]{0,9} ?(?:thousand|[mb]illion|mio|mill)\\w*"
              + "|\\b(?:per|je|pro|over|under|above|below|than|to|unter|über|bis|ab) \\p{Sc}?1[,.\\h]?000\\b");

  /** The short forms of units, known by what stands beside them: $m, (k), '000, 1 000 EUR, T€. */
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "(?i)(?:(?:(?<=[\\p{Sc}('’\\[]|\\bx ?|× ?|\\bin |\\beur )|^)(?:1[,.\\h]?)?000'?s?"
              + "|(?<=\\p{Sc} ?|[(\\[]|\\bin )k)(?![\\p{L}\\p{N}]|[,.\\h]\\d)"
              + "|(?<![\\d.,])1[,.\\h]?000(?=\\h?(?:\\p{Sc}|eur|chf|usd))|\\b[tk](?=\\p{Sc})");

  private static final Pattern MILLIONS =
      Pattern.compile(
          "(?i)(?<=\\p{Sc} ?|[(\\[]|\\bin |\\b(?:eur|usd|gbp|chf) )m(?![\\p{L}\\p{N}])|\\bm(?=\\p{Sc})"
              + "|(?<=[\\p{Sc}(]|\\bx ?|\\bin )1[,.\\h]?000[,.\\h]?000(?![,.\\h]?\\d)");

  private static final String UNIT_WORDS =
      "thousand million billion trillion lakh crore percent currency";

  private final String words;
  private final List<String> list;

  Wording(String text) {
    String plain = FOOTNOTE.matcher(Words.shorten(text, LONGEST)).replaceAll(" ");
    plain = MILLIONS.matcher(SUM.matcher(plain).replaceAll(" ")).replaceAll(" million ");
    plain =
        SIGN.matcher(THOUSANDS.matcher(plain).replaceAll(" thousand ")).replaceAll(" currency ");
    words = Glossary.translate(plain(plain));
    list = words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
  }

  /** The text's own words in lower case, with no accents, one space apart. */
  static String plain(String text) {
    String spaced = CAMEL_HUMP.matcher(Words.shorten(text, LONGEST)).replaceAll(" ");
    String lower = spaced.replace("%", " percent ").toLowerCase(Locale.ROOT);
    String bare = ACCENT.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
    return NOT_A_WORD.matcher(bare).replaceAll(" ").strip();
  }

  /** The words as the {@link Glossary} gives them, one space apart. */
  String words() {
    return words;
  }

  /** Whether any of these words, given one space apart, is there. */
  boolean has(String anyOf) {
    return list.stream().anyMatch(word -> isAmong(word, anyOf));
  }

  /** The words that are neither these nor part of a unit. */
  List<String> besides(String others) {
    return list.stream()
        .filter(word -> !isAmong(word, others) && !isAmong(word, UNIT_WORDS))
        .toList();
  }

  boolean matches(String regex) {
    return words.matches(regex);
  }

  /** The unit that amounts are given in; 1 if none is named. */
  double scale() {
    return Map.of(
            "thousand",
            1e3,
            "lakh",
            1e5,
            "million",
            1e6,
            "crore",
            1e7,
            "billion",
            1e9,
            "trillion",
            1e12)
        .entrySet()
        .stream()
        .filter(unit -> list.contains(unit.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .reduce(1, (product, factor) -> product * factor);
  }

  /** Whether this is a unit and nothing else, such as "in 1 000 EUR". */
  boolean isUnit() {
    return has(UNIT_WORDS) && besides("in en of de d x s us current 1").isEmpty();
  }

  /** Whether this labels everyone, as "All ranges" and "Total" do. */
  boolean namesTotal() {
    return matches("(?:all(?! other)|total)(?: .*)?|(?:.* |sub)totals?");
  }

  private static boolean isAmong(String word, String words) {
    return (" " + words + " ").contains(" " + word + " ");
  }
}
