package org.taxlab.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Simulation;

/** A scenario as a table, to go with exported results. */
public final class ScenarioTables {
  private ScenarioTables() {}

  /** Every value of the scenario file under its path, the seed included, and the engine version. */
  public static TidyTable parameters(Scenario scenario) {
    ObjectNode tree = ScenarioJson.toTree(scenario);
    // The description has their sentences.
    tree.remove("sources");
    if (!scenario.description().isEmpty()) {
      tree.put("description", scenario.description());
    }
    tree.withObjectProperty("run").put("method", JsonField.nameOf(scenario.run().method()));
    return TidyTable.of(
        "Parameters",
        List.of("parameter", "value"),
        rows -> {
          rows.row("engineVersion", Simulation.ENGINE_VERSION);
          tree.properties().forEach(field -> flatten(field.getKey(), field.getValue(), rows));
        });
  }

  private static void flatten(String path, JsonNode node, TidyTable.RowSink rows) {
    if (node.isObject()) {
      node.properties()
          .forEach(field -> flatten(path + "." + field.getKey(), field.getValue(), rows));
    } else if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        flatten(path + "[" + (i + 1) + "]", node.get(i), rows);
      }
    } else {
      rows.row(path, node.isNumber() ? node.numberValue() : node.asText());
    }
  }
}
