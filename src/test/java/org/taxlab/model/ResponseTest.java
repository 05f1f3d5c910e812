package org.taxlab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.ScenarioJson;
import org.taxlab.questions.Suggestions;
import org.taxlab.simulation.Budget;

class ResponseTest {
  private static final String STEP = "[[0,1],[0.4,1],[0.4,0.25],[1,0.25]]";
  private static final String SLOPE = "[[0,1],[0.45,1],[0.65,0.08],[1,0.08]]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[0.1,1],[1,1]]               | [1][1] | 0.1 | must be 0, where a curve starts
          [[0,1],[0.9,1]]               | [2][1] | 0.9 | must be 1, where a curve ends
          [[0,1],[0.6,1],[0.5,0],[1,0]] | [3][1] | 0.5 | the share before it (0.6)
          [[0,2],[1,1]]                 | [1][2] | 2   | raise the intensity
          [[0,1],[1,-0.1]]              | [2][2] | -0.1 | between 0 and 1
          [[0,1]]                       | ''     | 1   | must list 2 to 50 points
          [[0,1],[1]]                   | [2]    | a list | a compliant share and a factor
          """)
  void aBadCurveIsRefusedByFieldValueAndRule(String curve, String cell, String value, String rule) {
    for (String part : List.of("audit", "imitation", "changes[1].audit", "changes[1].imitation")) {
      assertThatThrownBy(() -> with(part, curve))
          .isInstanceOfSatisfying(
              InvalidInputException.class,
              refusal -> {
                Problem problem = refusal.problems().get(0);
                assertThat(problem.field()).isEqualTo(part + ".response" + cell);
                assertThat(problem.value()).contains(value);
                assertThat(problem.rule()).contains(rule);
              });
    }
  }

  @Test
  void onlyAPresetHasParameters() {
    assertThat(parameters(with("audit", STEP)))
        .containsExactly("audit.response.threshold", "audit.response.factor");
    assertThat(parameters(with("changes[1].imitation", SLOPE)))
        .containsExactly(
            "changes[1].imitation.response.threshold",
            "changes[1].imitation.response.end",
            "changes[1].imitation.response.factor");
    assertThat(parameters(with("audit", "[[0,0.9],[0.4,1],[0.4,0.25],[1,0.25]]"))).isEmpty();
    assertThat(parameters(with("audit", "[[0,1],[0.4,1],[0.4,0.25],[1,0.2]]"))).isEmpty();
  }

  @Test
  void aParameterMovesAllItsPoints() {
    assertThat(set(with("audit", STEP), "audit.response.threshold", 0.7))
        .isEqualTo(with("audit", STEP.replace("0.4", "0.7")));
    assertThat(set(with("imitation", SLOPE), "imitation.response.factor", 0.5))
        .isEqualTo(with("imitation", SLOPE.replace("0.08", "0.5")));
    assertThatThrownBy(() -> set(with("imitation", SLOPE), "imitation.response.threshold", 0.65))
        .hasMessageContaining("imitation.response.end is 0.65, but it must be above the threshold");
  }

  @Test
  void theSuggestedRangesOfASlopeKeepItsEndsInOrder() {
    Scenario scenario = with("imitation", SLOPE);
    Suggestions suggestions = new Suggestions(scenario, Budget.COMMAND_LINE);
    ParameterRange start =
        suggestions.around(Parameter.named(scenario, "imitation.response.threshold"));
    ParameterRange end = suggestions.around(Parameter.named(scenario, "imitation.response.end"));
    assertThat(start.to()).isGreaterThan(0.45).isLessThan(end.from());
    assertThat(end.from()).isLessThan(0.65);
  }

  @Test
  void differencesSayAPresetInItsWords() {
    Scenario step = with("audit", STEP);
    assertThat(phrases(with("audit", "[]"), step))
        .containsExactly(
            "audit response from none to audit harder when compliance is below 40% (×1 below, ×0.25 from there)");
    assertThat(phrases(step, set(step, "audit.response.threshold", 0.5)))
        .containsExactly("audit response threshold from 0.4 to 0.5");
    assertThat(Differences.timedReform(with("changes[1].imitation", SLOPE), 0))
        .contains("evasion spreads less as compliance rises (×1 up to 45%, ×0.08 from 65%)");
  }

  @Test
  void aSourceGoesWhenTheCurveThatItDescribesChanges() {
    Scenario sourced =
        with("audit", STEP)
            .withSources(List.of(Source.of(Source.Kind.FITTED, "Fitted.", "", "audit")));
    assertThat(sourced.sources()).hasSize(1);
    assertThat(set(sourced, "audit.response.factor", 0.5).sources()).isEmpty();
  }

  @Test
  void aTimedFactorDoesNotApplyToACurve() {
    Change change = Change.scaling(1, 2, Map.of("audit.response.factor", 2.0));
    assertThatThrownBy(() -> with("audit", STEP).withChanges(List.of(change)))
        .hasMessageContaining("must be a factor on one of");
  }

  /** The paper's example, read from a file that has a timed copy of its events and this curve. */
  private static Scenario with(String part, String curve) {
    Scenario example = PaperExample.COMBINED;
    Change copy = new Change(10, example.audit(), example.imitation(), List.of());
    ObjectNode file = ScenarioJson.toTree(example.withChanges(List.of(copy)));
    ((ObjectNode) file.at("/" + part.replace("[1].", "/0/"))).put("response", "CURVE");
    return ScenarioJson.read(file.toString().replace("\"CURVE\"", curve));
  }

  private static Scenario set(Scenario scenario, String path, double value) {
    return Parameter.named(scenario, path).set(scenario, value);
  }

  private static List<String> parameters(Scenario scenario) {
    return Parameter.all(scenario).stream()
        .map(Parameter::path)
        .filter(path -> path.contains("response"))
        .toList();
  }

  private static List<String> phrases(Scenario before, Scenario after) {
    return Differences.between(before, after).stream().map(Difference::phrase).toList();
  }
}
