package org.taxlab.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.core.io.ClassPathResource;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.Json;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.catalogue.Questions;

/** The API's description: a fixed frame, with a schema for each question made from its options. */
final class OpenApi {

  private static final String SCHEMAS = "#/components/schemas/";

  private OpenApi() {}

  static ObjectNode document(String contextPath) throws IOException {
    ObjectNode document = read("openapi.json", UnaryOperator.identity());
    document.putArray("servers").addObject().put("url", contextPath.isEmpty() ? "/" : contextPath);
    ObjectNode schemas = document.withObject("/components/schemas");
    // Tools that make clients follow references into components only, so the parts move there.
    ObjectNode scenario =
        read("scenario.schema.json", text -> text.replace("#/$defs/", SCHEMAS + "Scenario."));
    scenario
        .path("$defs")
        .properties()
        .forEach(part -> schemas.set("Scenario." + part.getKey(), part.getValue()));
    schemas.set("Scenario", scenario.without(List.of("$schema", "$defs")));
    ObjectNode any = schemas.putObject("Question");
    ObjectNode mapping =
        any.putObject("discriminator").put("propertyName", "question").putObject("mapping");
    for (QuestionType type : Questions.ALL) {
      String name = "Question." + type.name();
      schemas.set(name, question(type));
      mapping.put(type.name(), SCHEMAS + name);
      any.withArrayProperty("oneOf").addObject().put("$ref", SCHEMAS + name);
    }
    return document;
  }

  private static ObjectNode question(QuestionType type) {
    ObjectNode schema = closedObject().put("description", type.help());
    ArrayNode required = schema.putArray("required").add("format").add("question").add("scenario");
    ObjectNode fields = schema.putObject("properties");
    fields.putObject("format").put("const", 1);
    fields.putObject("question").put("const", type.name());
    fields.putObject("name").put("type", "string").put("maxLength", Scenario.MAX_NAME_LENGTH);
    fields
        .putObject("description")
        .put("type", "string")
        .put("maxLength", Scenario.MAX_DESCRIPTION_LENGTH);
    fields.putObject("scenario").put("$ref", SCHEMAS + "Scenario");
    if (type.takesReforms()) {
      required.add("reforms");
      fields
          .putObject("reforms")
          .put("type", "array")
          .put("minItems", 1)
          .put("maxItems", type.mostReforms())
          .putObject("items")
          .put("$ref", SCHEMAS + "Scenario");
    }
    if (type.takesObservations()) {
      required.add(Observation.FIELD);
      ObjectNode pair =
          list(fields.putObject(Observation.FIELD), Observation.FEWEST, Observation.MOST)
              .put("description", "Pairs of a time and a share between 0 and 1.")
              .putObject("items");
      list(pair, 2, 2).putObject("items").put("type", "number");
    }
    ObjectNode options = closedObject();
    fields.set("options", options);
    for (Option option : type.allOptions()) {
      options.withObjectProperty("properties").set(option.name(), option(option));
      if (option.required()) {
        options.withArrayProperty("required").add(option.name());
      }
    }
    if (options.has("required")) {
      required.add("options");
    }
    return schema;
  }

  private static ObjectNode option(Option option) {
    ObjectNode value = JsonNodeFactory.instance.objectNode();
    switch (option.kind()) {
      case NUMBER, SHARE -> value.putArray("type").add("number").add("string");
      case WHOLE -> value.putArray("type").add("integer").add("string");
      case FLAG -> value.put("type", "boolean");
      case CHOICE -> option.choices().forEach(value.put("type", "string").putArray("enum")::add);
      default -> value.put("type", "string").put("title", option.kind().form());
    }
    ObjectNode schema = value;
    if (option.repeats()) {
      schema = JsonNodeFactory.instance.objectNode();
      schema.putArray("oneOf").add(value).addObject().put("type", "array").set("items", value);
    }
    boolean ignored = Options.OF_DELIVERY.contains(option) && !option.equals(Options.FORMAT);
    return schema.put(
        "description",
        ignored ? "For the command line; a server keeps to its own settings." : option.help());
  }

  private static ObjectNode list(ObjectNode schema, int least, int most) {
    return schema.put("type", "array").put("minItems", least).put("maxItems", most);
  }

  private static ObjectNode closedObject() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("type", "object")
        .put("additionalProperties", false);
  }

  private static ObjectNode read(String resource, UnaryOperator<String> edit) throws IOException {
    String text = new ClassPathResource(resource, OpenApi.class).getContentAsString(UTF_8);
    return (ObjectNode) Json.read(edit.apply(text), Integer.MAX_VALUE);
  }
}
