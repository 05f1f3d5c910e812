package org.taxlab.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value somewhere in a scenario, with its path, its name for people and the values in it. */
final class Place {
  private final Economy economy;
  private final @Nullable Place parent;
  private final String path;
  private final String title;
  private final Shape shape;
  private final @Nullable Object value;
  private final @Nullable Object content;

  private Place(Economy economy, @Nullable Place parent, String path, String title, Held held) {
    this.economy = economy;
    this.parent = parent;
    this.path = path;
    this.title = title;
    this.shape = held.shape();
    this.value = held.value();
    this.content = held.content();
  }

  private record Held(Shape shape, @Nullable Object value, @Nullable Object content) {
    Held(Shape shape, @Nullable Object value) {
      this(shape, value, value);
    }
  }

  static Place of(Scenario scenario) {
    return new Place(scenario.economy(), null, "", "", new Held(Scenario.SHAPE, scenario));
  }

  static Place of(Regime regime) {
    return new Place(regime.economy(), null, "", "", new Held(Regime.SHAPE, regime));
  }

  String path() {
    return path;
  }

  /** Such as "Tax rate · Class 2". */
  String title() {
    return title;
  }

  /** The title, and the timed reform that it belongs to. */
  String label() {
    int close = path.startsWith("changes[") ? path.indexOf("].") : -1;
    return close < 0 ? title : title + " · reform " + path.substring("changes[".length(), close);
  }

  Shape shape() {
    return shape;
  }

  /** As the record holds it. */
  @Nullable Object value() {
    return value;
  }

  /** As it acts: audit weights that were left out are all 1 here. */
  @Nullable Object content() {
    return content;
  }

  /** Whether it is a field with the value that a file leaves out. */
  boolean isLeftOut() {
    return value != null
        && parent != null
        && parent.shape instanceof Group group
        && group
            .field(path.substring(path.lastIndexOf('.') + 1))
            .filter(field -> field.isLeftOut(value))
            .isPresent();
  }

  double number() {
    return ((Number) requireNonNull(value)).doubleValue();
  }

  int size() {
    if (content instanceof List<?> list) {
      return list.size();
    } else if (content instanceof Map<?, ?> factors) {
      return factors.size();
    } else if (content instanceof Matrix table) {
      return table.rows();
    } else if (content instanceof Response) {
      return preset().map(preset -> preset.quantities().size()).orElse(0);
    }
    return content instanceof Record ? group().fields().size() : 0;
  }

  /** Of a response curve. Its numbers are then the curve's children. */
  Optional<ResponsePreset> preset() {
    return content instanceof Response curve ? ResponsePreset.of(path, curve) : Optional.empty();
  }

  List<Place> children() {
    return IntStream.range(0, size()).mapToObj(this::child).toList();
  }

  Place child(int index) {
    Object whole = requireNonNull(content);
    if (shape instanceof Shape.Sequence list) {
      return entry(index, list.axis(), new Held(list.element(), ((List<?>) whole).get(index)));
    } else if (shape instanceof Shape.Table table) {
      return entry(index, table.rows(), new Held(table.row(), ((Matrix) whole).row(index)));
    } else if (whole instanceof Map<?, ?> factors) {
      String scaled = (String) List.copyOf(factors.keySet()).get(index);
      Held factor = new Held(new Shape.Amount(Quantity.FACTOR), factors.get(scaled));
      String name = "Factor on " + ValueText.lowered(Timeline.titleOf(scaled, economy));
      return new Place(economy, this, path + "." + scaled, name, factor);
    } else if (whole instanceof Response curve) {
      ResponsePreset preset = preset().orElseThrow();
      Quantity number = preset.quantities().get(index);
      Held held = new Held(new Shape.Amount(number), preset.numbersIn(curve).get(index));
      return new Place(economy, this, ResponsePreset.pathOf(path, number), number.label(), held);
    }
    Field field = group().fields().get(index);
    Held held = held(field, group().get(whole, field));
    if (!(shape instanceof Shape.OneOf variants)) {
      String inner = path.isEmpty() ? field.name() : path + "." + field.name();
      return new Place(economy, this, inner, field.label(), held);
    }
    return variants.plain().describes(whole)
        ? new Place(economy, this, path, title, held)
        : new Place(economy, this, path + "." + field.name(), title + " · " + field.label(), held);
  }

  /** The outermost place with this path. */
  Optional<Place> find(String wanted) {
    if (wanted.equals(path)) {
      return Optional.of(this);
    } else if (!holds(path, wanted)) {
      return Optional.empty();
    }
    Stream<Place> candidates = IntStream.range(0, size()).mapToObj(this::child);
    if (shape instanceof Shape.Sequence || shape instanceof Shape.Table) {
      // A table has up to 40,000 cells, so go straight to the position.
      String digits = wanted.substring(path.length() + 1).split("]", -1)[0];
      int index = digits.matches("[1-9]\\d{0,5}") ? Integer.parseInt(digits) - 1 : size();
      candidates = index < size() ? Stream.of(child(index)) : Stream.empty();
    }
    return candidates.flatMap(child -> child.find(wanted).stream()).findFirst();
  }

  /** Whether the second path is the first, or lies inside it. */
  static boolean holds(String outer, String inner) {
    return outer.isEmpty()
        || (inner.startsWith(outer)
            && (inner.length() == outer.length()
                || ".[".indexOf(inner.charAt(outer.length())) >= 0));
  }

  /** This place with another value, cut off from its scenario. */
  Place holding(@Nullable Object other) {
    return new Place(economy, null, path, title, new Held(shape, other));
  }

  /** The whole scenario, or regime, with another value in this place. */
  Object replaced(Object changed) {
    return parent == null
        ? changed
        : parent.replaced(parent.rebuilt(other -> other.path.equals(path) ? changed : other.value));
  }

  /** A value like this one, made of what the function gives for each child. */
  Object rebuilt(Function<Place, @Nullable Object> part) {
    List<@Nullable Object> parts = new ArrayList<>();
    children().forEach(child -> parts.add(part.apply(child)));
    if (content instanceof Map<?, ?> factors) {
      Map<Object, @Nullable Object> changed = new TreeMap<>();
      factors.keySet().forEach(key -> changed.put(key, parts.get(changed.size())));
      return changed;
    } else if (content instanceof Matrix) {
      return Matrix.ofRows(path, parts);
    } else if (content instanceof Response) {
      return preset().orElseThrow().curve(path, parts.stream().map(Double.class::cast).toList());
    }
    return content instanceof List ? parts : group().build(parts);
  }

  private Place entry(int index, Axis axis, Held held) {
    String name = axis == Axis.REFORM ? "Timed reform" : title + axis.suffix(economy, index);
    return new Place(economy, this, Checks.element(path, index), name, held);
  }

  private Held held(Field field, @Nullable Object own) {
    Object neutral = field.offer().start();
    return neutral != null && List.of().equals(own)
        ? new Held(field.shape(), own, Collections.nCopies(economy.classes(), neutral))
        : new Held(field.shape(), own);
  }

  private Group group() {
    return shape instanceof Shape.OneOf variants
        ? variants.variantOf(requireNonNull(content))
        : (Group) shape;
  }
}
