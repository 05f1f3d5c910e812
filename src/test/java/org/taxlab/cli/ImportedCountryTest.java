package org.taxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;

/** What a user can check after an import, and is told when using it. */
class ImportedCountryTest {
  private static final String CAVEAT = "not about this country";
  private static final String TABLE =
      """
      Class,Households (millions),Mean income (thousands),Mean tax
      Low,3.3,16.1,1.61
      High,1.1,64.9,12.98
      """;

  private final Invocation imported = Invocation.withInput(TABLE, "import", "-");

  @Test
  void classesArePrintedAndCarryNoRoundingNoise() {
    assertThat(imported.err().replaceAll(" +", " "))
        .contains("Low 16,100 75% 10%", "High 64,900 25% 20%");
    assertThat(ScenarioJson.read(imported.result()).economy().incomes())
        .containsExactly(16_100.0, 64_900.0);
  }

  @Test
  void assumedComplianceLeadsTheDescriptionAndFollowsTheScenario(@TempDir Path folder)
      throws IOException {
    Path report = folder.resolve("report.html");

    Invocation run =
        Invocation.withInput(
            imported.result(), "run", "-", "--paths=5", "-q", "--report=" + report);

    assertThat(ScenarioJson.read(imported.result()).description())
        .startsWith("Compliance is assumed, not measured: half the people");
    assertThat(run.err()).contains("half the people", CAVEAT);
    assertThat(Files.readString(report)).contains(CAVEAT);
  }

  @Test
  void anEditDropsTheNumbersAndOnlyCalibratedComplianceDropsTheCaveat() {
    Scenario scenario = ScenarioJson.read(imported.result());
    Scenario edited = Parameter.named(scenario, "audit.intensity").set(scenario, 2);
    String file = ScenarioJson.write(edited.withRun(edited.run().withPaths(50)));

    Invocation held = Invocation.withInput(file, "calibrate", "-", "--hold-distribution");
    Invocation fitted = Invocation.withInput(file, "calibrate", "-", "--compliant-share=0.7");

    assertThat(edited.caveats()).singleElement().asString().contains(CAVEAT).doesNotContain("half");
    assertThat(held.result()).contains(CAVEAT);
    assertThat(fitted.result() + fitted.err()).doesNotContain(CAVEAT);
  }
}
