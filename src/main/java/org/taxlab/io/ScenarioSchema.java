package org.taxlab.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.taxlab.model.Axis;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Internal;
import org.taxlab.model.Quantity;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** The JSON Schema of a scenario file, made from the description that the reader follows. */
@Internal
public final class ScenarioSchema implements Shape.Visitor<ObjectNode> {
  private final ObjectNode definitions = object();

  private ScenarioSchema() {}

  public static ObjectNode tree() {
    ScenarioSchema schema = new ScenarioSchema();
    ObjectNode file =
        object()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", "Tax Evasion Lab scenario, format " + ScenarioJson.FORMAT)
            .put(
                "description",
                "Names, types and ranges. Rules between fields, such as increasing incomes, are in"
                    + " scenario-format.md.");
    file.setAll(
        schema.fields(Scenario.SHAPE, "format", object().put("const", ScenarioJson.FORMAT)));
    file.withObjectProperty("properties").set("$schema", typed("string"));
    return file.set("$defs", schema.definitions);
  }

  @Override
  public ObjectNode amount(Quantity quantity) {
    return typed(quantity.isCount() ? "integer" : "number")
        .put("minimum", quantity.min())
        .put("maximum", quantity.max());
  }

  @Override
  public ObjectNode whole() {
    return typed("integer").put("minimum", Long.MIN_VALUE).put("maximum", Long.MAX_VALUE);
  }

  @Override
  public ObjectNode text(int longest) {
    return typed("string").put("maxLength", longest);
  }

  @Override
  public ObjectNode choice(List<? extends Enum<?>> options) {
    ObjectNode json = object();
    options.forEach(option -> json.withArrayProperty("enum").add(JsonField.nameOf(option)));
    return json;
  }

  @Override
  public ObjectNode sequence(Shape.Sequence sequence) {
    return list(sequence.axis(), sequence.element());
  }

  @Override
  public ObjectNode table(Shape.Table table) {
    return list(table.rows(), table.row());
  }

  @Override
  public ObjectNode group(Group group) {
    definitions.set(group.name(), addFields(group, closed()));
    return object().put("$ref", "#/$defs/" + group.name());
  }

  @Override
  public ObjectNode oneOf(Shape.OneOf variants) {
    ObjectNode json = object();
    ArrayNode options = json.putArray("oneOf").add(variants.plainField().shape().accept(this));
    for (Group variant : variants.tagged()) {
      options.add(fields(variant, variants.tag(), object().put("const", variant.name())));
    }
    return json;
  }

  @Override
  public ObjectNode curve() {
    ObjectNode point = typed("array").put("minItems", 2).put("maxItems", 2);
    point.set("items", typed("number").put("minimum", 0).put("maximum", 1));
    return typed("array").put("maxItems", Response.MAX_POINTS).set("items", point);
  }

  @Override
  public ObjectNode factors() {
    ObjectNode json = typed("object");
    String parts = String.join("|", Change.SCALABLE).replace(".", "\\.");
    json.putObject("propertyNames").put("pattern", "^(" + parts + ")");
    return json.set("additionalProperties", amount(Quantity.FACTOR));
  }

  private ObjectNode list(Axis axis, Shape element) {
    ObjectNode json = typed("array");
    if (axis != Axis.FREE) {
      json.put("minItems", axis.fewest()).put("maxItems", axis.most());
    }
    return json.set("items", element.accept(this));
  }

  /** An object that starts with a required mark. */
  private ObjectNode fields(Group group, String mark, ObjectNode itsSchema) {
    ObjectNode json = closed();
    json.withArrayProperty("required").add(mark);
    json.withObjectProperty("properties").set(mark, itsSchema);
    return addFields(group, json);
  }

  private ObjectNode addFields(Group group, ObjectNode json) {
    ArrayNode required = json.withArrayProperty("required");
    for (Field field : group.fields()) {
      ObjectNode property = json.withObjectProperty("properties").putObject(field.name());
      if (!field.help().isEmpty()) {
        property.put("description", field.help());
      }
      property.setAll(field.shape().accept(this));
      if (field.isRequired()) {
        required.add(field.name());
      } else if (field.shape() instanceof Shape.Sequence) {
        // An empty list counts as absent.
        property.remove("minItems");
      }
    }
    return json;
  }

  private static ObjectNode closed() {
    return typed("object").put("additionalProperties", false);
  }

  private static ObjectNode typed(String type) {
    return object().put("type", type);
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
