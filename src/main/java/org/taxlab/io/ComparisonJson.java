package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Scenario;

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
            .only("format", "name", "description", "baseline", "reforms", "origins");
    List<Scenario> reforms =
        root.get("reforms").list(reform -> reform.nested(ScenarioJson::fromTree));
    return new Comparison(
        root.get("name").text(),
        root.find("description").map(JsonField::text).orElse(""),
        root.get("baseline").nested(ScenarioJson::fromTree),
        reforms,
        root.find("origins").map(list -> origins(list, reforms.size())).orElse(Map.of()));
  }

  public static String write(Comparison comparison) {
    String text = Json.toText(toTree(comparison));
    // Origins change no number, so they must not make a file too large to open.
    boolean fits = comparison.origins().isEmpty() || text.getBytes(UTF_8).length <= MAX_BYTES;
    return fits ? text : write(comparison.withOrigins(Map.of()));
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
    new TreeMap<>(comparison.origins())
        .forEach(
            (position, origin) -> {
              ObjectNode entry =
                  tree.withArrayProperty("origins").addObject().put("position", position);
              entry.set("baseline", ScenarioJson.toTree(origin.baseline()));
              entry.set("reform", ScenarioJson.toTree(origin.reform()));
            });
    return tree;
  }

  private static Map<Integer, Comparison.Origin> origins(JsonField list, int reforms) {
    Map<Integer, Comparison.Origin> origins = new HashMap<>();
    for (JsonField entry : list.list(each -> each.only("position", "baseline", "reform"))) {
      JsonField position = entry.get("position");
      if (position.whole() < 1 || position.whole() > reforms) {
        throw position.refusal("must be that of a reform, from 1 to " + reforms);
      }
      origins.put(
          (int) position.whole(),
          new Comparison.Origin(
              entry.get("baseline").nested(ScenarioJson::fromTree),
              entry.get("reform").nested(ScenarioJson::fromTree)));
    }
    return origins;
  }
}
