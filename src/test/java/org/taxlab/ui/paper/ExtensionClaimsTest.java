package org.taxlab.ui.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.law.Landscape;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.ShareCourse;
import org.taxlab.analysis.law.ShareDistribution;
import org.taxlab.analysis.policy.BestPolicy;
import org.taxlab.analysis.policy.Objective;
import org.taxlab.library.SocialNorm;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;

/**
 * What the two stops beyond the paper claim, and the built-in examples that share their settings.
 */
class ExtensionClaimsTest {

  @Test
  void theNormHasTwoStableStatesWithATippingPointBetween() {
    Landscape landscape =
        new Law(SocialNorm.scenario()).run(Budget.COMMAND_LINE, Workers.serial()).landscape();

    assertThat(landscape.stableStates())
        .map(ExtensionClaimsTest::percent)
        .containsExactly(25L, 81L);
    assertThat(landscape.tippingPoints()).map(ExtensionClaimsTest::percent).containsExactly(62L);
  }

  @Test
  void aSixfoldCrackdownLastsAndAThreefoldOneIsAGamble() {
    List<ShareDistribution> ends =
        courses(ExtensionStops.CRACKDOWN).stream().map(ShareCourse::atHorizon).toList();

    assertThat(percent(ends.get(2).summary().mean())).isEqualTo(25);
    assertThat(1 - ends.get(1).chanceBelow(0.62)).isBetween(0.3, 0.5);
    assertThat(ends.get(1).modes()).hasSize(2);
    assertThat(percent(ends.get(0).summary().mean())).isEqualTo(79);
    assertThat(ends.get(0).chanceBelow(0.62)).isLessThan(0.05);
  }

  @Test
  void withoutTheNormTheSameCrackdownFades() {
    Scenario cracked = SocialNorm.crackdown(6);

    ShareCourse plain =
        course(cracked.withImitation(cracked.imitation().withResponse(Response.NONE)));

    assertThat(plain.atHorizon().summary().mean()).isCloseTo(0.25, within(1e-4));
  }

  @Test
  void theSameAuditsDoMostWhenFrontLoaded() {
    List<ShareCourse> courses = courses(ExtensionStops.FRONT_LOADING);
    ShareCourse even = courses.get(0);
    ShareCourse early = courses.get(1);
    ShareCourse late = courses.get(2);

    assertThat(courses)
        .allSatisfy(course -> assertThat(course.audits()).isCloseTo(80, within(1e-6)));
    assertThat(even.summaries()).allSatisfy(summary -> assertThat(summary.q95()).isLessThan(0.45));
    assertThat(early.summaries().get(8).mean()).isGreaterThan(0.62);
    assertThat(early.averageShare()).isGreaterThan(2 * even.averageShare());
    assertThat(late.averageShare()).isLessThan(even.averageShare());
    assertThat(late.atHorizon().summary().mean())
        .isGreaterThan(early.atHorizon().summary().mean())
        .isGreaterThan(even.atHorizon().summary().mean());
  }

  @Test
  void aRuleThatWatchesComplianceDoesBetterStill() {
    BestPolicy search = new BestPolicy(SocialNorm.timetables().get(0), Objective.COMPLIANCE, 6, 80);

    double best =
        search.run(Budget.COMMAND_LINE, Workers.serial(), done -> {}).policy().value().value();

    assertThat(percent(best)).isEqualTo(73);
    assertThat(best).isGreaterThan(courses(ExtensionStops.FRONT_LOADING).get(1).averageShare());
  }

  private static List<ShareCourse> courses(Stop stop) {
    return stop.settings().stream().map(setting -> course(setting.scenario())).toList();
  }

  private static ShareCourse course(Scenario scenario) {
    return new Law(scenario).course(Budget.COMMAND_LINE, Workers.serial());
  }

  private static long percent(double share) {
    return Math.round(100 * share);
  }
}
