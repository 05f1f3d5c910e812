package org.taxlab.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.Json;
import org.taxlab.io.JsonField;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.catalogue.QuestionJson;

/** A whole library as one JSON file. It holds the documents, and nothing about their owner. */
final class LibraryArchive {

  private static final int FORMAT = 1;

  private LibraryArchive() {}

  /** Documents go in as they are stored, so that a library within its quota can be restored. */
  static byte[] write(List<Document> documents) {
    return documents.stream()
        .map(
            document ->
                "{\"kind\": \"%s\", \"document\": %s}"
                    .formatted(
                        document.kind().name().toLowerCase(Locale.ROOT), document.json().strip()))
        .collect(joining(",\n", "{\"format\": " + FORMAT + ", \"library\": [\n", "\n]}\n"))
        .getBytes(UTF_8);
  }

  static List<Document> read(byte[] file, int maxBytes) {
    JsonField root = JsonField.root(Json.read(file, maxBytes));
    if (root.find("economy").isPresent()) {
      throw new InvalidInputException(
          "The file", "a single scenario", "must be a library: import a scenario in the workbench");
    }
    if (root.find("question").isPresent()) {
      throw new InvalidInputException(
          "The file", "a single question", "must be a library: use “Open a question…” instead");
    }
    return root.format(FORMAT).only("format", "library").get("library").list(LibraryArchive::item);
  }

  private static Document item(JsonField item) {
    JsonField document = item.only("kind", "document").get("document");
    return switch (item.get("kind").choice(Document.Kind.class)) {
      case SCENARIO -> Document.of(document.nested(ScenarioJson::fromTree));
      case COMPARISON -> Document.of(document.nested(ComparisonJson::fromTree));
      case QUESTION -> Document.of(document.nested(QuestionJson::fromTree));
    };
  }
}
