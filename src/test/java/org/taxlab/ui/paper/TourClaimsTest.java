package org.taxlab.ui.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taxlab.model.Series.AUDITS;
import static org.taxlab.model.Series.COMPLIANT_SHARE;
import static org.taxlab.model.Series.IMITATIONS;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/**
 * What the tour says about paths and means, tested on the stops' own settings. Seeds are fixed;
 * every tolerance on a mean is at least five standard errors, so under another seed a sound engine
 * would fail one of these less than once in 10,000 runs.
 */
class TourClaimsTest {

  private static final int PATHS = 2000;

  @Test
  void threeStartsWithOneMeanIncomeFlowToOneEquilibrium() {
    Equilibrium rest = Equilibrium.of(scenario(FlowStops.STARTS));
    for (Setting start : FlowStops.STARTS.settings()) {
      Matrix initial = start.scenario().initial();
      assertThat(10 * initial.rowSum(0) + 20 * initial.rowSum(1) + 30 * initial.rowSum(2))
          .isCloseTo(20, within(1e-12));
      assertThat(initial.columnSum(1)).isCloseTo(0.5, within(1e-12));
      assertThat(StartsExhibit.distance(path(start.scenario(), 1000), 1000, rest)).isLessThan(1e-6);
    }
  }

  @Test
  void atEquilibriumMoreEvadersAreRichAndFewerArePoor() {
    Matrix rest = Equilibrium.of(scenario(FlowStops.STARTS)).state();

    assertThat(rest.get(2, 1)).isGreaterThan(rest.get(2, 0));
    assertThat(rest.get(0, 1)).isLessThan(rest.get(0, 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachJumpMovesATenthOfOneSectorIntoTheOther(boolean audits) {
    SamplePath path = path(scenario(audits ? AuditStops.CONSTANT : ImitationStops.CONSTANT), 100);
    int from = audits ? 1 : 0;

    assertThat(path.events())
        .hasSizeGreaterThan(50)
        .allSatisfy(
            event -> {
              double moved = event.before().get(0, from) / 10;
              assertThat(event.before().get(0, from) - event.after().get(0, from))
                  .isCloseTo(moved, within(1e-15));
              assertThat(event.after().get(0, 1 - from) - event.before().get(0, 1 - from))
                  .isCloseTo(moved, within(1e-15));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 40})
  void atAConstantRateTheLosingSideDiesAwayExponentially(int time) {
    double left = 0.5 * Math.exp(-0.1 * time);

    assertNear(at(scenario(AuditStops.CONSTANT), time).get(COMPLIANT_SHARE), 1 - left);
    assertNear(at(scenario(ImitationStops.CONSTANT), time).get(COMPLIANT_SHARE), left);
  }

  @Test
  void atAProportionalRateEightPercentHoldOut() {
    assertNear(at(scenario(AuditStops.PROPORTIONAL), 100).get(COMPLIANT_SHARE), 0.9197);
    assertNear(at(scenario(ImitationStops.PROPORTIONAL), 100).get(COMPLIANT_SHARE), 1 - 0.9197);
  }

  @Test
  void atAProportionalRateEvasionFadesLikeOneOverTime() {
    Scenario audits = scenario(AuditStops.PROPORTIONAL);

    assertThat((1 - compliance(at(audits, 500))) / (1 - compliance(at(audits, 1000))))
        .isCloseTo(2, within(0.15));
  }

  @Test
  void proportionalRatesThinOutAlone() {
    for (Stop stop : List.of(AuditStops.PROPORTIONAL, ImitationStops.PROPORTIONAL)) {
      double firstHalf = jumps(at(scenario(stop), 50));
      double all = jumps(at(scenario(stop), 100));
      assertThat(all - firstHalf).isLessThan(firstHalf / 2);
      assertThat(all).isLessThan(jumps(at(scenario(ImitationStops.CONSTANT), 100)) / 4);
    }
  }

  @Test
  void oneForceAloneLeadsEveryStartToOneEndButNotByTheHorizon() {
    for (Stop stop : List.of(AuditStops.STARTS, ImitationStops.STARTS)) {
      Equilibrium end = ((StartsExhibit) stop.exhibit()).equilibrium(scenario(stop));
      assertThat(end.value(COMPLIANT_SHARE))
          .isCloseTo(stop.equals(AuditStops.STARTS) ? 1 : 0, within(1e-12));
      for (Setting start : stop.settings()) {
        SamplePath path = path(start.scenario(), 5000);
        assertThat(StartsExhibit.distance(path, 100, end)).isGreaterThan(0.005);
        assertThat(StartsExhibit.distance(path, 5000, end)).isLessThan(0.003);
      }
    }
  }

  @Test
  void aLongerRunFollowsTheSamePath() {
    Scenario both = scenario(CombinedStops.STARTS);

    assertThat(path(both, 1000).values("x_1_1")[100])
        .isCloseTo(path(both, 100).values("x_1_1")[100], within(1e-7));
  }

  @Test
  void moreOrBetterAuditsRaiseComplianceMostlyByTheirProduct() {
    List<Map<String, Estimate>> ends = ends(AuditStops.VARIED);

    assertThat(ends.subList(0, 3).stream().map(TourClaimsTest::jumps)).isSorted();
    assertThat(ends.subList(0, 3).stream().map(TourClaimsTest::compliance)).isSorted();
    assertThat(ends.subList(3, 6).stream().map(TourClaimsTest::compliance)).isSorted();
    assertThat(compliance(ends.get(4))).isCloseTo(compliance(ends.get(1)), within(0.005));
    assertThat(jumps(ends.get(4))).isCloseTo(jumps(ends.get(1)) / 2, withinPercentage(10));
  }

  @Test
  void moreOrStrongerImitationLowersComplianceAndStrongerMeansRarer() {
    List<Map<String, Estimate>> ends = ends(ImitationStops.VARIED);
    Comparator<Double> falling = Comparator.reverseOrder();

    assertThat(ends.subList(0, 3).stream().map(TourClaimsTest::jumps)).isSorted();
    assertThat(ends.subList(3, 6).stream().map(TourClaimsTest::jumps)).isSortedAccordingTo(falling);
    assertThat(ends.subList(0, 3).stream().map(TourClaimsTest::compliance))
        .isSortedAccordingTo(falling);
    assertThat(ends.subList(3, 6).stream().map(TourClaimsTest::compliance))
        .isSortedAccordingTo(falling);
  }

  @Test
  void withBothAtConstantRatesNeitherSideWins() {
    Map<String, Estimate> end = at(scenario(CombinedStops.CONSTANT), 100);

    assertNear(end.get(AUDITS), 50);
    assertNear(end.get(IMITATIONS), 50);
    assertNear(end.get(COMPLIANT_SHARE), 0.5);
    assertThat(end.get(COMPLIANT_SHARE).sd()).isBetween(0.1, 0.13);
    Setting threeToOne = CombinedStops.CONSTANT.settings().get(0).with("audit.intensity", 1.5);
    assertNear(at(threeToOne.scenario(), 100).get(COMPLIANT_SHARE), 0.75);
  }

  @Test
  void withBothAtProportionalRatesJumpsPersistAndSquareRootsSetTheBalance() {
    Scenario both = scenario(CombinedStops.PROPORTIONAL);
    Map<String, Estimate> end = at(both, 100);

    assertThat(compliance(end)).isCloseTo(1 / (1 + Math.sqrt(2)), within(0.015));
    assertThat(jumps(end)).isCloseTo(2 * jumps(at(both, 50)), withinPercentage(3));
  }

  @Test
  void withBothPathsComeNearTheEquilibriumAndKeepMoving() {
    Equilibrium rest = Equilibrium.of(scenario(CombinedStops.STARTS));
    for (Setting start : CombinedStops.STARTS.settings()) {
      SamplePath path = path(start.scenario(), 1000);
      double usualDistance =
          IntStream.rangeClosed(500, 1000)
              .mapToDouble(t -> StartsExhibit.distance(path, t, rest))
              .average()
              .orElseThrow();
      assertThat(usualDistance).isBetween(0.01, 0.05);
    }
  }

  @Test
  void fasterEventsKeepTheSpreadAndLargerOnesWidenIt() {
    List<Map<String, Estimate>> ends = ends(CombinedStops.VARIED);
    List<Double> spreads = ends.stream().map(end -> end.get(COMPLIANT_SHARE).sd()).toList();

    assertThat(ends.subList(0, 3).stream().map(TourClaimsTest::jumps)).isSorted();
    assertThat(spreads.get(2)).isCloseTo(spreads.get(1), withinPercentage(12));
    assertThat(spreads.get(4)).isGreaterThan(1.25 * spreads.get(3));
    assertThat(spreads.get(5)).isGreaterThan(1.25 * spreads.get(4));
    assertThat(compliance(ends.get(5))).isCloseTo(compliance(ends.get(3)), within(0.025));
  }

  private static Scenario scenario(Stop stop) {
    return stop.settings().get(0).scenario();
  }

  private static SamplePath path(Scenario scenario, int horizon) {
    Scenario longer =
        scenario.withRun(scenario.run().withHorizon(horizon).withSamples(horizon + 1));
    return Simulation.path(longer, 0, Workers.serial());
  }

  private static Map<String, Estimate> at(Scenario scenario, double time) {
    Scenario cut = scenario.withRun(scenario.run().withHorizon(time).withPaths(PATHS));
    return HorizonRun.estimate(cut, 0, Workers.serial());
  }

  private static List<Map<String, Estimate>> ends(Stop stop) {
    return stop.settings().stream().map(setting -> at(setting.scenario(), 100)).toList();
  }

  private static double compliance(Map<String, Estimate> end) {
    return end.get(COMPLIANT_SHARE).mean();
  }

  private static double jumps(Map<String, Estimate> end) {
    return end.get(AUDITS).mean() + end.get(IMITATIONS).mean();
  }

  private static void assertNear(Estimate estimate, double exact) {
    assertThat(estimate.mean()).isCloseTo(exact, within(5 * estimate.standardError()));
  }
}
