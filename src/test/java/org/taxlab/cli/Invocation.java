package org.taxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** What a command printed and returned when run in this process. */
public record Invocation(int exitCode, String out, String err) {
  static final String COMBINED = "examples/combined.json";

  public static Invocation of(String... args) {
    return withInput("", args);
  }

  /** Runs a command that reads {@code input} where it is given the file {@code -}. */
  static Invocation withInput(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintWriter(err, true),
            false);
    int exitCode = Commands.execute(terminal, StudyRunner.LOCAL, args);
    return new Invocation(exitCode, out.toString(UTF_8), err.toString());
  }

  /** The output of a command that must have succeeded. */
  public String result() {
    assertThat(exitCode).as(err).isZero();
    return out;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(result());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The message of a command that must have refused its input cleanly. */
  String refusal() {
    assertThat(exitCode).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
