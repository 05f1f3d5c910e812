package org.taxlab.questions.robust;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Uncertainty;
import org.taxlab.io.InputFile;
import org.taxlab.io.JsonField;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.study.Phrases;

/** Joint draws as an option holds them: {@code audit.intensity=1.07,imitation.intensity=1.3}. */
public final class Draws {

  private Draws() {}

  /** A value of {@link RobustQuestion#DRAWS} for each row of values. */
  public static List<String> texts(List<String> paths, List<List<Double>> rows) {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, paths.size())
                    .mapToObj(i -> Assignment.text(paths.get(i), row.get(i)))
                    .collect(Collectors.joining(",")))
        .toList();
  }

  /** The draws in the JSON that {@code fit} writes. */
  public static List<String> ofFit(JsonNode fit) {
    JsonField draws =
        JsonField.root(fit)
            .find("draws")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        InputFile.FIELD, "without \"draws\"", "must be the JSON that fit writes"));
    List<String> paths = draws.get("parameters").list(JsonField::text);
    List<List<Double>> rows = draws.get("values").list(row -> row(row, paths.size()));
    if (rows.isEmpty()) {
      throw draws.get("values").refusal("must list at least one draw");
    }
    return texts(paths, rows);
  }

  /** "256 joint draws of audit intensity and imitation frequency" */
  public static String inWords(List<String> texts, Scenario scenario) {
    return "%s joint %s of %s"
        .formatted(
            NumberText.count(texts.size()),
            texts.size() == 1 ? "draw" : "draws",
            read(texts.get(0)).keySet().stream()
                .map(path -> Phrases.name(Parameter.named(scenario, path)))
                .collect(Collectors.joining(" and ")));
  }

  /** Refuses draws that do not all give the same parameters. */
  static Uncertainty with(List<String> texts, List<ParameterRange> ranges) {
    List<String> paths = texts.isEmpty() ? List.of() : List.copyOf(read(texts.get(0)).keySet());
    List<List<Double>> rows = new ArrayList<>();
    for (String text : texts) {
      Map<String, Double> draw = read(text);
      if (!draw.keySet().equals(Set.copyOf(paths))) {
        throw refusal(text, "must give the parameters of the first: " + String.join(", ", paths));
      }
      rows.add(paths.stream().map(path -> requireNonNull(draw.get(path))).toList());
    }
    return new Uncertainty(paths, rows, ranges);
  }

  private static List<Double> row(JsonField row, int size) {
    List<Double> values = row.list(JsonField::number);
    if (values.size() != size) {
      throw row.refusal("must have a value for each of the " + size + " parameters");
    }
    return values;
  }

  private static Map<String, Double> read(String text) {
    Map<String, Double> draw = new LinkedHashMap<>();
    for (String part : text.split(",", -1)) {
      String[] sides = part.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank()) {
        throw refusal(
            text, "must be like audit.intensity=1.07,imitation.intensity=1.3, with decimal points");
      }
      try {
        if (draw.put(sides[0].strip(), NumberText.parse(sides[1])) != null) {
          throw refusal(text, "must give each parameter once");
        }
      } catch (NumberFormatException e) {
        throw refusal(text, "holds " + Words.quote(sides[1]) + ", which " + e.getMessage());
      }
    }
    return draw;
  }

  private static InvalidInputException refusal(String text, String rule) {
    return RobustQuestion.DRAWS.refusal(Words.quote(text), rule);
  }
}
