package org.taxlab.questions.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.comparison;
import static org.taxlab.analysis.Compared.withIntensity;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Compared;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.Json;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;

class EditsTest {
  private static final Scenario TODAY = SMALL.withName("Today");
  private static final Scenario MORE = withIntensity(TODAY, 2).withName("More");
  private static final Scenario TAXED =
      TODAY.withName("Taxed").withEconomy(TODAY.economy().withTaxRates(List.of(0.1, 0.25, 0.3)));

  @Test
  void aReformTakesAllThatItHasNotChanged() {
    Comparison before = comparison(TODAY, MORE, TAXED);
    Scenario edited = withIntensity(costing(TODAY), 1.5).withRun(TODAY.run().withHorizon(200));
    Comparison after = Edits.put(before, 0, edited);
    assertThat(after.reforms())
        .containsExactly(
            withIntensity(edited, 2).withName("More"),
            edited.withEconomy(TAXED.economy()).withName("Taxed"));
    assertThat(after.origins()).isEmpty();
    assertThat(ReformWords.followed(before, after).orElseThrow())
        .contains("audit intensity γ from 1 to 1.5", "from 0 to 0.002")
        .endsWith("“More” follows, but keeps its own audit intensity γ. “Taxed” follows.");
  }

  @Test
  void aReleasedFileFollowsEvenInsideItsTimedReforms() throws IOException {
    Comparison released =
        ComparisonJson.read(
            Files.readString(Path.of("src/test/resources/released/files/comparison.json")));
    Comparison after = Edits.put(released, 0, costing(released.baseline()));
    assertThat(after.reforms())
        .containsExactly(
            costing(released.reforms().get(0)),
            released.reforms().get(1).withRun(released.baseline().run()));

    after = Edits.put(comparison(TODAY, crackdown(TODAY, 4)), 0, costing(TODAY));
    assertThat(after.reforms()).containsExactly(crackdown(costing(TODAY), 4));
  }

  @Test
  void aReformKeepsAChangeThatTheBaselinePassesThrough() {
    Comparison met =
        Edits.put(comparison(TODAY, MORE, crackdown(TODAY, 2)), 0, withIntensity(TODAY, 2));
    assertThat(ReformWords.held(Reform.at(met, 1)).orElseThrow()).contains("audit intensity γ");

    Comparison reopened = ComparisonJson.read(ComparisonJson.write(met));
    Scenario beyond = withIntensity(costing(TODAY), 3);
    Comparison passed = Edits.put(reopened, 0, beyond);
    assertThat(passed.reforms()).containsExactly(costing(MORE), crackdown(beyond, 2));
    assertThat(passed.origins()).isEmpty();
    assertThat(Edits.put(Edits.release(met, 1), 0, beyond).reforms().get(0).audit())
        .isEqualTo(beyond.audit());
  }

  @Test
  void aHeldChangeOutlivesOtherEdits() {
    Comparison met = Edits.put(comparison(TODAY, TAXED, MORE), 0, withIntensity(TODAY, 2));
    Comparison edited = Edits.put(Edits.remove(met, 1), 1, costing(MORE));
    assertThat(Edits.put(edited, 0, withIntensity(TODAY, 3)).reforms())
        .containsExactly(costing(MORE));
  }

  @Test
  void aValueSetBackToTheBaselinesFollowsAgain() {
    Comparison same = Edits.put(comparison(TODAY, MORE), 1, withIntensity(MORE, 1));
    assertThat(Edits.put(same, 0, withIntensity(TODAY, 3)).reforms())
        .containsExactly(withIntensity(MORE, 3));
  }

  @Test
  void switchingTheBaselinesAuditsOffAndOnLosesNothing() {
    Comparison before = comparison(TODAY, MORE, crackdown(TODAY, 4), TAXED);
    Comparison off = Edits.put(before, 0, TODAY.withAudit(null));
    assertThat(off.reforms().get(2).audit()).isNull();
    assertThat(Edits.put(off, 0, TODAY)).isEqualTo(before);
  }

  @Test
  void aReplacedBaselineCarriesTheReformsAlong() {
    Scenario nine = PaperScenarios.nineClasses();
    assertThat(Edits.put(comparison(TODAY, MORE), 0, nine).reforms())
        .containsExactly(
            withIntensity(nine, 2).withName("More").withDescription(MORE.description()));
  }

