package org.taxlab.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taxlab.cli.Invocation;

/** What a user reads where a plain search would mislead. */
class MisleadingCasesTest {

  @Test
  void aTargetInsideAJumpIsNotReached() {
    Invocation seek =
        ask("seek", "seek-across-a-jump", "--vary=changes[1].at=50:150", "--target=revenue=0.02");

    assertThat(seek.err())
        .contains("No value of", "gives 0.02", "jumps over it")
        .doesNotContain("reaches");
  }

  @Test
  void aSecondAnswerAcrossAHumpIsNamed() {
    Invocation seek =
        ask("seek", "seek-on-a-hump", "--vary=audit.intensity=0:40", "--target=netRevenue=1.0555");

    assertThat(seek.err())
        .contains(
            "at audit intensity 12.",
            "not the only answer",
            "as high as 1.2",
            "at audit intensity 0");
  }

  @Test
  void fullComplianceIsOnlyApproached() {
    assertThat(ask("time-to", "level-never-reached", "--level=100%").err())
        .contains("never reaches 100%", "only a part");
  }

  @Test
  void theTerminalWarnsOfAnOptimumBelowTheRangeAsTheScreenDoes() {
    Invocation optimum =
        Invocation.of(
            "optimum",
            "examples/combined.json",
            "--cost=1",
            "--from=2",
            "--to=4",
            "--paths=50",
            "-q");

    assertThat(optimum.err()).contains("may lie below the range", "--from");
  }

  private static Invocation ask(String command, String fault, String... options) {
    Invocation asked =
        Invocation.of(
            Stream.concat(
                    Stream.of(command, "src/test/resources/faults/" + fault + ".json", "-q"),
                    Stream.of(options))
                .toArray(String[]::new));
    assertThat(asked.result()).isNotEmpty();
    return asked;
  }
}
