package org.taxlab.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Pattern;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;

/**
 * Scenario files. Reading refuses with an {@link org.taxlab.model.InvalidInputException} whatever
 * it does not fully understand; what was written reads back as an equal scenario.
 */
public final class ScenarioJson {
  public static final int MAX_BYTES = 2 * InputFile.MEGABYTE;

  static final int FORMAT = 1;

  private static final int SNIFFED_BYTES = 2000;

  /** A brace at the very start, or an object on a later line, as after a comment. */
  private static final Pattern OPENING =
      Pattern.compile("\\A\\s*+\\{|(?m)^\\{\\s*+\"[$\\w]+\"\\s*+:");

  private ScenarioJson() {}

  /** Whether the file is meant as a scenario rather than a table, even if it is broken. */
  public static boolean resembles(byte[] file) {
    // Without its zeros and its byte-order mark, the start of any encoding reads as ASCII.
    String head = new String(file, 0, Math.min(file.length, SNIFFED_BYTES), US_ASCII);
    return OPENING.matcher(head.replace("\0", "").replace("\uFFFD", "")).find();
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

  @Internal
  public static ObjectNode toTree(Scenario scenario) {
    return ScenarioWriter.tree(scenario);
  }
}
