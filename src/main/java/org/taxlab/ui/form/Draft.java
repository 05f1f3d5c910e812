package org.taxlab.ui.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.taxlab.io.NumberText;
import org.taxlab.model.Axis;
import org.taxlab.model.Economy;
import org.taxlab.model.Group;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/**
 * The form's text, valid or not, under {@link Keys}. It may come back from a browser, so any entry
 * can be missing or absurd.
 */
final class Draft {
  private static final String ON = "yes";
  private static final MathContext WITHOUT_NOISE = new MathContext(15);

  private final Map<String, String> texts;

  /** Each edit rereads every entry, and the largest model has 44,000 of them. */
  private final Map<String, Double> numbersByText = new HashMap<>();

  Draft(Map<String, String> texts) {
    this.texts = new HashMap<>(texts);
  }

  Map<String, String> texts() {
    return new HashMap<>(texts);
  }

  boolean has(String key) {
    return texts.containsKey(key);
  }

  String text(String key) {
    return texts.getOrDefault(key, "");
  }

  /** {@link NumberText#parse}, remembered. */
  double parse(String text) {
    if (numbersByText.size() > 2 * texts.size()) {
      numbersByText.clear();
    }
    return numbersByText.computeIfAbsent(text, NumberText::parse);
  }

  OptionalDouble number(String key) {
    try {
      return OptionalDouble.of(parse(text(key)));
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** The option that the entry names, or else the first. */
  <T> T choice(String key, List<? extends T> options, Function<T, String> nameOf) {
    for (T option : options) {
      if (nameOf.apply(option).equals(text(key))) {
        return option;
      }
    }
    return options.get(0);
  }

  Group variant(String key, Shape.OneOf variants) {
    return choice(Keys.tagOf(key, variants), variants.all(), Keys::nameOf);
  }

  /** In alphabetical order. */
  List<String> keysUnder(String prefix) {
    return texts.keySet().stream().filter(key -> key.startsWith(prefix)).sorted().toList();
  }

  /** How many entries the list under this key has. */
  int size(String list, Axis axis) {
    return switch (axis) {
      case CLASS, PAYER, RECEIVER -> classes();
      case SECTOR -> sectors();
      case REFORM, FREE -> count(Keys.countOf(list), 0, Scenario.MAX_CHANGES);
    };
  }

  boolean isOn(String part) {
    return text(Keys.switchOf(part)).equals(ON);
  }

  int classes() {
    return count(Keys.CLASS_COUNT, Economy.MIN_CLASSES, Economy.MAX_CLASSES);
  }

  int sectors() {
    return count(Keys.SECTOR_COUNT, 1, Economy.MAX_SECTORS);
  }

  int reforms() {
    return count(Keys.REFORM_COUNT, 0, Scenario.MAX_CHANGES);
  }

  String className(int index) {
    String given = text(Keys.item(Keys.CLASS_NAMES, index));
    return given.isBlank() ? Economy.defaultClassName(index) : given;
  }

  String sectorName(int index) {
    String given = text(Keys.item(Keys.SECTOR_NAMES, index));
    return given.isBlank() ? Economy.defaultSectorName(index, sectors()) : given;
  }

  /** The first {@code size} entries of a list; none if the draft lacks the list altogether. */
  List<String> list(String list, int size) {
    List<String> keys = IntStream.range(0, size).mapToObj(i -> Keys.item(list, i)).toList();
    return keys.stream().anyMatch(this::has) ? keys.stream().map(this::text).toList() : List.of();
  }

  void put(String key, String text) {
    texts.put(key, text);
  }

  void put(String key, double number) {
    put(key, NumberText.format(number));
  }

  /** Puts the outcome of arithmetic: 0.1 + 0.2 shows as 0.3, and 1/6 + 1/6 as 1/3. */
  void putComputed(String key, double number) {
    String exact = NumberText.format(number);
    String tidy =
        Double.isFinite(number)
            ? NumberText.format(BigDecimal.valueOf(number).round(WITHOUT_NOISE).doubleValue())
            : exact;
    put(key, tidy.length() < exact.length() ? tidy : exact);
  }

  void putList(String list, List<Double> numbers) {
    for (int i = 0; i < numbers.size(); i++) {
      put(Keys.item(list, i), numbers.get(i));
    }
  }

  void turn(String part, boolean on) {
    put(Keys.switchOf(part), on ? ON : "");
  }

  /** Takes an entry out of a list of {@code size}, and closes the gap. */
  void removeItem(String list, int size, int index) {
    List<String> items = new ArrayList<>(list(list, size));
    if (!items.isEmpty()) {
      items.remove(index);
      texts.remove(Keys.item(list, size - 1));
      for (int i = index; i < items.size(); i++) {
        put(Keys.item(list, i), items.get(i));
      }
    }
  }

  /** Copies every entry whose key starts with {@code from} to the same key under {@code to}. */
  void copyAll(String from, String to) {
    keysUnder(from).forEach(key -> put(to + key.substring(from.length()), text(key)));
  }

  /** Takes out a row of a table, or a reform: all entries under one position of a list. */
  void removeGroup(String list, int size, int index) {
    Map<String, String> movedUp = new HashMap<>();
    for (String key : List.copyOf(texts.keySet())) {
      List<Integer> at = key.startsWith(list + "[") ? Keys.positions(key) : List.of();
      if (!at.isEmpty() && at.get(0) >= index) {
        if (at.get(0) > index && at.get(0) < size) {
          String rest = key.substring(key.indexOf(']') + 1);
          movedUp.put(Keys.item(list, at.get(0) - 1) + rest, text(key));
        }
        texts.remove(key);
      }
    }
    texts.putAll(movedUp);
  }

  private int count(String key, int min, int max) {
    try {
      return Math.max(min, Math.min(max, Integer.parseInt(text(key))));
    } catch (NumberFormatException e) {
      return min;
    }
  }
}
