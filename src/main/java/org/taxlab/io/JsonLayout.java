package org.taxlab.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.BitSet;

/** A field a line, a list of numbers on one line, and a matrix with a line for each row. */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1L;

  /** By depth: whether the open list or object there has begun a new line. */
  private final BitSet broken = new BitSet();

  private int depth;

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    open(json, '{');
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    newLine(json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    newLine(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    close(json, '}');
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    open(json, '[');
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(broken.get(depth) ? "," : ", ");
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    close(json, ']');
  }

  private void open(JsonGenerator json, char bracket) throws IOException {
    if (json.getOutputContext().getParent().inArray()) {
      newLine(json);
    }
    json.writeRaw(bracket);
    broken.clear(++depth);
  }

  private void close(JsonGenerator json, char bracket) throws IOException {
    if (broken.get(depth--)) {
      newLine(json);
    }
    json.writeRaw(bracket);
  }

  private void newLine(JsonGenerator json) throws IOException {
    broken.set(depth);
    json.writeRaw("\n" + "  ".repeat(depth));
  }
}
