package org.taxlab.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.Json;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.catalogue.QuestionJson;
import picocli.CommandLine.Model.CommandSpec;

/** Reads the files that a command names into a question. */
final class QuestionFiles {

  private QuestionFiles() {}

  static Question question(CommandSpec command) {
    return Terminal.of(command).read(first(command), QuestionJson.MAX_BYTES, QuestionJson::read);
  }

  /** A question without options yet. */
  static Question scenarios(QuestionType type, CommandSpec command) {
    Terminal terminal = Terminal.of(command);
    if (!type.takesReforms()) {
      return Question.of(type, terminal.scenario(first(command)))
          .withObservations(type.takesObservations() ? HistoryOptions.read(command) : List.of());
    }
    List<Path> reforms = command.positionalParameters().get(1).getValue();
    if (reforms == null || reforms.isEmpty()) {
      Comparison whole =
          terminal.read(first(command), ComparisonJson.MAX_BYTES, QuestionFiles::comparison);
      return new Question(
          type, whole.name(), whole.description(), whole.baseline(), whole.reforms(), Options.NONE);
    }
    return new Question(
        type,
        "",
        "",
        terminal.scenario(first(command)),
        reforms.stream().map(terminal::scenario).toList(),
        Options.NONE);
  }

  private static Path first(CommandSpec command) {
    return command.positionalParameters().get(0).getValue();
  }

  private static Comparison comparison(byte[] file) {
    JsonNode tree = Json.read(file, ComparisonJson.MAX_BYTES);
    if (tree.has("economy")) {
      throw new InvalidInputException(
          "The file", "one scenario", "must be followed by at least one reform to compare it with");
    }
    return ComparisonJson.fromTree(tree);
  }
}
