package org.taxlab.questions.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.law.LawReferences;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.ResponsePreset;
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

  @Test
  void pathsThatSitAtNobodyOrEverybodyAreNotSaidToSettleInBetween() {
    assertThat(headline(wholeJumps(1)))
        .matches(
            "Paths split in two by t = 100: (4[7-9]|5[0-3])% of them end near 0% compliance, and the rest near 100%\\.");
    // Four audits for each wave of imitation leave a fifth of the paths at 0.
    assertThat(headline(wholeJumps(4))).containsPattern("(1[89]|2[0-2])% of them end near 0%");
  }

  @Test
  void withoutADensityAtTheEndTheQuartilesStillForbidSettling() {
    Scenario scenario = wholeJumps(1);
    assertThat(headline(scenario.withRun(scenario.run().withDensityTimes(List.of(5.0)))))
        .contains("paths differ widely", "between 0% and 100%");
  }

  @Test
  void aCrackdownThatTipsHalfOfThePathsSplitsThem() {
    Scenario tipping = LawReferences.scenario("law-tipping");
    assertThat(headline(tipping)).startsWith("Compliance settles near 25%");
    assertThat(Story.explanation(tipping)).contains("tipping point", "towards 25%", "towards 81%");
    Scenario cracked =
        tipping.withChanges(List.of(Change.scaling(20, 30, Map.of("audit.intensity", 3.0))));
    assertThat(Story.explanation(cracked)).contains("The last rules have a tipping point");
    assertThat(headline(cracked))
        .matches(
            "Paths split .*: 5\\d% of them end near 2[4-7]% compliance, and the rest near (79|8[0-2])%\\.");
  }

  @Test
  void aShareThatOnlyNearsAnEndIsNotSaidToReachIt() {
    Scenario brief = EXAMPLE.withRun(EXAMPLE.run().withHorizon(10).withPaths(1));
    assertThat(headline(brief.withAudit(null).withImitation(new Imitation(Rate.CONSTANT, 10, 0.2))))
        .contains("under 1%");
    assertThat(headline(brief.withImitation(null).withAudit(new Audit(Rate.CONSTANT, 100, 0.5))))
        .contains("over 99%");
    assertThat(headline(brief.withImitation(null).withAudit(new Audit(Rate.CONSTANT, 100, 1))))
        .contains(" 100%");
  }

  @Test
  void auditsThatACurveStopsDoNotEndEvasion() {
    Audit audit =
        EXAMPLE.audit().withResponse(ResponsePreset.AUDIT_STEP.curve("", List.of(0.7, 0.0)));
    assertThat(Story.explanation(EXAMPLE.withImitation(null).withAudit(audit)))
        .contains("audits stop for good")
        .doesNotContain("dies out");
    Response never = new Response(List.of(new Response.Point(0, 0), new Response.Point(1, 0)));
    assertThat(Story.explanation(EXAMPLE.withAudit(audit.withResponse(never))))
        .startsWith("With no audits");
  }

  private static Scenario wholeJumps(double audits) {
    return EXAMPLE
        .withAudit(new Audit(Rate.CONSTANT, audits, 1))
        .withImitation(new Imitation(Rate.CONSTANT, 1, 1));
  }

  private static String headline(Scenario scenario) {
    return Story.headline(Simulation.run(scenario, Workers.serial(), ProgressListener.none()));
  }
}
