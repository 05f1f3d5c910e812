package org.taxlab.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Problem;

/** A value in a user's JSON that knows its path, so that every refusal names the field. */
public final class JsonField {
  /** Below this every whole number is a double of its own, so 1e4 or 101.0 can be trusted. */
  private static final double EXACT_DOUBLES = 0x1p53;

  private final String path;
  private final JsonNode node;

  private JsonField(String path, JsonNode node) {
    this.path = path;
    this.node = node;
  }

  public static JsonField root(JsonNode node) {
    return new JsonField("", node);
  }

  @Internal
  public JsonNode node() {
    return node;
  }

  /** Requires an object with no other fields than these; another is told its nearest name. */
  public JsonField only(String... names) {
    List<String> known = List.of(names);
    List<Problem> unknown = new ArrayList<>();
    for (var field : object().properties()) {
      String name = field.getKey();
      if (!known.contains(name) && unknown.size() < names.length) {
        String rule =
            "must be one of %s; the nearest is \"%s\""
                .formatted(String.join(", ", known), Words.nearest(name, known));
        unknown.add(new Problem(pathOf(Words.shorten(name)), "an unknown field", rule));
      }
    }
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(unknown);
    }
    return this;
  }

  /** Requires a {@code format} field that this version can read. */
  public JsonField format(int newest) {
    JsonField format = get("format");
    if (format.number() > newest) {
      throw format.refusal(
          "must be at most %s: this file is in a newer format, so update Tax Evasion Lab to open it"
              .formatted(newest));
    }
    if (format.whole() < 1) {
      throw format.refusal("must be at least 1");
    }
    return this;
  }

  public JsonField get(String name) {
    return find(name)
        .orElseThrow(() -> new InvalidInputException(pathOf(name), "missing", "must be given"));
  }

  /** An optional field; null counts as absent. */
  public Optional<JsonField> find(String name) {
    return Optional.ofNullable(object().get(name))
        .filter(value -> !value.isNull())
        .map(value -> new JsonField(pathOf(name), value));
  }

  @Internal
  public String text() {
    if (!node.isTextual()) {
      throw refusal("must be text in double quotes");
    }
    return node.textValue();
  }

  @Internal
  public double number() {
    if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
      throw refusal(
          node.isTextual() ? "must be a number, without quotes" : "must be a finite number");
    }
    // Adding 0.0 turns -0.0 into the 0.0 that the writer would give back.
    return node.doubleValue() + 0.0;
  }

  @Internal
  public long whole() {
    if (node.isIntegralNumber() && node.canConvertToLong()) {
      return node.longValue();
    }
    double value = number();
    if (value != Math.rint(value)) {
      throw refusal("must be a whole number");
    }
    if (Math.abs(value) >= EXACT_DOUBLES) {
      throw refusal("must be written in digits alone, and lie between -2^63 and 2^63 - 1");
    }
    return (long) value;
  }

  /** One of an enum's names, in any letter case. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    return oneOf(List.of(type.getEnumConstants()), JsonField::nameOf);
  }

  <T> T oneOf(List<T> options, Function<T, String> nameOf) {
    for (T option : options) {
      if (node.isTextual() && nameOf.apply(option).equalsIgnoreCase(node.textValue().strip())) {
        return option;
      }
    }
    List<String> names = options.stream().map(nameOf).map(Words::quote).toList();
    throw refusal("must be " + String.join(" or ", names));
  }

  public <T> List<T> list(Function<JsonField, T> reader) {
    if (!node.isArray()) {
      throw refusal("must be a list in square brackets");
    }
    List<T> values = new ArrayList<>();
    for (int i = 0; i < node.size(); i++) {
      values.add(reader.apply(new JsonField(path + "[" + (i + 1) + "]", node.get(i))));
    }
    return values;
  }

  List<Double> numbers() {
    return list(JsonField::number);
  }

  /** Names are cut to what a refusal can repeat; no name that means something is that long. */
  Map<String, Double> numbersByName() {
    Map<String, Double> numbers = new HashMap<>();
    for (var field : object().properties()) {
      String name = Words.shorten(field.getKey());
      if (!field.getValue().isNull()) {
        numbers.put(name, new JsonField(pathOf(name), field.getValue()).number());
      }
    }
    return numbers;
  }

  Matrix matrix() {
    return Matrix.ofRows(path, list(JsonField::numbers));
  }

  /** Reads this value as a document of its own, whose refusals then get this field's path. */
  public <T> T nested(Function<JsonNode, T> reader) {
    JsonNode document = object();
    try {
      return reader.apply(document);
    } catch (InvalidInputException refusal) {
      throw refusal.within(path);
    }
  }

  @Internal
  public InvalidInputException refusal(String rule) {
    return new InvalidInputException(path.isEmpty() ? InputFile.FIELD : path, described(), rule);
  }

  /** How files spell an enum's constant. */
  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private JsonNode object() {
    if (!node.isObject()) {
      throw refusal("must be an object in braces");
    }
    return node;
  }

  private String pathOf(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  private String described() {
    if (node.isContainerNode()) {
      return node.isArray() ? "a list" : "an object";
    }
    if (node.isDouble() && Double.isFinite(node.doubleValue())) {
      return NumberText.decimal(node.doubleValue());
    }
    return node.isTextual() ? Words.quote(node.textValue()) : Words.shorten(node.asText());
  }
}
