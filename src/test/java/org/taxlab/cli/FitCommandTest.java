package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Accounts;
import org.taxlab.model.Scenario;

class FitCommandTest {
  private static final String RANGES =
      " --vary audit.intensity=0.05:20 --vary imitation.intensity=0.05:20";

  @TempDir Path folder;

  @Test
  void theUkTaxGapGivesTheReferenceFitAndItsQuestionTheSameBytes() throws IOException {
    Path question = folder.resolve("question.json");
    Invocation fit =
        fit(
            "",
            "examples/uk-tax-gap.csv --time taxYearStart --value totalGapPercent --save-question "
                + question);
    JsonNode result = fit.json();

    JsonNode expected = reference().get("expected");
    assertThat(result.at("/parameters/0/value").asDouble())
        .isCloseTo(expected.get("audit.intensity").asDouble(), within(0.03));
    assertThat(result.at("/parameters/1/value").asDouble())
        .isCloseTo(expected.get("imitation.intensity").asDouble(), within(0.04));
    for (int end = 0; end < 2; end++) {
      double wanted = expected.get("audit.intensity interval").get(end).asDouble();
      assertThat(result.at("/parameters/0/interval/" + end).asDouble())
          .isCloseTo(wanted, within(0.04 * wanted));
    }
    assertThat(result.get("logLikelihood").asDouble())
        .isCloseTo(expected.get("logLikelihood").asDouble(), within(0.05));
    assertThat(result.at("/draws/values")).hasSize(256);
    Scenario fitted = ScenarioJson.fromTree(result.get("fitted"));
    assertThat(fitted.initial().columnSum(0)).isCloseTo(1 - 2 * 0.064, within(1e-12));
    assertThat(fitted.accounts().firstYear()).isEqualTo(2024);
    assertThat(fitted.description())
        .contains("A fit to 20 observations of the tax gap, from 2005 to 2024");
    assertThat(fit.err()).contains("cannot tell audit intensity from").doesNotContain("poor");
    assertThat(Invocation.of("ask", question.toString()).result()).isEqualTo(fit.out());
  }

  @Test
  void aHistoryThatSwingsIsCalledAPoorFit() throws IOException {
    String table =
        IntStream.range(0, 20)
            .mapToObj(i -> (2000 + i) + "," + (i % 2 == 0 ? "5%" : "9%"))
            .collect(Collectors.joining("\n"));

    Invocation fit = fit(table, "- -q");

    assertThat(fit.json().get("poorFit").asBoolean()).isTrue();
    assertThat(fit.err()).contains("The fit is poor");
    assertThat(fit.json().at("/fitted/description").asText()).contains("A poor fit");
  }

  private Invocation fit(String input, String options) throws IOException {
    Scenario scenario =
        ScenarioJson.fromTree(reference().get("scenario"))
            .withAccounts(new Accounts("GBP", 1e6, 2005, 0));
    Path file = Files.writeString(folder.resolve("scenario.json"), ScenarioJson.write(scenario));
    return Invocation.withInput(
        input,
        ("fit " + file + " " + options + " --series lostShare --noise 0.002" + RANGES).split(" "));
  }

  private static JsonNode reference() throws IOException {
    return new ObjectMapper().readTree(FitCommandTest.class.getResourceAsStream("fit-hmrc.json"));
  }
}
