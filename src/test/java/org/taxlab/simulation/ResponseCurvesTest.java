package org.taxlab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sweep;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.LawReferences;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.Workload;

/**
 * Simulated paths under response curves, against the law and its reference values. Seeded; each
 * mean may miss by 4.5 standard errors, so false alarms are below 2e-4 in all.
 */
class ResponseCurvesTest {
  private static final int PATHS = 4000;
  private static final Scenario TIPPING = sized(LawReferences.scenario("law-tipping"));
  private static final Scenario EXAMPLE = sized(PaperExample.COMBINED);

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSocialNormGivesTheReferenceDistribution(Method method) {
    Result result = Runs.of(TIPPING.withRun(TIPPING.run().withMethod(method, 0.1)));
    JsonNode expected = LawReferences.expected("law-tipping").get("compliantShareAt100");
    assertMean(endOf(result), expected.get("mean").asDouble(), expected.get("sd").asDouble());
    assertThat(result.summary(Series.COMPLIANT_SHARE).q50()[1])
        .isCloseTo(expected.get("q50").asDouble(), within(0.008));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anAuditRuleThatATimedReformMovesFollowsTheLaw(Method method) {
    Scenario scenario =
        auditingBelow(0.4, 0.1)
            .withChanges(List.of(new Change(90, auditingBelow(0.7, 0).audit(), null, List.of())));
    assertLaw(endOf(Runs.of(scenario.withRun(scenario.run().withMethod(method, 0.1)))), scenario);
  }

  @Test
  void pairedRunsKeepEachScenariosOwnLaw() {
    Scenario cracked =
        TIPPING.withChanges(List.of(Change.scaling(20, 30, Map.of("audit.intensity", 6.0))));
    Scenario noNorm = TIPPING.withImitation(TIPPING.imitation().withResponse(Response.NONE));
    List<Result> results =
        PairedRun.run(List.of(TIPPING, cracked, noNorm), Workers.serial(), ProgressListener.none())
            .results();
    assertLaw(endOf(results.get(0)), TIPPING);
    assertMean(endOf(results.get(1)), 0.792599, 0.112643);
    // γδ / (γδ + ηε)
    assertMean(endOf(results.get(2)), 0.25, 0.07);
  }

  @Test
  void aSweepOfTheThresholdMovesTheWholeStep() {
    Sweep.Axis axis = new Sweep.Axis(new ParameterRange("audit.response.threshold", 0.25, 0.75), 3);
    List<Sweep.Cell> cells =
        new Sweep(auditingBelow(0.4, 0.1), List.of(axis), List.of(Series.COMPLIANT_SHARE))
            .run(Budget.COMMAND_LINE, Workers.serial(), ProgressListener.none())
            .cells();
    assertThat(cells)
        .hasSize(3)
        .allSatisfy(c -> assertLaw(c.reading(0).mean(), auditingBelow(c.values().get(0), 0.1)));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aStartOnAStepTakesTheLaterFactorHoweverItsSumRounds(Method method) {
    for (int percent = 4; percent < 100; percent += 5) {
      double share = percent / 100.0;
      double[] third = {share / 3, (1 - share) / 3};
      Scenario onStep =
          auditingBelow(share, 0)
              .withImitation(null)
              .withInitial(Matrix.of(new double[][] {third, third, third}))
              .withRun(EXAMPLE.run().withMethod(method, 0.5));
      assertThat(Runs.path(onStep, 0).events()).as("at %s", share).isEmpty();
      Scenario justBelow = onStep.withAudit(auditingBelow(share + 1e-9, 0).audit());
      assertThat(Runs.path(justBelow, 0).events()).as("below %s", share).hasSize(1);
    }
  }

  @Test
  void theBudgetCountsEventsWhereTheCurveIsHighest() {
    Response hump =
        new Response(
            List.of(
                new Response.Point(0, 0), new Response.Point(0.3, 0.5), new Response.Point(1, 0)));
    Scenario scenario =
        EXAMPLE
            .withAudit(new Audit(Rate.CONSTANT, 8, 0.1).withResponse(hump))
            .withImitation(new Imitation(Rate.CONSTANT, 2, 0.1).withResponse(hump));
    assertThat(Workload.mostEvents(scenario)).isEqualTo(100 * (8 + 2) * 0.5);
  }

  @Test
  void auditsThatNeverComeAreNoWayUp() {
    Response never = new Response(List.of(new Response.Point(0, 0), new Response.Point(1, 0)));
    assertThat(HittingTimes.prospect(EXAMPLE.withAudit(EXAMPLE.audit().withResponse(never)), 0.7))
        .isEqualTo(HittingTimes.Prospect.NO_MECHANISM);
  }

  private static Scenario sized(Scenario scenario) {
    return scenario.withRun(scenario.run().withPaths(PATHS).withSamples(2));
  }

  private static Scenario auditingBelow(double threshold, double otherwise) {
    Response step =
        new Response(
            List.of(
                new Response.Point(0, 1),
                new Response.Point(threshold, 1),
                new Response.Point(threshold, otherwise),
                new Response.Point(1, otherwise)));
    return EXAMPLE.withAudit(EXAMPLE.audit().withIntensity(4).withResponse(step));
  }

  private static double endOf(Result result) {
    return result.summary(Series.COMPLIANT_SHARE).mean()[1];
  }

  private static void assertLaw(double mean, Scenario scenario) {
    var law = new Law(scenario).course(Budget.COMMAND_LINE, Workers.serial()).atHorizon().summary();
    assertMean(mean, law.mean(), law.sd());
  }

  private static void assertMean(double mean, double expected, double sd) {
    assertThat(mean).isCloseTo(expected, within(4.5 * sd / Math.sqrt(PATHS) + Law.ACCURACY));
  }
}
