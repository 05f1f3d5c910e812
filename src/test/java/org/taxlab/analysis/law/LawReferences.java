package org.taxlab.analysis.law;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Scenario;

/** Scenarios with values from an independent implementation of the law. */
public final class LawReferences {
  private LawReferences() {}

  public static Scenario scenario(String name) {
    return ScenarioJson.fromTree(file(name).get("scenario"));
  }

  public static JsonNode expected(String name) {
    return file(name).get("expected");
  }

  private static JsonNode file(String name) {
    try {
      return new ObjectMapper()
          .readTree(LawReferences.class.getResourceAsStream("/law/" + name + ".json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
