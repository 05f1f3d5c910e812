package org.taxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.model.PaperExample.COMBINED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.analysis.Calibration;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Differences;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** No generated claim stands beside values that it does not describe. */
class SourcesTest {
  private static final String CLAIM = "gives 70% mean compliance";
  private static final String HELD = "are now the equilibrium";
  private static final String WARNING = "generated text for earlier settings";
  private static final Scenario CALIBRATED =
      calibrated(COMBINED.withDescription("Mine. ").withRun(COMBINED.run().withPaths(50)), 0.7);

  @ParameterizedTest
  @CsvSource({
    "audit.intensity, false, true",
    "imitation.strength, false, true",
    "run.horizon, false, true",
    "initial[1][1], false, false",
    "economy.taxRates[1], true, false",
    "economy.transaction, true, true",
    "audit.cost, true, true"
  })
  void anEditRetiresTheClaimsThatRestOnItAndNoOthers(String path, boolean fitted, boolean held) {
    Scenario edited = set(CALIBRATED, path, 0.25);

    assertThat(edited.description().contains(CLAIM)).isEqualTo(fitted);
    assertThat(edited.description().contains(CalibrationText.NO_LONGER_FITTED)).isEqualTo(!fitted);
    assertThat(edited.description().contains(HELD)).isEqualTo(held);
    assertThat(edited.notes()).isEqualTo("Mine. ");
    assertThat(ScenarioJson.read(ScenarioJson.write(edited))).isEqualTo(edited);
  }

  @Test
  void anEditOfTheFileIsNoticedAndWordsAddedThereAreKept() {
    String file = ScenarioJson.write(CALIBRATED);
    Scenario edited =
        ScenarioJson.read(
            file.replace("\"strength\": 0.1", "\"strength\": 0.2")
                .replaceFirst("too\\.\"", "too. More.\""));

    assertThat(edited.description()).doesNotContain(CLAIM).contains(HELD);
    assertThat(edited.notes()).isEqualTo("Mine.  More.");
  }

  @Test
  void calibratingAgainReplacesWhatTheLastCalibrationSaid() {
    Scenario again = calibrated(set(CALIBRATED, "audit.intensity", 1), 0.6);

    assertThat(again.sources()).hasSize(2);
    assertThat(again.description()).contains("gives 60%").doesNotContain("70%", "once fitted");
  }

  @Test
  void aReformThatFollowsItsBaselineDropsTheClaimWithIt() {
    Scenario reform = set(CALIBRATED, "audit.cost", 1);

    assertThat(Differences.rebase(CALIBRATED, set(CALIBRATED, "audit.intensity", 1), reform))
        .isEqualTo(set(reform, "audit.intensity", 1));
  }

  @ParameterizedTest
  @CsvSource({
    "calibrate-share.json, imitation.intensity, gives 70%",
    "calibrate.json, economy.taxRates[1], are now the equilibrium",
    "import.json, audit.intensity, with intensity 1"
  })
  void anOlderFileKeepsItsBytesUntilAnEditRetiresItsGeneratedNote(
      String name, String path, String claim) throws IOException {
    String file = released(name);
    Scenario opened = ScenarioJson.read(file);

    assertThat(ScenarioJson.write(opened)).isEqualTo(file);
    assertThat(opened.notes()).isEmpty();
    assertThat(opened.description()).contains(claim);
    assertThat(set(opened, path, 0.25).description()).doesNotContain(claim).contains("since");
  }

  @Test
  void anOlderNoteThatIsAlreadyOutdatedIsKeptWholeAndFlagged() throws IOException {
    String file =
        released("calibrate-share.json")
            .replaceFirst("\"intensity\": 5\\.\\d+", "\"intensity\": 4.95");
    Scenario opened = ScenarioJson.read(file);

    assertThat(opened.notes()).contains(CLAIM);
    assertThat(opened.sourceSentences()).singleElement().asString().contains(WARNING);
    assertThat(ScenarioJson.write(opened)).isEqualTo(file);
  }

  @Test
  void anOlderNoteAmongTheUsersOwnIsFlaggedByTheFirstEdit() throws IOException {
    String file = released("calibrate-share.json").replace("too.\"", "too.\\n\\nMine.\"");
    Scenario opened = ScenarioJson.read(file);

    assertThat(opened.sourceSentences()).isEmpty();
    assertThat(ScenarioJson.write(opened)).isEqualTo(file);
    assertThat(set(opened, "audit.intensity", 1).description()).contains("Mine.", WARNING);
  }

  /** Also holds the digest, which stored files rely on, to what it was. */
  @Test
  void anOlderCopyOfABuiltInIsToldFromAnEditedOne() {
    Scenario builtIn = PaperScenarios.combinedMoreImitation();
    Scenario older = builtIn.withDescription(builtIn.description());

    assertThat(reopened(older).sourceSentences()).containsExactly(builtIn.description());
    assertThat(reopened(set(older, "imitation.intensity", 1)).description()).contains(WARNING);
  }

  @Test
  void builtInsLeaveTheNotesToTheUserAndSayWhenTheyWereEdited() {
    for (Scenario builtIn : BuiltIns.scenarios()) {
      assertThat(builtIn.notes()).isEmpty();
      assertThat(reopened(builtIn)).isEqualTo(builtIn);
      double income = builtIn.economy().incomes().get(0);
      assertThat(set(builtIn, "economy.incomes[1]", income / 2).description()).contains("since");
    }
  }

  private static Scenario calibrated(Scenario scenario, double share) {
    Calibration asked = new Calibration(true, share, true);
    return CalibrationText.noted(
        asked, asked.run(scenario, Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none()));
  }

  private static String released(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/released/outputs", name));
  }

  private static Scenario reopened(Scenario scenario) {
    return ScenarioJson.read(ScenarioJson.write(scenario));
  }

  private static Scenario set(Scenario scenario, String path, double value) {
    return Parameter.named(scenario, path).set(scenario, value);
  }
}
