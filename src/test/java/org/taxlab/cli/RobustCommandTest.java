package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RobustCommandTest {

  private static final String BASELINE = "examples/combined.json";
  private static final String REFORM = "examples/more-audits.json";

  @TempDir Path folder;

  @Test
  void aFitsDrawsGoIntoTheQuestionFileWhichGivesTheSameBytes() throws IOException {
    Path fit =
        Files.writeString(
            folder.resolve("fit.json"),
            """
            {"draws": {"parameters": ["audit.intensity", "imitation.intensity"],
                       "values": [[0.5, 0.6], [1.5, 1.7]]}}
            """);
    String saved = folder.resolve("question.json").toString();

    JsonNode json =
        Invocation.of(
                "robust",
                BASELINE,
                REFORM,
                "--from-fit",
                fit.toString(),
                "--cases=16",
                "--paths=50",
                "--save-question",
                saved)
            .json();

    assertThat(json.get("drivers").findValuesAsText("to")).containsExactlyInAnyOrder("1.5", "1.7");
    assertThat(Invocation.of("ask", saved).json()).isEqualTo(json);
  }

  @Test
  void whatIsMissingOrTooMuchIsNamed() {
    assertThat(Invocation.of("robust", BASELINE, REFORM).refusal()).contains("--vary", "draws");
    assertThat(Invocation.of("robust", BASELINE, REFORM, "--from-fit", BASELINE).refusal())
        .contains("the JSON that fit writes");
    assertThat(
            Invocation.of("robust", BASELINE, REFORM, REFORM, "--vary=audit.intensity=1:2")
                .refusal())
        .contains("exactly one reform");
  }
}
