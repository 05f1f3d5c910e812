package org.taxlab.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Scenario;

/** Scenarios on which a careless method gives a misleading answer. */
public final class Faults {
  private Faults() {}

  public static Scenario scenario(String name) {
    try (InputStream file = Faults.class.getResourceAsStream("/faults/" + name + ".json")) {
      return ScenarioJson.read(file.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
