package org.taxlab.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** Checks the names and types of one JSON value; the model's records check the rest. */
record ScenarioReader(JsonField json) implements Shape.Visitor<Object> {

  static Scenario scenario(JsonField file) {
    if (file.find("engineVersion").isPresent() && file.find("scenario").isPresent()) {
      throw new InvalidInputException(
          InputFile.FIELD,
          "a result",
          "must be a scenario, such as the result's \"scenario\" part");
    }
    // A newer format is expected to have unknown fields, and a misspelt "format" is one.
    if (file.find("format").isPresent()) {
      file.format(ScenarioJson.FORMAT);
    }
    only(file, List.of(Scenario.SHAPE), "$schema", "format").format(ScenarioJson.FORMAT);
    file.find("$schema").ifPresent(JsonField::text);
    return OlderNotes.adopted((Scenario) build(Scenario.SHAPE, file));
  }

  @Override
  public Object amount(Quantity quantity) {
    double value = json.number();
    if (!quantity.isCount()) {
      return value;
    }
    if (!quantity.allows(value)) {
      throw json.refusal(quantity.rule());
    }
    return (int) value;
  }

  @Override
  public Object whole() {
    return json.whole();
  }

  @Override
  public Object text(int longest) {
    return json.text();
  }

  @Override
  public Object choice(List<? extends Enum<?>> options) {
    return json.oneOf(options, JsonField::nameOf);
  }

  @Override
  public Object sequence(Shape.Sequence sequence) {
    Shape element = sequence.element();
    // A record's refusals do not know its position in the list.
    return element instanceof Group
        ? json.list(entry -> entry.nested(tree -> read(element, JsonField.root(tree))))
        : json.list(entry -> read(element, entry));
  }

  @Override
  public Object table(Shape.Table table) {
    return json.matrix();
  }

  @Override
  public Object group(Group group) {
    return build(group, only(json, List.of(group)));
  }

  @Override
  public Object oneOf(Shape.OneOf variants) {
    if (!json.node().isObject()) {
      return variants.plain().build(List.of(read(variants.plainField().shape(), json)));
    }
    only(json, variants.tagged(), variants.tag());
    Group chosen = json.get(variants.tag()).oneOf(variants.tagged(), Group::name);
    return build(chosen, only(json, List.of(chosen), variants.tag()));
  }

  @Override
  public Object curve() {
    return new Response(
        json.list(
            point -> {
              List<Double> pair = point.node().isArray() ? point.numbers() : List.of();
              if (pair.size() != 2) {
                throw point.refusal("must be a compliant share and a factor, such as [0.5, 1]");
              }
              return new Response.Point(pair.get(0), pair.get(1));
            }));
  }

  @Override
  public Object factors() {
    return json.numbersByName();
  }

  private static Object read(Shape shape, JsonField json) {
    return shape.accept(new ScenarioReader(json));
  }

  private static Object build(Group group, JsonField json) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : group.fields()) {
      boolean given = field.isRequired() || json.find(field.name()).isPresent();
      values.add(given ? read(field.shape(), json.get(field.name())) : field.absent());
    }
    return group.build(values);
  }

  private static JsonField only(JsonField json, List<Group> groups, String... others) {
    Stream<String> names = groups.stream().flatMap(g -> g.fields().stream()).map(Field::name);
    return json.only(Stream.concat(Stream.of(others), names).distinct().toArray(String[]::new));
  }
}
