package org.taxlab.analysis.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** A tiny game, against a search of its whole tree with no grid. A wave leaves nobody compliant. */
class RoundRuleTest {

  private static final int ROUNDS = 3;
  private static final int BUDGET = 4;
  private static final List<Integer> CHOICES = List.of(0, 1, 3);
  private static final RoundRule.Terms TERMS = new RoundRule.Terms(ROUNDS, BUDGET, CHOICES);
  private static final double EFFECT = 0.3;
  private static final double WAVES = 0.6;
  private static final Scenario TINY =
      PaperExample.COMBINED
          .withAudit(new Audit(Rate.CONSTANT, 1, EFFECT))
          .withImitation(new Imitation(Rate.CONSTANT, WAVES, 1))
          .withRun(new RunSettings(ROUNDS, 2, 1, 1));

  private final RoundRule rule = new RoundRule(TINY, Objective.COMPLIANCE, TERMS, 200);

  @Test
  void everyChoiceIsWorthWhatTheTreeSays() {
    for (int choice : CHOICES) {
      assertThat(rule.worth(0, 0.5, BUDGET, choice))
          .isCloseTo(searched(0, 0.5, BUDGET, choice), within(1e-5));
      for (double share : new double[] {0, 0.1234, 0.8765, 1}) {
        assertThat(rule.worth(1, share, 3, choice))
            .isCloseTo(searched(1, share, 3, choice), within(1e-5));
      }
    }
  }

  @Test
  void theRuleHeedsTheShareAndTheBudget() {
    assertThat(searched(1, 0, 3, 3)).isGreaterThan(searched(1, 0, 3, 0));
    assertThat(searched(1, 1, 3, 0)).isGreaterThan(searched(1, 1, 3, 3));
    assertThat(rule.choice(1, 0, 3)).isEqualTo(3);
    assertThat(rule.choice(1, 1, 3)).isZero();
    assertThat(rule.choice(1, 0, 2)).isOne();
    assertThat(rule.choice(1, 0, 0)).isZero();
  }

  @Test
  void aFixedPlanIsWorthItsClosedForm() {
    List<Integer> plan = List.of(3, 0, 1);
    double mean = 0.5;
    double total = 0;
    for (int audits : plan) {
      total += gain(mean, audits);
      mean = level(audits) + (mean - level(audits)) * Math.exp(-pace(audits));
    }

    assertThat(rule.worthOfPlan(0.5, plan)).isCloseTo(total, within(1e-9));
  }

  @Test
  void aDiscountIsRefusedRatherThanIgnored() {
    Scenario discounted = TINY.withAccounts(new Accounts("", 1000, null, 0.03));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new RoundRule(discounted, Objective.TREASURY, TERMS, 20));
  }

  private static double searched(int played, double share, int left, int audits) {
    double worth = gain(share, audits);
    if (played + 1 < ROUNDS) {
      for (Map.Entry<Double, Double> end : endings(share, audits).entrySet()) {
        worth +=
            end.getValue()
                * CHOICES.stream()
                    .filter(next -> next <= left - audits)
                    .mapToDouble(next -> searched(played + 1, end.getKey(), left - audits, next))
                    .max()
                    .orElseThrow();
      }
    }
    return worth;
  }

  /** The chance of each share at a round's end, over all sequences of up to 20 events. */
  private static Map<Double, Double> endings(double start, int audits) {
    Map<Double, Double> all = new HashMap<>();
    Map<Double, Double> afterSoMany = Map.of(start, Math.exp(-audits - WAVES));
    for (int events = 1; events <= 21; events++) {
      Map<Double, Double> next = new HashMap<>();
      for (Map.Entry<Double, Double> each : afterSoMany.entrySet()) {
        double share = each.getKey();
        all.merge(share, each.getValue(), Double::sum);
        next.merge(share + EFFECT * (1 - share), each.getValue() * audits / events, Double::sum);
        next.merge(0.0, each.getValue() * WAVES / events, Double::sum);
      }
      afterSoMany = next;
    }
    return all;
  }

  /** At constant rates the mean share relaxes exponentially to a level. */
  private static double gain(double share, int audits) {
    return (level(audits) - (share - level(audits)) * Math.expm1(-pace(audits)) / pace(audits))
        / ROUNDS;
  }

  private static double pace(int audits) {
    return audits * EFFECT + WAVES;
  }

  private static double level(int audits) {
    return audits * EFFECT / pace(audits);
  }
}
