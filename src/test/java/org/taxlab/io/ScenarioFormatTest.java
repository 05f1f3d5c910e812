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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;

/** Holds the documented format and its schema against the reader and the model. */
class ScenarioFormatTest {
  private static final Path MANUAL = Path.of("docs/scenario-format.md");
  private static final Path SCHEMA = Path.of("docs/scenario.schema.json");
  private static final JsonNode SAMPLE =
      Json.read(ScenarioJsonTest.EVERY_FIELD, ScenarioJson.MAX_BYTES);

  private final String manual = Files.readString(MANUAL);
  private final Schema schema =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(Json.toText(ScenarioSchema.tree()));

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
    Set<Quantity> seen = new HashSet<>();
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
    assertThat(seen).hasSizeGreaterThan(18);
  }

  @Test
  void schemaAndTableAreThoseOfTheDescription() throws IOException {
    int table = manual.indexOf(FieldTable.HEAD);
    String afterTable = manual.substring(manual.indexOf("\n\n", table) + 1);
    assertCurrent(MANUAL, manual.substring(0, table) + FieldTable.markdown() + afterTable);
    assertCurrent(SCHEMA, Json.toText(ScenarioSchema.tree()));
  }

  private static void assertCurrent(Path file, String text) throws IOException {
    if (Boolean.getBoolean("rewriteDocs")) {
      Files.writeString(file, text);
    }
    assertThat(Files.readString(file)).as("%s; -DrewriteDocs=true renews it", file).isEqualTo(text);
  }

  private static Quantity quantityAt(JsonPointer at) {
    String path =
        at.toString()
            .substring(1)
            .replaceAll("/\\d+|/min|/max|(?<=scale)/.*", "")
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
