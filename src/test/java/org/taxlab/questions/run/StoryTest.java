package org.taxlab.questions.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.taxlab.model.Audit;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/**
 * Seeded. Each expected percentage is at least 4 standard errors from changing: false alarms are
 * below 1e-4.
 */
class StoryTest {
  private static final Scenario EXAMPLE =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withPaths(8000));

  @Test
  void constantRatesSettleWhereTheFormulaSays() {
    // γδ / (γδ + ηε) = 3/4
    Scenario scenario =
        EXAMPLE
            .withAudit(new Audit(Rate.CONSTANT, 1.5, 0.1))
            .withImitation(new Imitation(Rate.CONSTANT, 0.5, 0.1));
    assertThat(headline(scenario))
        .matches(
            "Compliance settles near 75%; nine paths in ten lie between \\d\\d% and \\d\\d%\\.");
  }

  @Test
  void auditsAloneAreNotCalledSettledWhileTheyStillGain() {
    // The exact mean at t = 100 is 0.9197.
    Scenario scenario = EXAMPLE.withImitation(null);
    assertThat(headline(scenario)).startsWith("Compliance rises from 50% to 92% by t = 100");
    assertThat(Story.explanation(scenario)).contains("evasion dies out");
  }

  @Test
  void aSinglePathClaimsNoRange() {
    assertThat(headline(EXAMPLE.withRun(EXAMPLE.run().withPaths(1))))
        .startsWith("Compliance")
        .doesNotContain("settles", "nine paths");
  }

  @Test
  void theFlowAloneIsToldByItsGini() {
    // Equal thirds earning 10, 20 and 30 have a Gini coefficient of 2/9.
    assertThat(headline(EXAMPLE.withoutEvents())).contains("stays at 50%", "from 0.222 to");
  }

  private static String headline(Scenario scenario) {
    return Story.headline(Simulation.run(scenario, Workers.serial(), ProgressListener.none()));
  }
}
