package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.SamplePath;

/** Reads users' JSON strictly and within limits, and writes all of ours in one layout. */
public final class Json {
  /** A scenario nests five deep, and a library of comparisons a few more. */
  static final int MAX_DEPTH = 20;

  private static final int LONGEST_NUMBER = 400;
  private static final String WANTED = "must be JSON text";

  /** The tails of Jackson's messages, which speak to programmers. */
  private static final Pattern JARGON =
      Pattern.compile(
          "(?s) ?\\((?:code \\d+[^)]*\\)|(?:start marker|for \\w+ starting|not recognized).*)|: enable `.*");

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  // So that the refusal of NaN can name its field.
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                  .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxNumberLength(LONGEST_NUMBER)
                          .build())
                  .addDecorator((factory, generator) -> new ShortestNumbers(generator))
                  .build())
          .registerModule(
              new SimpleModule()
                  .addSerializer(Scenario.class, writtenAs(ScenarioJson::toTree))
                  .addSerializer(SamplePath.class, writtenAs(PathJson::of))
                  .addSerializer(Matrix.class, writtenAs(Matrix::toArray)));

  private Json() {}

  /** Parses a file in any usual encoding. A syntax error is refused with its line and column. */
  public static JsonNode read(byte[] file, int maxBytes) {
    InputFile.checkSize(file.length, maxBytes);
    return parse(InputFile.text(file, WANTED));
  }

  public static JsonNode read(String text, int maxBytes) {
    InputFile.checkSize(text.length(), maxBytes);
    return parse(InputFile.withoutMarks(text));
  }

  /** Writes records, maps, lists, arrays, scenarios and paths as UTF-8; NaN becomes null. */
  public static void write(Object value, OutputStream out) {
    try {
      MAPPER.writer(new JsonLayout()).writeValue(out, value);
      out.write('\n');
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] toBytes(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(value, out);
    return out.toByteArray();
  }

  public static String toText(Object value) {
    return new String(toBytes(value), UTF_8);
  }

  private static JsonNode parse(String text) {
    if (text.isBlank()) {
      throw new InvalidInputException(InputFile.FIELD, "empty", WANTED);
    }
    try (JsonParser parser = MAPPER.createParser(text)) {
      return parse(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parse(JsonParser parser) throws IOException {
    try {
      JsonNode tree = MAPPER.readTree(parser);
      if (parser.nextToken() != null) {
        throw broken(parser.currentTokenLocation(), "more follows the end of the JSON");
      }
      return tree;
    } catch (StreamConstraintsException e) {
      throw broken(
          parser.currentLocation(),
          parser.getParsingContext().getNestingDepth() > MAX_DEPTH
              ? "nested more than " + MAX_DEPTH + " deep"
              : "a number or a field's name is far too long");
    } catch (JsonProcessingException e) {
      String cause = JARGON.matcher(e.getOriginalMessage()).replaceAll("");
      throw broken(e.getLocation() != null ? e.getLocation() : parser.currentLocation(), cause);
    }
  }

  private static InvalidInputException broken(JsonLocation at, String cause) {
    return new InvalidInputException(
        InputFile.FIELD,
        "broken at line %s, column %s (%s)"
            .formatted(at.getLineNr(), at.getColumnNr(), Words.shorten(cause, 160)),
        "must be valid JSON");
  }

  private static <T> JsonSerializer<T> writtenAs(Function<T, Object> form) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator json, SerializerProvider provider)
          throws IOException {
        provider.defaultSerializeValue(form.apply(value), json);
      }
    };
  }

  /** Gives a number the same digits as in CSV, on every JDK. */
  private static final class ShortestNumbers extends JsonGeneratorDelegate {
    ShortestNumbers(JsonGenerator generator) {
      super(generator, false);
    }

    @Override
    public void writeNumber(double value) throws IOException {
      if (Double.isFinite(value)) {
        writeNumber(NumberText.decimal(value));
      } else {
        writeNull();
      }
    }

    @Override
    public void writeArray(double[] values, int offset, int length) throws IOException {
      writeStartArray();
      for (int i = offset; i < offset + length; i++) {
        writeNumber(values[i]);
      }
      writeEndArray();
    }
  }
}
