package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.cli.Invocation.COMBINED;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareAndCalibrateTest {
  private static final String MORE = "examples/more-audits.json";

  @Test
  void compareGivesEachReformMinusTheBaseline() {
    Invocation compare = Invocation.of("compare", COMBINED, MORE, COMBINED, "--paths=500", "-q");
    JsonNode result = compare.json();
    assertThat(compare.err()).isEmpty();
    assertThat(result.get("times")).hasSize(101);
    assertThat(result.at("/differences/0/name").asText()).isEqualTo("More audits");
    // √1.5 / (√1.5 + 1) − 1/2 = 0.05; the tolerance is six standard errors.
    JsonNode compliance = result.at("/differences/0/series/compliantShare");
    assertThat(compliance.at("/mean/100").asDouble()).isCloseTo(0.05, within(0.01));
    assertThat(compliance.at("/standardError/100").asDouble()).isBetween(0.001, 0.003);
    assertThat(result.at("/differences/1/series/gini/mean"))
        .hasSize(101)
        .allMatch(v -> v.asDouble(1) == 0);
  }

  @Test
  void theFileInTheReportRepeatsTheComparison(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    String csv =
        Invocation.of(
                "compare", COMBINED, MORE, "--paths=100", "--format=csv", "--report=" + report)
            .result();
    assertThat(csv).startsWith("reform,series,time,baselineMean,reformMean,difference,");
    String file = Jsoup.parse(Files.readString(report)).select("#file").text();
    assertThat(Invocation.withInput(file, "ask", "-", "--format=csv").result()).isEqualTo(csv);
  }

  @Test
  void compareSaysWhichSettingsItReplaced() throws IOException {
    String longer = Files.readString(Path.of(MORE)).replace("\"horizon\": 100", "\"horizon\": 500");
    Invocation compare = Invocation.withInput(longer, "compare", COMBINED, "-", "--paths=10");
    assertThat(compare.json().at("/notes/0").asText()).contains("horizon 100 instead of 500");
    assertThat(compare.err()).contains("horizon 100 instead of 500");
  }

  @Test
  void compareRefusesTooFewOrTooManyFiles() {
    assertThat(Invocation.of("compare", COMBINED).refusal()).contains("at least one reform");
    assertThat(Invocation.of("compare", COMBINED, MORE, MORE, MORE, MORE, MORE, MORE).refusal())
        .contains("at most 5");
    assertThat(Invocation.of("compare", COMBINED, MORE, "--report=no/such/folder.html").refusal())
        .contains("--report");
  }

  @Test
  void anImportedTableCanBeHeldThroughAPipe() {
    String imported = Invocation.of("import", "examples/classes.csv").result();
    String held = Invocation.withInput(imported, "calibrate", "-", "--hold-distribution").result();
    JsonNode top = Invocation.withInput(held, "equilibrium", "-").json().at("/state/3");
    assertThat(top.get(0).asDouble() + top.get(1).asDouble()).isCloseTo(0.05, within(1e-10));
  }

  @Test
  void calibrateFitsTheIntensityAndSaysHowWell() {
    Invocation fit = Invocation.of("calibrate", COMBINED, "--compliant-share=60%", "--paths=500");
    // √γ / (√γ + 1) = 0.6 at γ = 2.25; the tolerance is five standard errors.
    assertThat(fit.json().at("/audit/intensity").asDouble()).isCloseTo(2.25, within(0.3));
    assertThat(fit.json().at("/economy/paymentProbabilities").isMissingNode()).isTrue();
    assertThat(fit.err()).contains("95% interval", "60% mean compliance");
    assertThat(Invocation.of("calibrate", COMBINED, "--compliant-share=60").refusal())
        .contains("is 60, but it must be between 0 and 1");
  }
}
