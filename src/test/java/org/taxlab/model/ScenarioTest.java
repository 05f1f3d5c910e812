package org.taxlab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.model.PaperExample.COMBINED;
import static org.taxlab.model.PaperExample.ECONOMY;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ScenarioTest {

  @Test
  void refusalsNameTheFieldTheValueAndTheRule() {
    assertRefused(
        () -> new Economy(List.of(10.0, 30.0, 20.0), ECONOMY.taxRates(), List.of(1.0), 1),
        "economy.incomes[3] is 20, but it must be above the income before it (30)");
    assertRefused(
        () -> ECONOMY.withTaxRates(List.of(0.1, 1.2, 0.3)),
        "economy.taxRates[2] is 1.2, but it must be between 0 and 1");
    assertRefused(() -> ECONOMY.withTaxRates(List.of(0.1)), "one entry for each class (3)");
    assertRefused(
        () -> ECONOMY.withTransaction(11), "at most the smallest gap between incomes (10)");
    assertRefused(() -> new Audit(Rate.CONSTANT, Double.NaN, 0.1), "audit.intensity is NaN");
    assertRefused(
        () -> new Imitation(Rate.CONSTANT, 1, new JumpSize.Uniform(0.2, 0.1)),
        "imitation.strength.max is 0.1, but it must be at least min (0.2)");
    assertRefused(
        () -> COMBINED.run().withDensityTimes(List.of(101.0)), "run.densityTimes[1] is 101");
    assertRefused(
        () -> Matrix.of("initial", new double[][] {{1, 0}, {0}}), "initial[2] is a row of 1");
    assertRefused(() -> COMBINED.withInitial(PaperExample.UNIFORM.times(0.9)), "sum 0.9");
    assertRefused(
        () -> COMBINED.withChanges(List.of(new Change(5, null, null, List.of(0.1, 2.0, 0.1)))),
        "changes[1].taxRates[2] is 2");
    assertRefused(
        () -> COMBINED.withRun(COMBINED.run().withMethod(Method.PAPER, 50)), "run.step is 50");
  }

  @Test
  void ownPaymentsMustKeepTheModelsRules() {
    Matrix standard = ECONOMY.payments();

    assertRefused(() -> ECONOMY.withPaymentProbabilities(standard.with(0, 1, 0.1)), "never pays");
    assertRefused(
        () -> ECONOMY.withPaymentProbabilities(standard.with(1, 2, 0.1)), "never receives");
    assertRefused(() -> ECONOMY.withPaymentProbabilities(standard.with(1, 1, 0.6)), "at most 0.5");
    Economy four =
        new Economy(List.of(1.0, 2.0, 3.0, 4.0), List.of(0.0, 0.0, 0.0, 0.0), List.of(1.0), 1);
    assertRefused(
        () -> four.withPaymentProbabilities(four.payments().with(1, 2, 0.6).with(2, 1, 0.6)),
        "add up to at most 1 with economy.paymentProbabilities[2][3]");
  }

  @Test
  void nearlyNormalisedStartIsNormalisedOnceAndForAll() {
    Scenario once = COMBINED.withInitial(PaperExample.PEAKED.times(0.999));

    assertThat(once.initial().sum()).isCloseTo(1, within(1e-15));
    assertThat(once.withInitial(once.initial())).isEqualTo(once);
  }

  @Test
  void reformsApplyInOrderOfTimeAndKeepWhatTheyDoNotName() {
    Audit crackdown = new Audit(Rate.CONSTANT, 5, 0.2);
    List<Double> flatTax = List.of(0.2, 0.2, 0.2);

    List<Regime> regimes =
        COMBINED
            .withChanges(
                List.of(
                    new Change(40, null, null, flatTax),
                    new Change(200, null, null, List.of()),
                    new Change(20, crackdown, null, List.of())))
            .regimes();

    assertThat(regimes).extracting(Regime::start).containsExactly(0.0, 20.0, 40.0);
    assertThat(regimes.get(2))
        .isEqualTo(new Regime(40, ECONOMY.withTaxRates(flatTax), crackdown, COMBINED.imitation()));
  }

  @Test
  void everyParameterReadsBackWhatItWasSetTo() {
    for (long seed = 0; seed < 30; seed++) {
      Scenario scenario = new RandomScenarios(seed).scenario(4, 3);
      for (Parameter parameter : Parameter.all(scenario)) {
        boolean upward = parameter.path().endsWith(".max");
        double now = parameter.valueIn(scenario);
        double value = upward ? (now + 1) / 2 : now * (1 - 1e-13);
        if (parameter.quantity() != Quantity.INITIAL_SHARE) {
          assertThat(
                  Parameter.named(scenario, parameter.path())
                      .valueIn(parameter.set(scenario, value)))
              .as(parameter.path())
              .isEqualTo(value);
        }
      }
    }
  }

  @Test
  void changingOneStartingShareRescalesTheOthers() {
    Matrix changed = Parameter.named(COMBINED, "initial[1][2]").set(COMBINED, 0.5).initial();

    assertThat(changed.get(0, 1)).isEqualTo(0.5);
    assertThat(changed.get(2, 0)).isCloseTo(0.1, within(1e-15));
  }

  @Test
  void unknownParameterIsRefusedWithTheKnownOnes() {
    assertRefused(() -> Parameter.named(COMBINED, "economy.taxRates[0]"), "k counted from 1");
    assertRefused(
        () -> Parameter.named(COMBINED.withAudit(null), "audit.intensity"), "imitation.intensity");
  }

  private static void assertRefused(ThrowingCallable input, String message) {
    assertThatThrownBy(input)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
