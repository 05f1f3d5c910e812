package org.taxlab.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;

/**
 * Seeded. Each verdict is at least 4 standard errors from changing: false alarms are below 1e-4.
 */
class EffectWordsTest {
  private static final Scenario OPENED =
      PaperExample.COMBINED.withRun(new RunSettings(100, 21, 400, 1));

  /**
   * A margin that held in exactly 95% of runs would miss more than 23 times in 200 with a chance
   * below 1e-4. With 30 paths the margin is about 5 points, beside an effect of 13.
   */
  @Test
  void theMarginHoldsTheTrueEffectAndStillTellsIt() {
    Scenario base =
        OPENED
            .withAudit(new Audit(Rate.CONSTANT, 1, 0.1))
            .withImitation(new Imitation(Rate.CONSTANT, 1, 0.1));
    // At constant rates the mean obeys c' = γδ(1 − c) − ηεc, from 1/2, where γ = 1 leaves it.
    double exact = (2.0 / 3 - 0.5) * (1 - Math.exp(-0.3 * 5));
    List<Effect> effects =
        LongStream.range(0, 200)
            .mapToObj(seed -> base.withRun(new RunSettings(5, 2, 30, seed)))
            .map(before -> findings(before, withIntensity(before, 2)))
            .map(found -> Gap.of(found, found.compliantShare()).orElseThrow().atEnd())
            .toList();

    assertThat(effects).filteredOn(e -> e.low() > exact || e.high() < exact).hasSizeLessThan(24);
    assertThat(effects).filteredOn(Effect::isClear).hasSizeGreaterThan(150);
  }

  @Test
  void aTinyChangeIsTooSmallToTell() {
    assertThat(sentence(withIntensity(OPENED, 1.01), Series.COMPLIANT_SHARE))
        .containsPattern("too small to tell from chance: it lies between −\\d.* and \\+\\d")
        .contains("paired comparison")
        .doesNotContain("raises", "lowers");
  }

  @Test
  void aCrackdownThatHasFadedIsToldByItsPeak() {
    Change crackdown = Change.scaling(20, 40, Map.of("audit.intensity", 4.0));
    assertThat(sentence(OPENED.withChanges(List.of(crackdown)), Series.COMPLIANT_SHARE))
        .containsPattern("raises compliance most at t = (30|35|40), by 1[5-9]")
        .contains("at t = 100 is too small to tell");
  }

  @Test
  void aCostChangesNetRevenueAndNothingElse() {
    assertThat(sentence(OPENED.withAudit(OPENED.audit().withCost(0.01)), Series.NET_REVENUE))
        .contains("It makes no difference to compliance", "It lowers net revenue by 0.")
        .doesNotContain("drift");
  }

  @Test
  void withoutChanceAnEffectHasNoMargin() {
    Scenario calm = OPENED.withoutEvents().withRun(OPENED.run().withPaths(1));
    Findings found = findings(calm, calm.withInitial(PaperExample.PEAKED));
    assertThat(EffectWords.sentence(found, found.indicator(Series.GINI)))
        .contains("inequality (the Gini coefficient)", "against 0.23")
        .doesNotContain("±", "chance");
  }

  @Test
  void onlyAProportionalRateIsSaidToDampTheNumberOfAudits() {
    assertThat(sentence(withIntensity(OPENED, 2), Series.AUDITS))
        .containsPattern("You multiplied γ by 2, but their number by 1\\.[67]");
    Scenario constant = OPENED.withAudit(new Audit(Rate.CONSTANT, 1, 0.1));
    Findings found = findings(constant, withIntensity(constant, 2));
    assertThat(EffectWords.sentence(found, found.indicator(Series.AUDITS)))
        .contains("raises the number of audits")
        .doesNotContain("multiplied");
  }

  @Test
  void aFewPathsClaimNothing() {
    Scenario few = OPENED.withRun(OPENED.run().withPaths(3));
    Findings found = findings(few, withIntensity(few, 4));
    assertThat(EffectWords.sentence(found, found.compliantShare()))
        .endsWith("It takes 20 paths or more to tell its effect from chance.");
    assertThat(
            ReferencePlots.trajectory(found, found.compliantShare(), List.of(), Double.NaN)
                .summary())
        .doesNotContain("raises");
  }

  @Test
  void aRunUnderWayDoublesItsMargin() {
    Result done = run(withIntensity(OPENED, 2));
    Scenario longer = done.scenario().withRun(OPENED.run().withPaths(9000));
    Result frame =
        new Result(longer, "", done.times(), 400, done.series(), List.of(), done.conservation());
    Series share = Series.indicators(OPENED.economy()).get(0);
    Result reference = run(OPENED);
    assertThat(new Gap(reference, frame, share).atEnd().margin())
        .isEqualTo(2 * new Gap(reference, done, share).atEnd().margin());
  }

  @Test
  void groupsAreNotComparedAcrossDifferentClasses() {
    Economy two = new Economy(List.of(10.0, 20.0), List.of(0.1, 0.2), List.of(1.0, 0.5), 1);
    double[] row = {0.25, 0.25};
    Scenario smaller =
        new Scenario("", two, Matrix.of(row, row), OPENED.run()).withAudit(OPENED.audit());
    Findings found = findings(OPENED, smaller);

    assertThat(Gap.of(found, Series.all(two).get(0))).isEmpty();
    assertThat(EffectWords.sentence(found, found.compliantShare()))
        .contains("number of classes from 3 to 2", "It raises compliance");
  }

  @Test
  void compareGetsTheReferenceAsBaselineWithThePresentRunSettings() {
    Scenario edited = withIntensity(OPENED, 2).withRun(OPENED.run().withSeed(9));
    Comparison comparison = Anchors.at(OPENED).comparedWith(edited);

    assertThat(comparison.baseline()).isEqualTo(OPENED.withRun(edited.run()));
    assertThat(comparison.reforms()).containsExactly(edited.withName(""));
    assertThat(Anchors.at(OPENED).pin(edited).comparedWith(edited).scenarios())
        .containsExactly(edited);
  }

  private static Scenario withIntensity(Scenario scenario, double intensity) {
    return scenario.withAudit(scenario.audit().withIntensity(intensity));
  }

  private static String sentence(Scenario edited, String inView) {
    Findings found = findings(OPENED, edited);
    return EffectWords.sentence(found, found.indicator(inView)).replace('\u00a0', ' ');
  }

  private static Findings findings(Scenario before, Scenario after) {
    Reference reference = Reference.between(before, after).with(run(before));
    return new Findings(run(after), List.of(), Optional.empty(), reference);
  }

  private static Result run(Scenario scenario) {
    return Simulation.run(scenario, Workers.serial(), ProgressListener.none());
  }
}
