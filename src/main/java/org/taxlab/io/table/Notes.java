package org.taxlab.io.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.taxlab.io.Words;

/** The account of a reading: each guess, each row left out, and what the user should check. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
final class Notes {
  private final Set<String> all = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Question.Answer> remedies = new HashMap<>();

  void add(String format, Object... parts) {
    all.add(capital(format.formatted(parts)));
  }

  void warn(String format, Object... parts) {
    add(format, parts);
    warnings.add(capital(format.formatted(parts)));
  }

  void warn(Question.Answer remedy, String format, Object... parts) {
    warn(format, parts);
    remedies.put(capital(format.formatted(parts)), remedy);
  }

  Optional<Question.Answer> remedy(String warning) {
    return Optional.ofNullable(remedies.get(warning));
  }

  List<String> all() {
    return List.copyOf(all);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static String quoted(Collection<String> texts, int most) {
    return listed(texts.stream().map(Words::quote).toList(), most);
  }

  static String listed(List<String> items, int most) {
    String listed = items.stream().limit(most).collect(Collectors.joining(", "));
    return items.size() > most ? listed + " and " + (items.size() - most) + " more" : listed;
  }
}
