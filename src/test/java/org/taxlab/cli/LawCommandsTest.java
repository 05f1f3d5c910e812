package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class LawCommandsTest {
  private static final String NORM = "examples/social-norm.json";

  @Test
  void lawGivesTheCourseTheLongRunAndTheTippingPoint() {
    Invocation law = Invocation.of("law", NORM);
    JsonNode result = law.json();

    assertThat(result.get("times")).hasSize(101);
    assertThat(result.at("/compliantShare/mean/100").asDouble()).isCloseTo(0.251146, within(1e-4));
    assertThat(result.at("/densities/0/time").asDouble()).isEqualTo(100);
    assertThat(result.at("/longRun/sd").asDouble()).isCloseTo(0.105832, within(1e-4));
    assertThat(result.at("/longRun/modes/0").asDouble()).isCloseTo(0.25, within(0.02));
    assertThat(result.at("/longRun/modes/1").asDouble()).isCloseTo(0.81, within(0.03));
    assertThat(law.err())
        .contains("two stable states, 25% and 81%", "tipping point at 62%", "times the horizon");
  }

  @Test
  void theBestPolicyIsAScenarioThatRuns() {
    JsonNode best =
        Invocation.of("best-policy", Invocation.COMBINED, "--max-intensity=4", "--audits=50")
            .json();

    JsonNode run =
        Invocation.withInput(best.get("policy").toString(), "run", "-", "--paths=500").json();

    assertThat(best.get("optimal").asBoolean()).isTrue();
    assertThat(best.at("/steady/intensity").asDouble()).isCloseTo(1, within(1e-3));
    assertThat(best.get("value").asDouble()).isBetween(0.5176, 0.5207);
    // Seeded; five standard errors.
    assertThat(run.at("/series/audits/mean/100").asDouble())
        .isCloseTo(
            best.get("audits").asDouble(),
            within(5 * run.at("/series/audits/sd/100").asDouble() / Math.sqrt(500)));
  }

  @Test
  void aRuleForMoneyIsNotCalledOptimal() {
    Invocation best =
        Invocation.of(
            "best-policy",
            Invocation.COMBINED,
            "--max-intensity=4",
            "--maximize=netRevenue",
            "--cost=0.002",
            "--paths=200");

    assertThat(best.json().get("optimal").asBoolean()).isFalse();
    assertThat(best.json().get("value").asDouble())
        .isGreaterThanOrEqualTo(best.json().at("/steady/value").asDouble());
    assertThat(best.err()).contains("not proven best", "a cost of 0.002");
  }
}
