package org.taxlab.io.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Makes one label of "All", "ALL" and "All.", so that a slip of typing splits no group. */
final class Spellings {
  private final Map<String, String> byText = new HashMap<>();
  private final Map<String, String> byKey = new HashMap<>();

  /** The first spelling of this label that was asked for. */
  String first(String label) {
    return byText.computeIfAbsent(label, text -> byKey.computeIfAbsent(key(text), key -> text));
  }

  private static String key(String label) {
    String even = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return even.replaceAll("\\s+", " ").replaceFirst("\\.$", "");
  }
}
