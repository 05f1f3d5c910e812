package org.taxlab.questions.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.taxlab.io.Json;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;

/** The forms of an answer as a file. Commands, downloads and the API all write through here. */
public enum Format {
  JSON("application/json"),
  CSV("text/csv"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  HTML("text/html");

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  /** What the question's options ask for: a table means CSV, and nothing means JSON. */
  public static Format askedFor(Question question) {
    Options options = question.options();
    return options
        .text(Options.FORMAT)
        .map(name -> valueOf(name.toUpperCase(Locale.ROOT)))
        .orElse(options.values().containsKey("table") ? CSV : JSON);
  }

  public static Optional<Format> ofFile(String name) {
    return Arrays.stream(values())
        .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
        .findAny();
  }

  public String mediaType() {
    return mediaType;
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public byte[] toBytes(Answer answer) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(answer, out);
    return out.toByteArray();
  }

  /** Writes a finished answer, and leaves the stream open. */
  public void write(Answer answer, OutputStream out) {
    switch (this) {
      case JSON -> Json.write(answer.data().json(), out);
      case CSV -> answer.data().csv().writeCsv(out);
      case XLSX -> AnswerWorkbook.write(answer, out);
      case HTML -> AnswerReport.write(answer, out);
    }
  }
}