  @Test
  void aReformFromTheLibraryOwnsItsDifferences() {
    Scenario nine = PaperScenarios.nineClasses();
    Comparison after = Edits.put(Edits.put(comparison(TODAY), 1, nine), 0, costing(TAXED));
    assertThat(after.reforms()).containsExactly(costing(nine).withRun(TODAY.run()));
  }

  @Test
  void aReformThatDoesNotFitFollowsInPartSaysSoAndCatchesUp() {
    Comparison before = comparison(TODAY, TAXED);
    Comparison stuck =
        Edits.put(before, 0, costing(PaperScenarios.nineClasses().withRun(TODAY.run())));
    assertThat(stuck.reforms().get(0).economy()).isEqualTo(TAXED.economy());
    assertThat(stuck.reforms().get(0).audit().cost()).isEqualTo(0.002);
    assertThat(ReformWords.followed(before, stuck).orElseThrow())
        .endsWith("“Taxed” cannot follow in full.");
    assertThat(ReformWords.obstacle(Reform.at(stuck, 1)).orElseThrow())
        .contains("tax rate τ · Class 2");
    assertThat(Edits.put(stuck, 0, TODAY)).isEqualTo(before);

    Comparison mended = Edits.put(stuck, 1, stuck.reforms().get(0).withEconomy(TODAY.economy()));
    assertThat(Reform.at(mended, 1).changes()).isEmpty();
  }

  @Test
  void anOriginThatAnEditedFileHasOutdatedIsIgnored() {
    Comparison met = Edits.put(comparison(TODAY, MORE), 0, withIntensity(TODAY, 2));
    Comparison byHand = met.withReforms(List.of(withIntensity(MORE, 7))).withOrigins(met.origins());
    assertThat(Edits.put(byHand, 0, TODAY).reforms()).containsExactly(withIntensity(MORE, 7));
    assertThatThrownBy(
            () ->
                ComparisonJson.read(
                    ComparisonJson.write(comparison(TODAY).withOrigins(met.origins()))))
        .hasMessageContaining("origins[1].position");
  }

  @Test
  void aMadeUpNameFollowsEditsAndAGivenOneStays() {
    Comparison named = Edits.put(comparison(TODAY, MORE), 2, MORE.withName(""));
    assertThat(named.labels()).containsExactly("Today", "More", "Audit intensity γ = 2");
    assertThat(Edits.put(named, 0, withIntensity(TODAY, 2)).labels())
        .containsExactly("Today", "More", "Reform 2");
    assertThat(Edits.makeBaseline(named, 1).labels()).containsExactly("More", "Today", "Reform 2");
    assertThat(named.withoutMadeUpName(named.reforms().get(1)).name()).isEmpty();
    Scenario released =
        costing(MORE)
            .withName(
                "Audit intensity γ = 2, " + Quantity.AUDIT_COST.labelWithSymbol() + " = 0.002");
    assertThat(Edits.put(comparison(TODAY, released), 0, costing(TODAY)).labels())
        .endsWith("Audit intensity γ = 2");
  }

  @Test
  void filesWithoutANameOfTheirOwnAreLabelledButKeepTheirResultFields() {
    Scenario timed =
        TODAY.withChanges(List.of(Change.scaling(20, 40, Map.of("audit.intensity", 4.0))));
    Comparison files = comparison(TODAY, MORE.withName("Untitled"), timed, TODAY.withAudit(null));
    assertThat(files.labels())
        .endsWith(
            "Audit intensity γ = 2",
            "Audit intensity × 4 from t = 20 to 40",
            "Audits switched off");
    Answer.Data data = CompareQuestion.answer(Compared.run(files)).data();
    assertThat(Json.toText(data.json()))
        .containsPattern("\"Untitled\",\\s*\"label\" ?: ?\"Audit intensity γ = 2\"");
    assertThat(new String(data.csv().toCsv(), UTF_8)).contains("\nUntitled,", "\nToday (2),");
  }

  private static Scenario costing(Scenario scenario) {
    return scenario.withAudit(scenario.audit().withCost(0.002));
  }

  /** As release 1.0 wrote one: two whole copies of the audits. */
  private static Scenario crackdown(Scenario scenario, double intensity) {
    Audit usual = scenario.audit();
    return scenario
        .withName("Crackdown")
        .withChanges(
            List.of(
                new Change(20, usual.withIntensity(intensity), null, List.of()),
                new Change(40, usual, null, List.of())));
  }
}
