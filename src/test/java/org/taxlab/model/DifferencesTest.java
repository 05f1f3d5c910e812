package org.taxlab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taxlab.model.PaperExample.COMBINED;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DifferencesTest {
  private static final Audit AUDIT = COMBINED.audit();
  private static final Change CRACKDOWN = Change.scaling(20, 40, Map.of("audit.intensity", 4.0));

  @Test
  void eachKindOfDifferenceIsWordedWithTheLeversFirst() {
    Scenario edited =
        set(set(COMBINED, "economy.taxRates[2]", 0.25), "audit.intensity", 2)
            .withName("Not a difference")
            .withImitation(null)
            .withInitial(PaperExample.PEAKED)
            .withChanges(List.of(CRACKDOWN))
            .withRun(COMBINED.run().withSeed(7));

    assertThat(phrases(COMBINED, edited))
        .containsExactly(
            "audit intensity γ from 1 to 2",
            "imitation switched off",
            "tax rate τ · Class 2 from 0.2 to 0.25",
            "seed from 1 to 7",
            "timed reform added (audit intensity × 4 from t = 20 to 40)",
            "starting share x₀ (6 changed)");
    assertThat(Differences.between(COMBINED, edited))
        .filteredOn(Difference::isRunSetting)
        .extracting(Difference::path)
        .containsExactly("run.seed");
  }

  @Test
  void closeNumbersAreToldApartAndEqualWeightsAreNoDifference() {
    assertThat(phrases(COMBINED, set(COMBINED, "audit.effectiveness", 0.1000001)))
        .containsExactly("audit effectiveness δ from 0.1 to 0.1000001");
    assertThat(phrases(COMBINED, set(COMBINED, "audit.classWeights[1]", 1))).isEmpty();
    Audit random = AUDIT.withEffectiveness(new JumpSize.Beta(2, 18));
    assertThat(phrases(COMBINED, COMBINED.withAudit(random)))
        .containsExactly("audit effectiveness δ from 0.1 to beta(2, 18)");
  }

  @Test
  void anEditedTimedReformIsNotTakenForANewOne() {
    Change thorough = new Change(5, AUDIT.withIntensity(3), null, List.of());
    Scenario before = COMBINED.withChanges(List.of(thorough, CRACKDOWN));
    Scenario after = set(COMBINED.withChanges(List.of(CRACKDOWN)), "changes[1].until", 50);

    assertThat(phrases(before, after))
        .containsExactly(
            "timed reform removed (audit intensity = 3 from t = 5 on)",
            "reform end · reform 1 from 40 to 50");
  }

  @Test
  void everyParameterShowsAsItsOwnDifferenceAndSurvivesARebase() {
    for (long seed = 0; seed < 20; seed++) {
      Scenario base = new RandomScenarios(seed).scenario(4, 3);
      Scenario moved = base.withRun(base.run().withSeed(5));
      for (Parameter parameter : Parameter.all(base)) {
        double now = parameter.valueIn(base);
        double value = parameter.path().endsWith(".max") ? (now + 1) / 2 : now * (1 - 1e-13);
        if (value != now && parameter.quantity() != Quantity.INITIAL_SHARE) {
          Scenario edited = parameter.set(base, value);
          assertThat(Differences.between(base, edited))
              .extracting(Difference::path)
              .containsExactly(parameter.path());
          Scenario both = parameter.set(moved, value);
          assertThat(Differences.rebase(base, moved, edited)).isEqualTo(both);
          assertThat(Differences.rebase(base, edited, moved)).isEqualTo(both);
        }
      }
    }
  }

  @Test
  void aReformKeepsItsOwnChangesAndFollowsAllOthers() {
    Scenario reform = set(set(COMBINED, "audit.intensity", 2), "economy.taxRates[1]", 0.15);
    Scenario baseline =
        set(COMBINED, "economy.taxRates[2]", 0.3)
            .withAudit(AUDIT.withIntensity(3).withCost(0.5))
            .withChanges(List.of(CRACKDOWN));

    assertThat(Differences.rebase(COMBINED, baseline.withName("Base"), reform.withName("Mine")))
        .isEqualTo(
            set(set(baseline, "audit.intensity", 2), "economy.taxRates[1]", 0.15).withName("Mine"));
  }

  @Test
  void theCopiesInAnOlderCrackdownFollowTheBaseline() {
    Audit dearer = AUDIT.withIntensity(2).withCost(0.5);

    assertThat(Differences.rebase(COMBINED, COMBINED.withAudit(dearer), olderCrackdown(AUDIT)))
        .isEqualTo(olderCrackdown(dearer));
    Scenario unaudited =
        Differences.rebase(COMBINED, COMBINED.withAudit(null), olderCrackdown(AUDIT));
    assertThat(unaudited.regimes())
        .extracting(regime -> regime.audit().intensity())
        .containsExactly(0.0, 4.0, 0.0);
  }

  @Test
  void changesThatDoNotFitTheNewBaselineAreRefused() {
    Economy two = new Economy(List.of(10.0, 20.0), List.of(0.1, 0.2), List.of(1.0), 1);
    Scenario smaller =
        new Scenario("", two, Matrix.of(new double[] {0.5}, new double[] {0.5}), COMBINED.run());
    Scenario reform = set(COMBINED, "economy.taxRates[1]", 0.15);

    assertThatThrownBy(() -> Differences.rebase(COMBINED, smaller, reform))
        .hasMessageContaining("economy.taxRates is a list of 3");
    assertThat(phrases(COMBINED, smaller)).startsWith("number of classes from 3 to 2");
  }

  private static Scenario olderCrackdown(Audit usual) {
    return COMBINED
        .withAudit(usual)
        .withChanges(
            List.of(
                new Change(20, usual.withIntensity(4), null, List.of()),
                new Change(40, usual, null, List.of())));
  }

  private static Scenario set(Scenario scenario, String path, double value) {
    return Parameter.named(scenario, path).set(scenario, value);
  }

  private static List<String> phrases(Scenario before, Scenario after) {
    return Differences.between(before, after).stream().map(Difference::phrase).toList();
  }
}
