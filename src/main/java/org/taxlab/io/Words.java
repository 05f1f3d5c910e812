package org.taxlab.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps refusals repeat and correct what the user wrote. */
public final class Words {
  private static final int LONGEST = 60;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");

  private Words() {}

  /** The text in quotes, on one line, and shortened if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** The text on one line, shortened if it is long. */
  public static String shorten(String text) {
    return shorten(text, LONGEST);
  }

  /** The text on one line, with at most this many characters. */
  public static String shorten(String text, int longest) {
    String shown = text.length() > longest ? text.substring(0, longest - 1) + "…" : text;
    return CONTROL.matcher(shown).replaceAll(" ");
  }

  /** The known word that is fewest edits away, whatever the case; one that holds it comes first. */
  public static String nearest(String word, Collection<String> known) {
    String typed = comparable(word);
    return known.stream()
        .min(
            Comparator.comparing((String name) -> !overlaps(typed, comparable(name)))
                .thenComparing(
                    name ->
                        LevenshteinDistance.getDefaultInstance().apply(typed, comparable(name))))
        .orElseThrow();
  }

  private static boolean overlaps(String typed, String name) {
    return Math.min(typed.length(), name.length()) > 3
        && (name.contains(typed) || typed.contains(name));
  }

  private static String comparable(String word) {
    return shorten(word).toLowerCase(Locale.ROOT);
  }
}
