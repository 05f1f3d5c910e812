package org.taxlab.classroom.exercise;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.library.SocialNorm;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.Workers;

/**
 * Holds what the ready-made lessons say against the engine, and against formulas where any exist.
 */
class LessonTest {

  private static final Map<Lesson, List<Exercise>> SOLVED = new EnumMap<>(Lesson.class);

  @ParameterizedTest
  @EnumSource
  void itsGoalIsMissedAtTheStartAndAtTheEndsButCanBeReached(Lesson lesson) {
    Goal goal = goal(lesson);
    Challenge challenge = goal.challenge();

    assertThat(meets(challenge, challenge.start())).isFalse();
    assertThat(meets(challenge, goal.best().positions())).isTrue();
    assertThat(goal.warning()).isEmpty();
  }

  /** At proportional rates the drifts balance where γ(1 − c)² = c². */
  @Test
  void doubledAuditsBuyLessThanNinePoints() {
    Prediction doubled = prediction(Lesson.AUDITS, 1, "less than 9 points");

    assertThat(doubled.answer())
        .isCloseTo(Math.sqrt(2) / (1 + Math.sqrt(2)), within(0.004))
        .isLessThan(0.59);
  }

  @Test
  void halvingEvasionTakesEightOrNineTimesTheIntensity() {
    says(
        Lesson.AUDITS,
        2,
        "eight or nine times",
        "more than four times as many",
        "one person in six");
    Challenge halve = goal(Lesson.AUDITS).challenge();
    Scenario today = halve.at(halve.start());
    Scenario eight = halve.at(List.of(8));

    assertThat(mean(today, Series.COMPLIANT_SHARE)).isCloseTo(0.5, within(0.01));
    assertThat(positions()).filteredOn(at -> meets(halve, List.of(at))).containsExactly(8, 9);
    assertThat(mean(eight, Series.AUDITS) / mean(today, Series.AUDITS)).isBetween(4.0, 5.0);
    assertThat(1 - mean(halve.at(List.of(20)), Series.COMPLIANT_SHARE)).isBetween(1 / 6.0, 0.2);
  }

  @Test
  void aCrackdownLeavesNothingInThePapersEconomy() {
    Prediction crackdown = prediction(Lesson.AUDITS, 3, "two thirds", "Almost nothing is left");

    assertThat(at(crackdown, 40)).isCloseTo(2 / 3.0, within(0.015));
    assertThat(crackdown.answer()).isCloseTo(0.5, within(0.005));
  }

  @Test
  void aCrackdownLastsUnderANorm() {
    Prediction crackdown = prediction(Lesson.NORM, 1, "near 25%", "about 80%");

    assertThat(at(crackdown, 20)).isCloseTo(0.25, within(0.01));
    assertThat(crackdown.answer()).isCloseTo(0.8, within(0.015));
  }

  @Test
  void tippingOnABudgetTakesAPushAndAuditsAfterwards() {
    says(Lesson.NORM, 2, "It takes both", "140 audits, spread evenly", "below 40%");
    Challenge tip = goal(Lesson.NORM).challenge();
    Scenario norm = SocialNorm.scenario();
    Scenario even = norm.withAudit(requireNonNull(norm.audit()).withIntensity(1.4));

    assertThat(mean(even, Series.AUDITS)).isCloseTo(140, within(1.0));
    assertThat(mean(even, Series.COMPLIANT_SHARE)).isLessThan(0.4);
    assertThat(positions()).noneMatch(usual -> meets(tip, List.of(usual, 0)));
    assertThat(IntStream.rangeClosed(0, 5)).noneMatch(usual -> meets(tip, List.of(usual, 20)));
  }

  @Test
  void tippingOnABudgetIsNoSearchForANeedle() {
    Challenge tip = goal(Lesson.NORM).challenge();
    Stream<List<Integer>> nearby =
        Stream.of(8, 9, 10)
            .flatMap(usual -> IntStream.rangeClosed(6, 14).mapToObj(push -> List.of(usual, push)));

    assertThat(nearby.filter(setting -> meets(tip, setting))).hasSizeGreaterThanOrEqualTo(10);
  }

  @Test
  void tenTimesTheAuditsLeaveTheTreasuryWithLess() {
    Prediction ten = prediction(Lesson.TREASURY, 1, "€9 bn", "about 90%", "less than before");

    assertThat(treasury(1)).isCloseTo(9e9, within(1.0));
    assertThat(ten.answer()).isCloseTo(treasury(10), within(0.03e9)).isLessThan(9e9);
    assertThat(mean(ten.scenario(), Series.COMPLIANT_SHARE)).isCloseTo(10 / 11.0, within(0.005));
  }

  @Test
  void theTreasuryDoesBestWithThreeOrFourWaves() {
    says(Lesson.TREASURY, 2, "three or four waves", "a fifth of the people or more");
    Challenge profit = goal(Lesson.TREASURY).challenge();
    Control waves = profit.controls().get(0);
    List<Double> sums =
        positions().stream().map(at -> mean(profit.at(List.of(at)), Series.TREASURY)).toList();
    int best = positions().stream().max(Comparator.comparing(sums::get)).orElseThrow();

    positions()
        .forEach(
            at -> assertThat(sums.get(at)).isCloseTo(treasury(waves.valueAt(at)), within(0.15e9)));
    assertThat(waves.valueAt(best)).isBetween(3.0, 4.0);
    assertThat(1 - mean(profit.at(List.of(best)), Series.COMPLIANT_SHARE)).isGreaterThan(0.195);
  }

  /** The mean share relaxes from 1/2 to w/(w + 1), at the rate 0.2(w + 1). */
  private static double treasury(double waves) {
    double rest = waves / (waves + 1);
    double rate = 0.2 * (waves + 1);
    return 1e9 * (20 * rest + (0.5 - rest) * -Math.expm1(-20 * rate) / rate) - 20 * 50e6 * waves;
  }

  private static List<Integer> positions() {
    return IntStream.rangeClosed(0, Control.STEPS).boxed().toList();
  }

  private static boolean meets(Challenge challenge, List<Integer> positions) {
    return challenge.metBy(challenge.run(positions, Workers.serial()).values());
  }

  private static double mean(Scenario scenario, String key) {
    Scenario few = scenario.withRun(scenario.run().withPaths(Challenge.PATHS));
    return HorizonRun.estimate(few, 0, Workers.serial()).get(key).mean();
  }

  private static double at(Prediction prediction, int time) {
    List<Double> means = prediction.trajectory().mean();
    return means.get((int) (time * (means.size() - 1) / prediction.scenario().run().horizon()));
  }

  private static Prediction prediction(Lesson lesson, int number, String... claims) {
    return (Prediction) says(lesson, number, claims).task();
  }

  private static Goal goal(Lesson lesson) {
    return (Goal) exercises(lesson).get(1).task();
  }

  /** Ties a test to the words that it checks. */
  private static Exercise says(Lesson lesson, int number, String... claims) {
    Exercise exercise = exercises(lesson).get(number - 1);
    assertThat(exercise.question() + exercise.takeaway()).contains(claims);
    return exercise;
  }

  private static List<Exercise> exercises(Lesson lesson) {
    return SOLVED.computeIfAbsent(
        lesson, one -> one.exercises(Budget.COMMAND_LINE, Workers.serial()));
  }
}
