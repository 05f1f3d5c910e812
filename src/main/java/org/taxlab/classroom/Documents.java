package org.taxlab.classroom;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Scenario;

/** Exercises and answers as they are stored. The names of their components are the format. */
final class Documents {
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .registerModule(
              new SimpleModule()
                  .addSerializer(Scenario.class, new ScenarioOut())
                  .addDeserializer(Scenario.class, new ScenarioIn()));

  private Documents() {}

  static String write(Record value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T extends Record> T read(String document, Class<T> type) {
    try {
      return JSON.readValue(document, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class ScenarioOut extends JsonSerializer<Scenario> {
    @Override
    public void serialize(Scenario scenario, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(ScenarioJson.write(scenario));
    }
  }

  private static final class ScenarioIn extends JsonDeserializer<Scenario> {
    @Override
    public Scenario deserialize(JsonParser json, DeserializationContext context)
        throws IOException {
      return ScenarioJson.read(json.getText());
    }
  }
}
