package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  /** Audits alone at a constant rate: mean compliance at t = 10 is 1 − exp(−γ)/2. */
  private static final String AUDITS =
      """
      {"format": 1, "name": "Audits",
       "economy": {"incomes": [10, 20, 30], "taxRates": [0.1, 0.2, 0.3], "sectorCompliance": [1, 0.5], "transaction": 1},
       "initial": [[0.125, 0.125], [0.25, 0.25], [0.125, 0.125]],
       "audit": {"rate": "constant", "intensity": 1, "effectiveness": 0.1},
       "run": {"horizon": 10, "samples": 3, "paths": 600, "seed": 1}}
      """;

  @Test
  void sweepListsEachPointWithItsParametersAndSeries() {
    JsonNode points = run("sweep - --vary audit.intensity=0.5:2:4").json().get("points");

    assertThat(points).hasSize(4);
    JsonNode last = points.get(3);
    assertThat(last.at("/parameters/audit.intensity").asDouble()).isEqualTo(2);
    assertThat(last.at("/series/compliantShare/mean").asDouble())
        .isCloseTo(1 - Math.exp(-2) / 2, within(0.01));
    assertThat(last.at("/series/gini/standardError").asDouble()).isPositive();
  }

  @Test
  void sweepMarksInvalidPointsInJsonAndCsv() {
    String sweep = "sweep - --vary audit.effectiveness=50%:150%:3 --series gini";
    Invocation json = run(sweep);
    List<String> csv = run(sweep + " --format csv").result().lines().toList();

    assertThat(json.json().at("/points/2/invalid").asText()).contains("between 0 and 1");
    assertThat(json.err()).contains("1 of 3 points");
    assertThat(csv)
        .hasSize(4)
        .startsWith("audit.effectiveness,series,mean,standardError,sd,invalid");
    assertThat(csv.get(3)).startsWith("1.5,gini,,,,").contains("between 0 and 1");
  }

  @Test
  void seekGivesTheValueInsideItsInterval() {
    JsonNode found = run("seek - --vary audit.intensity=0:20 --target compliantShare=0,7").json();

    assertThat(found.get("value").asDouble())
        .isCloseTo(-Math.log(0.6), within(0.05))
        .isStrictlyBetween(found.at("/interval/0").asDouble(), found.at("/interval/1").asDouble());
  }

  @Test
  void seekReportsTheReachableRangeWhenTheTargetIsBeyondIt() {
    Invocation seek = run("seek - --vary audit.intensity=0:1 --target compliantShare=0.99");

    assertThat(seek.json().get("value").isNull()).isTrue();
    assertThat(seek.json().at("/reachable/1").asDouble()).isCloseTo(0.816, within(0.015));
    assertThat(seek.err()).contains("out of reach", "from 50% to 8");
  }

  @Test
  void sensitivityGivesNothingToTheTopTaxRateAndSaysWhy() {
    Invocation study =
        run(
            "sensitivity - --vary audit.intensity=0.5:2 --vary economy.taxRates[3]=0:1 --series gini --samples 32");

    assertThat(study.json().get("paths").asInt()).isEqualTo(256);
    assertThat(study.json().at("/indices/0/firstOrder/value").asDouble())
        .isCloseTo(1, within(1e-3));
    assertThat(study.json().at("/indices/1/total/interval/1").asDouble()).isLessThan(1e-3);
    assertThat(study.err()).contains("richest class");
  }

  @Test
  void optimumOfFreeAuditsIsTheTopOfTheRange() {
    Invocation optimum = run("optimum - --to 2");

    assertThat(optimum.json().get("value").asDouble()).isEqualTo(2);
    assertThat(optimum.err()).contains("Give them a cost", "--cost");
    assertThat(run("optimum - --to 2 --cost 1").json().get("value").asDouble()).isZero();
  }

  @Test
  void timeToTheFirstAuditIsExponential() {
    JsonNode result = run("time-to - --level 55%").json();

    assertThat(result.at("/time/mean").asDouble()).isCloseTo(1, within(0.2));
    assertThat(result.at("/shareNever/value").asDouble()).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "sweep - --vary audit.intensity=0:2:3 --vary imitation=0:1:2, must be a number that this scenario has",
    "sweep - --vary audit.intensity=0:2, PARAMETER=FROM:TO:COUNT",
    "sweep - --vary 0:2:3, PARAMETER=FROM:TO:COUNT",
    "sweep - --vary audit.intensity=0:2:2.5, whole number",
    "sweep - --vary audit.intensity=0:NaN:3, \"NaN\"",
    "sweep - --vary audit.intensity=2:1:3, above the range's start",
    "sweep - --vary audit.intensity=0:2:2000000000, at most 1000000",
    "sweep - --vary audit.intensity=0:2:900 --paths 10000000, times the budget",
    "sweep - --vary audit.intensity=0:2:3 --series gni, must be one of",
    "sensitivity - --vary audit.intensity=0:2 --samples 3, at least 32",
    "seek - --vary audit.intensity=-1:2 --target gini=0.2, audit.intensity is -1",
    "seek - --vary audit.intensity=0:2 --target gini, SERIES=VALUE",
    "optimum - --cost -1, --cost is -1",
    "time-to - --level 70, between 0 and 1",
  })
  void badInputIsRefusedWithTheRule(String command, String rule) {
    assertThat(run(command).refusal()).contains(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "sweep - --vary audit.intensity=0:2:5",
    "sensitivity - --vary audit.intensity=1:2 --vary audit.effectiveness=0.1:0.2 --samples 32 --paths 20",
    "seek - --vary audit.intensity=0:2 --target compliantShare=0.7",
    "optimum - --cost 0.001 --to 3",
    "time-to - --level 0.7",
  })
  void outputIsTheSameOnAnyNumberOfThreads(String command) {
    for (String format : List.of("json", "csv")) {
      assertThat(run(command + " --threads 3 --format " + format).result())
          .hasSizeGreaterThan(80)
          .isEqualTo(run(command + " --threads 1 --format " + format).result());
    }
  }

  private static Invocation run(String command) {
    return Invocation.withInput(AUDITS, command.split(" ", -1));
  }
}
