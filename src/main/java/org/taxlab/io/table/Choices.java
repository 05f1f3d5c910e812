package org.taxlab.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.io.Words;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;

/**
 * What the user has said about a table, as text, so that the command's options and the dialog's
 * fields take one path.
 *
 * @param groups the values of {@link Setting#GROUP}
 */
@Internal
public record Choices(Map<Setting, String> values, List<String> groups) {
  public static final Choices NONE = new Choices(Map.of(), List.of());

  /** Says that there is no such column, or no header. */
  public static final String NO = "none";

  public Choices {
    values = Map.copyOf(values);
    groups = List.copyOf(groups);
  }

  /** How a constant is written as a value. */
  public static String text(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(values.get(setting));
  }

  /** The same with this setting in place of what it contradicts. */
  public Choices with(Setting setting, String value) {
    if (setting == Setting.GROUP) {
      String breakdown = value.substring(0, value.indexOf('=') + 1);
      Stream<String> others = groups.stream().filter(group -> !group.startsWith(breakdown));
      return new Choices(values, Stream.concat(others, Stream.of(value)).toList());
    }
    Map<Setting, String> changed = new HashMap<>(without(setting).values);
    changed.put(setting, value);
    return new Choices(changed, groups);
  }

  /** The same with the setting, and its alternatives, left to be guessed. */
  public Choices without(Setting setting) {
    Map<Setting, String> changed = new HashMap<>(values);
    setting.alternatives().forEach(changed::remove);
    return new Choices(changed, groups);
  }

  boolean has(Setting setting) {
    return values.containsKey(setting);
  }

  <E extends Enum<E>> Optional<E> constant(Setting setting, List<E> allowed) {
    return get(setting)
        .map(
            text ->
                allowed.stream()
                    .filter(constant -> constant.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> notAmong(setting, text, allowed)));
  }

  /** The texts by which columns were named. */
  List<String> namedColumns() {
    return Stream.of(Role.values())
        .flatMap(role -> get(Setting.of(role)).stream())
        .filter(text -> !text.equalsIgnoreCase(NO))
        .toList();
  }

  private static InvalidInputException notAmong(
      Setting setting, String text, List<? extends Enum<?>> allowed) {
    String names = allowed.stream().map(Choices::text).collect(Collectors.joining(", "));
    return new InvalidInputException(setting.field(), Words.quote(text), "must be one of " + names);
  }
}
