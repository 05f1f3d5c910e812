package org.taxlab.io;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.Quantity;
import org.taxlab.model.Response;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** Builds the JSON of one value, leaving out the optional fields that it does not use. */
record ScenarioWriter(Object value) implements Shape.Visitor<JsonNode> {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  static ObjectNode tree(Scenario scenario) {
    ObjectNode file = JSON.objectNode().put("format", ScenarioJson.FORMAT);
    new ScenarioWriter(OlderNotes.asItWasStored(scenario)).addFields(Scenario.SHAPE, file);
    RunSettings run = scenario.run();
    if (run.method() != Method.EXACT || run.step() != RunSettings.DEFAULT_STEP) {
      // Either is written with the other, so that a file shows how its numbers were computed.
      file.withObjectProperty("run")
          .remove(List.of("method", "step"))
          .put("method", JsonField.nameOf(run.method()))
          .put("step", run.step());
    }
    return file;
  }

  static JsonNode write(Shape shape, Object value) {
    return shape.accept(new ScenarioWriter(value));
  }

  @Override
  public JsonNode amount(Quantity quantity) {
    return quantity.isCount() ? JSON.numberNode((int) value) : JSON.numberNode((double) value);
  }

  @Override
  public JsonNode whole() {
    return JSON.numberNode((long) value);
  }

  @Override
  public JsonNode text(int longest) {
    return JSON.textNode((String) value);
  }

  @Override
  public JsonNode choice(List<? extends Enum<?>> options) {
    return JSON.textNode(JsonField.nameOf((Enum<?>) value));
  }

  @Override
  public JsonNode sequence(Shape.Sequence sequence) {
    ArrayNode list = JSON.arrayNode();
    ((List<?>) value).forEach(entry -> list.add(write(sequence.element(), entry)));
    return list;
  }

  @Override
  public JsonNode table(Shape.Table table) {
    Matrix matrix = (Matrix) value;
    ArrayNode rows = JSON.arrayNode();
    IntStream.range(0, matrix.rows()).forEach(i -> rows.add(write(table.row(), matrix.row(i))));
    return rows;
  }

  @Override
  public JsonNode group(Group group) {
    return addFields(group, JSON.objectNode());
  }

  @Override
  public JsonNode oneOf(Shape.OneOf variants) {
    Group variant = variants.variantOf(value);
    Field only = variants.plainField();
    return variant.equals(variants.plain())
        ? write(only.shape(), requireNonNull(variant.get(value, only)))
        : addFields(variant, JSON.objectNode().put(variants.tag(), variant.name()));
  }

  @Override
  public JsonNode curve() {
    ArrayNode points = JSON.arrayNode();
    ((Response) value)
        .points()
        .forEach(point -> points.addArray().add(point.share()).add(point.factor()));
    return points;
  }

  @Override
  public JsonNode factors() {
    ObjectNode json = JSON.objectNode();
    ((Map<?, ?>) value).forEach((path, factor) -> json.put((String) path, (Double) factor));
    return json;
  }

  private ObjectNode addFields(Group group, ObjectNode json) {
    for (Field field : group.fields()) {
      Object part = group.get(value, field);
      if (part != null && !field.isLeftOut(part)) {
        json.set(field.name(), write(field.shape(), part));
      }
    }
    return json;
  }
}
