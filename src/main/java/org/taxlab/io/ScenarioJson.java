package org.taxlab.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.taxlab.model.Scenario;

/**
 * Scenario files. Reading refuses with an {@link org.taxlab.model.InvalidInputException} whatever
 * it does not fully understand; what was written reads back as an equal scenario.
 */
public final class ScenarioJson {
  public static final int MAX_BYTES = 2 * InputFile.MEGABYTE;

  static final int FORMAT = 1;

  private ScenarioJson() {}

  /** Whether the file opens with a brace, in whichever encoding, and so is meant as a scenario. */
  public static boolean resembles(byte[] file) {
    for (byte next : file) {
      // Bytes are signed: those of a byte-order mark are negative.
      if (next > ' ') {
        return next == '{';
      }
    }
    return false;
  }

  public static Scenario read(byte[] file) {
    return fromTree(Json.read(file, MAX_BYTES));
  }

  public static Scenario read(String text) {
    return fromTree(Json.read(text, MAX_BYTES));
  }

  /** Reads a scenario that is part of a larger document. */
  public static Scenario fromTree(JsonNode tree) {
    return ScenarioReader.scenario(JsonField.root(tree));
  }

  public static String write(Scenario scenario) {
    return Json.toText(scenario);
  }

  public static ObjectNode toTree(Scenario scenario) {
    return ScenarioWriter.tree(scenario);
  }
}
