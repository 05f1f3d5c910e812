package org.taxlab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.model.PaperExample.COMBINED;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimedReformsTest {
  private static final Audit AUDIT = COMBINED.audit();

  @Test
  void overlappingFactorsMultiplyAndEachEndShowsWhatElseIsInForce() {
    Scenario scenario = with(audits(20, 40, 4), audits(30, 50, 0.5), audits(100, 200, 3));

    assertThat(course(scenario))
        .containsExactly("0: 1.0", "20: 4.0", "30: 2.0", "40: 0.5", "50: 1.0", "100: 3.0");
  }

  @Test
  void aWholePartReplacesEarlierFactorsForItsOwnPeriodOnly() {
    Change own = new Change(20, AUDIT.withIntensity(7), null, List.of(), 30, Map.of());

    assertThat(course(with(audits(25, 28, 3), own, audits(10, 40, 2))))
        .containsExactly(
            "0: 1.0", "10: 2.0", "20: 7.0", "25: 21.0", "28: 7.0", "30: 2.0", "40: 1.0");
  }

  @Test
  void reformsAtOneTimeApplyAsListed() {
    Change own = new Change(0, AUDIT.withIntensity(7), null, List.of());

    assertThat(course(with(own, audits(0, 5, 2)))).containsExactly("0: 14.0", "5: 7.0");
    assertThat(course(with(audits(0, 5, 2), own))).containsExactly("0: 7.0", "5: 7.0");
  }

  @Test
  void aFactorReachesListsEntriesAndBothEndsOfARange() {
    Map<String, Double> factors =
        Map.of(
            "audit.effectiveness", 4.0,
            "audit.classWeights[1]", 0.5,
            "economy.taxRates", 2.0,
            "economy.taxRates[1]", 0.5);
    Scenario scenario =
        COMBINED
            .withAudit(AUDIT.withEffectiveness(new JumpSize.Uniform(0.1, 0.2)))
            .withChanges(List.of(Change.scaling(5, 6, factors)));

    Regime during = scenario.regimes().get(1);
    assertThat(during.audit().effectiveness()).isEqualTo(new JumpSize.Uniform(0.4, 0.8));
    assertThat(during.audit().classWeights()).containsExactly(0.5, 1.0, 1.0);
    assertThat(during.economy().taxRates()).containsExactly(0.1, 0.4, 0.6);
    assertThat(scenario.withoutEvents().regimes())
        .extracting(Regime::economy)
        .containsExactly(COMBINED.economy(), during.economy(), COMBINED.economy());
  }

  @Test
  void onlyTheProductMustBeInRangeAndAlsoPastTheHorizon() {
    Change up = Change.scaling(200, 300, Map.of("audit.effectiveness", 20.0));
    Change down = Change.scaling(150, 300, Map.of("audit.effectiveness", 0.25));

    assertThat(with(up, down).changes()).hasSize(2);
    assertThatThrownBy(() -> with(down.without("audit"), up))
        .hasMessageStartingWith("changes[2].scale.audit.effectiveness is 20")
        .hasMessageContaining("would be 2 at t = 200");
  }

  @Test
  void theEndAndTheFactorsAreParameters() {
    Scenario scenario = with(audits(20, 40, 4), audits(60, Change.NEVER, 2));
    scenario = Parameter.named(scenario, "changes[1].until").set(scenario, 30);
    Parameter factor = Parameter.named(scenario, "changes[1].scale.audit.intensity");

    assertThat(course(factor.set(scenario, 6)))
        .containsExactly("0: 1.0", "20: 6.0", "30: 1.0", "60: 2.0");
    assertThat(factor.label()).isEqualTo("Factor on audit intensity · reform 1");
    assertThat(Parameter.all(scenario))
        .extracting(Parameter::path)
        .doesNotContain("changes[2].until");
  }

  @Test
  void copiesBecomeFactorsWithTheSameRulesAtEveryTime() {
    int converted = 0;
    for (long seed = 0; seed < 300; seed++) {
      Scenario scenario = new RandomScenarios(seed).scenario(3, 2);
      for (String part : Change.SCALABLE) {
        for (Scenario relative : RelativeReforms.of(scenario, part).stream().toList()) {
          converted++;
          scenario.regimes().forEach(regime -> assertInForce(regime, relative));
        }
      }
    }
    assertThat(converted).isGreaterThan(30);
  }

  @Test
  void whatNoFactorCanSayStaysACopyForItsPeriodAlone() {
    Audit constant = new Audit(Rate.CONSTANT, 2, 0.1);
    Scenario older =
        with(new Change(20, constant, null, List.of()), new Change(40, AUDIT, null, List.of()));

    Scenario converted = RelativeReforms.of(older, "audit").orElseThrow();

    assertThat(converted.changes())
        .containsExactly(new Change(20, constant, null, List.of(), 40, Map.of()));
    assertThat(RelativeReforms.of(converted, "audit")).isEmpty();
  }

  private static void assertInForce(Regime wanted, Scenario scenario) {
    Regime found =
        scenario.regimes().stream()
            .filter(regime -> regime.start() <= wanted.start())
            .reduce((earlier, later) -> later)
            .orElseThrow();
    assertThat(effects(found)).containsExactly(effects(wanted), within(1e-14));
  }

  private static double[] effects(Regime regime) {
    Audit audit = regime.audit();
    return new double[] {
      audit.intensity() * audit.effectiveness().mean() * audit.weight(1),
      audit.intensity() * (audit.cost() + (audit.rate() == Rate.CONSTANT ? 1 : 0)),
      regime.imitation().intensity() * regime.imitation().strength().mean(),
      regime.economy().taxRates().get(0)
    };
  }

  private static Change audits(double at, double until, double factor) {
    return Change.scaling(at, until, Map.of("audit.intensity", factor));
  }

  private static Scenario with(Change... changes) {
    return COMBINED.withChanges(List.of(changes));
  }

  private static List<String> course(Scenario scenario) {
    return scenario.regimes().stream()
        .map(regime -> (int) regime.start() + ": " + regime.audit().intensity())
        .toList();
  }
}
