package org.taxlab.questions.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.Json;
import org.taxlab.io.JsonField;
import org.taxlab.io.ScenarioJson;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;

/** Question files. What was written reads back as an equal question. */
public final class QuestionJson {

  public static final int MAX_BYTES = ComparisonJson.MAX_BYTES;

  private static final int FORMAT = 1;

  private QuestionJson() {}

  public static Question read(byte[] file) {
    return fromTree(Json.read(file, MAX_BYTES));
  }

  public static Question read(String text) {
    return fromTree(Json.read(text, MAX_BYTES));
  }

  /** Reads a question that is part of a larger document. */
  public static Question fromTree(JsonNode tree) {
    JsonField root = JsonField.root(tree).format(FORMAT);
    if (!tree.has("question") && (tree.has("economy") || tree.has("baseline"))) {
      throw new InvalidInputException(
          "The file",
          tree.has("economy") ? "a scenario" : "a comparison",
          "must be a question, with the fields \"question\" and \"scenario\"");
    }
    root.only(
        "format",
        "question",
        "name",
        "description",
        "scenario",
        "reforms",
        "options",
        Observation.FIELD);
    QuestionType type = type(root.get("question"));
    return new Question(
        type,
        root.find("name").map(JsonField::text).orElse(""),
        root.find("description").map(JsonField::text).orElse(""),
        root.get("scenario").nested(ScenarioJson::fromTree),
        root.find("reforms")
            .map(list -> list.list(reform -> reform.nested(ScenarioJson::fromTree)))
            .orElse(List.of()),
        root.find("options").map(given -> options(type, given)).orElse(Options.NONE),
        root.find(Observation.FIELD)
            .map(list -> list.list(QuestionJson::observation))
            .orElse(List.of()));
  }

  public static String write(Question question) {
    return Json.toText(document(question));
  }

  /** The question as {@link Json} writes it, to be part of a larger document. */
  public static Map<String, Object> document(Question question) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", FORMAT);
    document.put("question", question.type().name());
    if (!question.name().isEmpty()) {
      document.put("name", question.name());
    }
    if (!question.description().isEmpty()) {
      document.put("description", question.description());
    }
    Map<String, Object> options = new LinkedHashMap<>();
    for (Option option : question.type().allOptions()) {
      List<Object> values = question.options().all(option);
      if (!values.isEmpty()) {
        options.put(option.name(), option.repeats() ? values : values.get(0));
      }
    }
    document.put("options", options);
    document.put("scenario", question.scenario());
    if (question.type().takesReforms()) {
      document.put("reforms", question.reforms());
    }
    if (question.type().takesObservations()) {
      document.put(
          Observation.FIELD,
          question.observations().stream()
              .map(seen -> List.of(seen.time(), seen.value()))
              .toList());
    }
    return document;
  }

  private static Observation observation(JsonField pair) {
    if (!pair.node().isArray() || pair.node().size() != 2) {
      throw pair.refusal("must be a time and a value, such as [2019, 0.075]");
    }
    List<Double> numbers = pair.list(JsonField::number);
    return new Observation(numbers.get(0), numbers.get(1));
  }

  private static QuestionType type(JsonField name) {
    List<String> known = Questions.ALL.stream().map(QuestionType::name).toList();
    return Questions.named(name.text())
        .orElseThrow(
            () ->
                name.refusal(
                    "must be one of %s; the nearest is \"%s\""
                        .formatted(String.join(", ", known), Words.nearest(name.text(), known))));
  }

  private static Options options(QuestionType type, JsonField given) {
    for (String naming : List.of("output", "report")) {
      given
          .find(naming)
          .ifPresent(
              file -> {
                throw file.refusal("must be left out, since a question names no file");
              });
    }
    given.only(type.allOptions().stream().map(Option::name).toArray(String[]::new));
    Options options = Options.NONE;
    for (Option option : type.allOptions()) {
      options =
          options.withAll(
              option, given.find(option.name()).map(QuestionJson::values).orElse(List.of()));
    }
    return options;
  }

  private static List<Object> values(JsonField field) {
    return field.node().isArray() ? field.list(QuestionJson::value) : List.of(value(field));
  }

  private static Object value(JsonField field) {
    JsonNode node = field.node();
    if (node.isContainerNode() || node.isNull()) {
      throw field.refusal("must be a number, text, true or false");
    }
    // A seed may have more digits than a double holds.
    return node.isFloatingPointNumber() ? field.number() : node.asText();
  }
}
