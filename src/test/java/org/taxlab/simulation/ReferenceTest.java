package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * Compares with values from an independent implementation. Each of the 1,500 or so statistical
 * comparisons allows 5 standard errors, so a sound engine fails for about 1 seed in 1,000.
 */
class ReferenceTest {
  private static final double Z = 5;

  /** The reference statistics are printed to seven decimals. */
  private static final double PRINTED = 1e-7;

  /** The first-order error of Euler's method at step 0.01 in these scenarios. */
  private static final double EULER_ERROR = 1e-4;

  static final List<String> FILES =
      List.of(
          "ode-uniform",
          "ode-middle-class",
          "ode-peaked",
          "audit-constant",
          "audit-proportional",
          "imitation-constant",
          "imitation-proportional",
          "combined-constant",
          "combined-balanced",
          "combined-more-imitation",
          "nine-classes",
          "uneven-gaps");

  private Scenario scenario;
  private JsonNode expected;

  private void load(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/reference/" + name + ".json")) {
      JsonNode file = new ObjectMapper().readTree(in);
      scenario = ScenarioJson.read(file.get("scenario").toString());
      expected = file.get("expected");
    }
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void derivativeMatches(String name) throws IOException {
    load(name);

    double[][] derivative = new Flow(scenario.economy()).derivative(scenario.initial().toArray());

    assertClose(Matrix.of(derivative), expected.get("derivativeAtStart"), 1e-14);
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void equilibriumMatches(String name) throws IOException {
    load(name);

    Equilibrium equilibrium = Equilibrium.of(scenario);

    assertClose(equilibrium.state(), expected.get("equilibrium"), 1e-9);
    for (var indicator : expected.get("equilibriumIndicators").properties()) {
      assertThat(equilibrium.value(indicator.getKey()))
          .isCloseTo(indicator.getValue().asDouble(), within(1e-9));
    }
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void exactMethodMatches(String name) throws IOException {
    load(name);

    assertMatches(Runs.of(scenario), 1e-7);
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void papersMethodMatches(String name) throws IOException {
    load(name);

    assertMatches(
        Runs.of(scenario.withRun(scenario.run().withMethod(Method.PAPER, 0.01).withPaths(1024))),
        EULER_ERROR);
  }

  private void assertMatches(Result result, double flowError) {
    for (int k = 0; k < expected.get("times").size(); k++) {
      int t = expected.get("times").get(k).asInt();
      Matrix flow =
          SeriesLookup.state(scenario.economy(), key -> result.summary(key).deterministic()[t]);
      assertClose(flow, expected.get("deterministic").get(k), flowError);
      if (scenario.hasEvents()) {
        assertCompliantShare(result, t, k);
        assertGroups(result, t, k, flowError);
      } else {
        assertThat(result.meanState(t)).isEqualTo(flow);
      }
    }
    assertThat(result.conservation().population()).isLessThan(1e-12);
    assertThat(result.conservation().income()).isLessThan(1e-12);
  }

  private void assertCompliantShare(Result result, int t, int k) {
    JsonNode exact = expected.get("compliantShareExact");
    double error = exact.get("sd").get(k).asDouble() / Math.sqrt(result.paths());
    assertThat(result.summary(Series.COMPLIANT_SHARE).mean()[t])
        .isCloseTo(exact.get("mean").get(k).asDouble(), within(Z * error + PRINTED));
  }

  private void assertGroups(Result result, int t, int k, double flowError) {
    JsonNode sampled = expected.get("sampled");
    double perSd = Math.sqrt(1.0 / result.paths() + 1.0 / sampled.get("paths").asInt());
    for (int j = 0; j < scenario.economy().classes(); j++) {
      for (int a = 0; a < scenario.economy().sectors(); a++) {
        Result.Summary group = result.summary(Series.groupKey(j, a));
        double sd = sampled.get("sd").get(k).get(j).get(a).asDouble();
        double slack = Z * sd * perSd + flowError + PRINTED;
        assertThat(group.mean()[t])
            .isCloseTo(sampled.get("mean").get(k).get(j).get(a).asDouble(), within(slack));
        // An sd is known as well as the mean up to a kurtosis of 5. The nearly extinct groups,
        // whose
        // tails are heavier, get an absolute allowance instead.
        assertThat(group.sd()[t]).isCloseTo(sd, within(slack + (sd < 1e-4 ? 1e-5 : 0)));
      }
    }
  }

  private static void assertClose(Matrix actual, JsonNode wanted, double tolerance) {
    assertThat(actual.rows()).isEqualTo(wanted.size());
    for (int j = 0; j < actual.rows(); j++) {
      for (int a = 0; a < actual.columns(); a++) {
        assertThat(actual.get(j, a)).isCloseTo(wanted.get(j).get(a).asDouble(), within(tolerance));
      }
    }
  }
}
