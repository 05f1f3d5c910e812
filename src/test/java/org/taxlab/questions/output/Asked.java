package org.taxlab.questions.output;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Resources;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.catalogue.Questions;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Answers for the tests of the writers. */
final class Asked {
  static final Scenario SMALL =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withHorizon(20).withPaths(40));

  private static final Map<String, String> OPTIONS =
      Map.of(
          "calibrate",
          "{\"compliantShare\": 0.6, \"startAtShare\": true}",
          "sweep",
          "{\"vary\": [\"audit.intensity=0:2:3\", \"imitation.strength=0.1:0.2:2\"]}",
          "sensitivity",
          "{\"vary\": \"audit.intensity=0.5:2\", \"samples\": 32}",
          "seek",
          "{\"vary\": \"audit.intensity=0:8\", \"target\": \"compliantShare=0.6\"}",
          "robust",
          "{\"vary\": \"imitation.intensity=0.5:2\", \"cases\": 16}",
          "optimum",
          "{\"cost\": 0.002, \"to\": 4}",
          "best-policy",
          "{\"maxIntensity\": 4, \"audits\": 10}",
          "fit",
          "{\"series\": \"compliantShare\", \"vary\": [\"audit.intensity=0:4\", \"imitation.intensity=0:4\"]}",
          "time-to",
          "{\"level\": 0.6}");

  private Asked() {}

  /** An answer for each kind of question in the catalogue. */
  static Stream<Named<Answer>> all() {
    return Questions.ALL.stream().map(type -> Named.of(type.name(), of(type, SMALL)));
  }

  static Answer of(QuestionType type, Scenario scenario) {
    String others =
        type.takesReforms()
            ? ", \"reforms\": [%s]".formatted(ScenarioJson.write(scenario.withAudit(null)))
            : type.takesObservations()
                ? ", \"observations\": [[0, 0.5], [1, 0.55], [2, 0.5], [4, 0.58], [5, 0.52]]"
                : "";
    return of(
        QuestionJson.read(
            "{\"format\": 1, \"question\": \"%s\", \"options\": %s, \"scenario\": %s%s}"
                .formatted(
                    type.name(),
                    OPTIONS.getOrDefault(type.name(), "{}"),
                    ScenarioJson.write(scenario),
                    others)));
  }

  static Answer of(Question question) {
    try (Workers workers = Workers.threads(1)) {
      return question.ask(new Resources(Budget.COMMAND_LINE, workers), ProgressListener.none());
    }
  }
}
