package org.taxlab.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.taxlab.analysis.Comparison;

/** Comparison files: a name, a baseline and reforms, each scenario as in a file of its own. */
public final class ComparisonJson {
  public static final int MAX_BYTES = (1 + Comparison.MAX_REFORMS) * ScenarioJson.MAX_BYTES;
  private static final int FORMAT = 1;

  private ComparisonJson() {}

  public static Comparison read(String text) {
    return fromTree(Json.read(text, MAX_BYTES));
  }

  /** Reads a comparison that is part of a larger document. */
  public static Comparison fromTree(JsonNode tree) {
    JsonField root =
        JsonField.root(tree)
            .format(FORMAT)
            .only("format", "name", "description", "baseline", "reforms");
    return new Comparison(
        root.get("name").text(),
        root.find("description").map(JsonField::text).orElse(""),
        root.get("baseline").nested(ScenarioJson::fromTree),
        root.get("reforms").list(reform -> reform.nested(ScenarioJson::fromTree)));
  }

  public static String write(Comparison comparison) {
    return Json.toText(toTree(comparison));
  }

  public static ObjectNode toTree(Comparison comparison) {
    ObjectNode tree = JsonNodeFactory.instance.objectNode();
    tree.put("format", FORMAT).put("name", comparison.name());
    if (!comparison.description().isEmpty()) {
      tree.put("description", comparison.description());
    }
    tree.set("baseline", ScenarioJson.toTree(comparison.baseline()));
    tree.putArray("reforms")
        .addAll(comparison.reforms().stream().map(ScenarioJson::toTree).toList());
    return tree;
  }
}
