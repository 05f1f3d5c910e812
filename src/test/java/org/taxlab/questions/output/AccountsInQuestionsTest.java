package org.taxlab.questions.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.io.AccountWords;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.catalogue.Questions;

/** The searches are held to the closed forms of constant audits among people who stay in class. */
class AccountsInQuestionsTest {
  private static final double DUE = 1e6 * (20_000 * 0.1 * 0.8 + 100_000 * 0.3 * 0.2);
  private static final double LOST = 1e6 * (20_000 * 0.05 * 0.4 + 100_000 * 0.15 * 0.1);
  private static final Scenario STILL =
      new Scenario(
              "Still",
              new Economy(List.of(20_000.0, 100_000.0), List.of(0.1, 0.3), List.of(1.0, 0.5), 1e-9),
              Matrix.of(new double[][] {{0.4, 0.4}, {0.1, 0.1}}),
              new RunSettings(10, 11, 2000, 5))
          .withAccounts(new Accounts("GBP", 1e6, 2020, 0.05))
          .withAudit(new Audit(Rate.CONSTANT, 2, 0.1).withCost(400).withRecovery(2, 0.5));

  @ParameterizedTest
  @ValueSource(strings = {"run", "path", "sweep", "sensitivity", "seek", "time-to", "law"})
  void answersSpeakOfYears(String name) {
    Answer answer =
        Asked.of(
            Questions.ALL.stream().filter(type -> type.name().equals(name)).findAny().orElseThrow(),
            Asked.SMALL.withAccounts(STILL.accounts()));
    List<String> words = new ArrayList<>(List.of(answer.asked()));
    words.addAll(answer.findings());
    words.addAll(answer.precision());
    answer.tables().forEach(table -> words.add(table.caption()));
    answer.figures().forEach(figure -> words.add(figure.spec().summary()));
    Basis.of(answer).forEach(point -> words.add(point.text()));

    assertThat(String.join(" ", words))
        .contains("2040")
        .doesNotContain("not years", "per unit of time")
        .doesNotContainPattern("\\bt\\h=|time \\d");
  }

  @Test
  void aRunLeadsWithTheAccounts() {
    Answer answer = ask("run", "{}", STILL.withAudit(null));

    assertThat(answer.findings().get(0))
        .isEqualTo("Tax lost is £1.9\u00a0bn a year in 2030, when it is 25% of the tax due.");
    assertThat(answer.figures().get(0).spec().title()).isEqualTo("Tax due");
  }

  @Test
  void auditsAreToldAsAChanceAndAYearlyCost() {
    // 1 − exp(−2 × 0.1), and two audits of a million people at 400 each.
    assertThat(AccountWords.audits(STILL)).contains("18.1%", "£800\u00a0m a year");
  }

  @Test
  void seekFindsTheIntensityThatHalvesTheTaxLost() throws Exception {
    Answer answer =
        ask("seek", "{\"vary\": \"audit.intensity=0:3\", \"target\": \"taxLost=0.95 bn\"}", STILL);

    assertThat(json(answer).get("value").asDouble()).isCloseTo(Math.log(2), withinPercentage(4));
    assertThat(answer.findings().get(0)).contains("£950\u00a0m a year");
  }

  /** The tolerances are about five standard errors. */
  @Test
  void optimumAndBestPolicyFillTheTreasury() throws Exception {
    double best =
        DoubleStream.iterate(0, g -> g < 5, g -> g + 0.01)
            .map(g -> treasury(g))
            .max()
            .orElseThrow();
    Answer optimum = ask("optimum", "{\"maximize\": \"treasury\", \"to\": 5}", STILL);
    Answer policy = ask("best-policy", "{\"maximize\": \"treasury\", \"maxIntensity\": 5}", STILL);

    assertThat(treasury(json(optimum).get("value").asDouble()))
        .isCloseTo(best, withinPercentage(0.1));
    assertThat(json(optimum).at("/best/treasury/mean").asDouble())
        .isCloseTo(best, withinPercentage(0.3));
    assertThat(optimum.findings().get(0)).contains("£400 a head", "the treasury is highest");
    assertThat(json(policy).at("/steady/value").asDouble()).isCloseTo(best, withinPercentage(0.3));
    assertThat(json(policy).get("value").asDouble()).isGreaterThan(1.01 * best);
    assertThat(policy.findings().get(0)).contains("£").doesNotContain("per head");
  }

  @Test
  void theTreasuryAndBackTaxNeedAccounts() {
    assertThatThrownBy(() -> ask("optimum", "{\"maximize\": \"treasury\"}", Asked.SMALL))
        .hasMessageContainingAll("options.maximize", "accounts");
    assertThatThrownBy(() -> STILL.withAccounts(null))
        .hasMessageContainingAll("audit.yearsBack", "audit.fine", "accounts");
  }

  private static double treasury(double intensity) {
    double rho = Math.log(1.05);
    double caught = 0.1 * intensity;
    return (DUE - 1e6 * 400 * intensity) * -Math.expm1(-10 * rho) / rho
        + (3 * caught - 1) * LOST * -Math.expm1(-10 * (caught + rho)) / (caught + rho);
  }

  private static Answer ask(String name, String options, Scenario scenario) {
    return Asked.of(
        QuestionJson.read(
            "{\"format\": 1, \"question\": \"%s\", \"options\": %s, \"scenario\": %s}"
                .formatted(name, options, ScenarioJson.write(scenario))));
  }

  private static JsonNode json(Answer answer) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(answer.data().json(), out);
    return new ObjectMapper().readTree(out.toByteArray());
  }
}
