package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AskTest {
  private static final String COMBINED = "examples/combined.json";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run FILE --paths=20 --seed=9007199254740993",
        "run FILE --paths=20 --table=densities",
        "path FILE --index=3 --table=events",
        "equilibrium FILE",
        "calibrate FILE --compliant-share=60% --start-at-share --paths=100",
        "compare FILE examples/more-audits.json --paths=20",
        "sweep FILE --vary=audit.intensity=0:2:3 --vary=imitation.strength=10%:1/5:2 --series=gini,revenue --paths=20",
        "sensitivity FILE --vary=audit.intensity=0.5:2 --samples=32 --paths=8",
        "seek FILE --vary=audit.intensity=0:8 --target=compliantShare=0.6 --paths=50",
        "optimum FILE --cost=0,002 --to=4 --paths=50",
        "time-to FILE --level=60% --paths=50"
      })
  void aSavedQuestionGivesTheBytesOfItsCommand(String line) {
    Path question = folder.resolve("question.json");
    Invocation command =
        Invocation.of(
            (line.replace("FILE", COMBINED) + " --save-question=" + question).split(" ", -1));

    assertThat(Invocation.of("ask", question.toString()).result())
        .isEqualTo(command.result())
        .isNotEmpty();
  }

  @Test
  void flagsReplaceTheOptionsOfTheFile() throws IOException {
    String question = question("run", "{\"paths\": 5, \"seed\": 1}");

    assertThat(Invocation.withInput(question, "ask", "-", "--seed=2", "--format=csv").result())
        .isEqualTo(
            Invocation.of("run", COMBINED, "--paths=5", "--seed=2", "--format=csv").result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      swep    | {}                                   | the nearest is "sweep"
      sweep   | {}                                   | options.vary is missing
      sweep   | {"vary": "audit.intensity=1:2"}      | PARAMETER=FROM:TO:COUNT
      run     | {"path": 5}                          | the nearest is "paths"
      run     | {"paths": 2.5}                       | options.paths is "2.5", but it must be a whole number
      run     | {"paths": 0}                         | options.paths is 0
      run     | {"paths": [5, 6]}                    | must be a single value
      run     | {"seed": {}}                         | options.seed is an object
      run     | {"output": "a.json"}                 | a question names no file
      time-to | {"level": 70}                        | options.level is 70, but it must be between 0 and 1
      """)
  void aFaultyQuestionIsRefusedWithItsField(String name, String options, String message)
      throws IOException {
    assertThat(Invocation.withInput(question(name, options), "ask", "-").refusal())
        .contains(message);
  }

  @Test
  void aScenarioIsNotTakenForAQuestion() {
    assertThat(Invocation.of("ask", COMBINED).refusal()).contains("is a scenario");
  }

  @Test
  void aRunBeyondTheBudgetIsOfferedSettingsThatFit() {
    assertThat(Invocation.of("run", COMBINED, "--max-work=1e7").refusal())
        .contains("paths: 500 instead of 10,000", "--fit-budget");

    Invocation fitted = Invocation.of("run", COMBINED, "--max-work=1e7", "--fit-budget");

    assertThat(fitted.json().get("paths").asInt()).isEqualTo(500);
    assertThat(fitted.err()).contains("paths: 500 instead of 10,000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run IN -o IN",
        "run IN -o LINK",
        "import IN -o IN",
        "calibrate IN --report IN",
        "compare examples/combined.json IN -o IN",
        "run IN --save-question IN"
      })
  void noCommandWritesOverItsInput(String line) throws IOException {
    Path input = Files.copy(Path.of(COMBINED), folder.resolve("in.json"));
    Path link = Files.createLink(folder.resolve("link.json"), input);

    String refusal =
        Invocation.of(
                line.replace("LINK", link.toString()).replace(" IN", " " + input).split(" ", -1))
            .refusal();

    assertThat(refusal).contains("a file that the command reads");
    assertThat(input).hasSameBinaryContentAs(Path.of(COMBINED));
  }

  @Test
  void twoOutputsDoNotShareAFile() {
    String file = folder.resolve("out.html").toString();

    assertThat(Invocation.of("run", COMBINED, "-o", file, "--report", file).refusal())
        .contains("must differ");
  }

  private static String question(String name, String options) throws IOException {
    return "{\"format\": 1, \"question\": \"%s\", \"options\": %s, \"scenario\": %s}"
        .formatted(name, options, Files.readString(Path.of(COMBINED)));
  }
}
