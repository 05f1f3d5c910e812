package org.taxlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;

/** Holds the documented format and its schema against the reader and the model. */
class ScenarioFormatTest {
  private static final JsonNode SAMPLE =
      Json.read(ScenarioJsonTest.EVERY_FIELD, ScenarioJson.MAX_BYTES);

  private final String manual = Files.readString(Path.of("docs/scenario-format.md"));
  private final Schema schema =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(Files.readString(Path.of("docs/scenario.schema.json")));

  ScenarioFormatTest() throws IOException {}

  @Test
  void examplesPassBothSchemaAndReader() throws IOException {
    List<JsonNode> files = new ArrayList<>(List.of(SAMPLE));
    try (Stream<Path> examples = Files.list(Path.of("examples"))) {
      for (Path file : examples.filter(path -> path.toString().endsWith(".json")).toList()) {
        files.add(Json.read(Files.readAllBytes(file), ScenarioJson.MAX_BYTES));
      }
    }

    assertThat(files)
        .hasSizeGreaterThan(2)
        .allMatch(this::fitsSchema)
        .allMatch(ScenarioFormatTest::isRead);
    assertThat(manual).contains(Files.readString(Path.of("examples/combined.json")));
  }

  @Test
  void schemaAndReaderAgreeOnEveryMissingExtraOrMistypedField() {
    List<JsonNode> variants = new ArrayList<>();
    for (JsonPointer at : pointers(SAMPLE, JsonPointer.empty())) {
      variants.add(with(at, BooleanNode.TRUE));
      variants.add(with(at, TextNode.valueOf("1")));
      if (SAMPLE.at(at.head()).isObject()) {
        JsonNode missing = SAMPLE.deepCopy();
        ((ObjectNode) missing.at(at.head())).remove(at.last().getMatchingProperty());
        variants.add(missing);
        variants.add(with(at.head().appendProperty("extra"), SAMPLE.at(at)));
      }
    }

    assertThat(variants).hasSizeGreaterThan(200).allMatch(file -> fitsSchema(file) == isRead(file));
  }

  @Test
  void schemaHasTheModelsRangeForEveryNumber() {
    List<Quantity> seen = new ArrayList<>();
    for (JsonPointer at : pointers(SAMPLE, JsonPointer.empty())) {
      if (SAMPLE.at(at).isNumber() && !List.of("/format", "/run/seed").contains(at.toString())) {
        Quantity quantity = quantityAt(at);
        seen.add(quantity);
        for (double value :
            List.of(
                quantity.min(),
                quantity.max(),
                Math.nextDown(quantity.min()),
                Math.nextUp(quantity.max()),
                2.5)) {
          assertThat(fitsSchema(with(at, DoubleNode.valueOf(value))))
              .as("%s = %s", at, value)
              .isEqualTo(quantity.allows(value));
        }
      }
    }
    assertThat(seen)
        .containsAll(
            Arrays.stream(Quantity.values())
                .filter(q -> q != Quantity.IMITATION_STRENGTH)
                .toList());
  }

  @Test
  void manualDescribesEachNumberAsTheModelDoes() {
    for (Quantity q : Quantity.values()) {
      String row =
          "| `%s` | %s | %s | %s to %s | %s |"
              .formatted(q.path(), q.label(), q.symbol(), bound(q.min()), bound(q.max()), q.help());
      assertThat(manual).contains(row.replace("|  |", "| |"));
    }
  }

  private static String bound(double value) {
    boolean extreme = value >= 1e6 || (value > 0 && value < 0.01);
    return extreme ? "1e" + Math.round(Math.log10(value)) : NumberText.display(value);
  }

  private static Quantity quantityAt(JsonPointer at) {
    String path =
        at.toString()
            .substring(1)
            .replaceAll("/\\d+|/min|/max", "")
            .replace('/', '.')
            .replace("changes.audit", "audit")
            .replace("changes.taxRates", "economy.taxRates");
    return path.matches(".*(alpha|beta)")
        ? Quantity.BETA_SHAPE
        : Arrays.stream(Quantity.values())
            .filter(q -> q.path().equals(path))
            .findFirst()
            .orElseThrow();
  }

  private static List<JsonPointer> pointers(JsonNode node, JsonPointer at) {
    List<JsonPointer> children = new ArrayList<>();
    node.fieldNames().forEachRemaining(name -> children.add(at.appendProperty(name)));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      children.add(at.appendIndex(i));
    }
    List<JsonPointer> all = new ArrayList<>(children);
    children.forEach(child -> all.addAll(pointers(SAMPLE.at(child), child)));
    return all;
  }

  private static JsonNode with(JsonPointer at, JsonNode value) {
    JsonNode copy = SAMPLE.deepCopy();
    if (copy.at(at.head()) instanceof ArrayNode list) {
      list.set(at.last().getMatchingIndex(), value);
    } else {
      ((ObjectNode) copy.at(at.head())).set(at.last().getMatchingProperty(), value);
    }
    return copy;
  }

  private boolean fitsSchema(JsonNode file) {
    return schema.validate(file).isEmpty();
  }

  private static boolean isRead(JsonNode file) {
    try {
      ScenarioJson.fromTree(file);
      return true;
    } catch (InvalidInputException refusal) {
      return false;
    }
  }
}
