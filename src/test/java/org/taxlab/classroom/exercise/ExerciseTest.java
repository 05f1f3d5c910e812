package org.taxlab.classroom.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.classroom.game.Level;
import org.taxlab.model.Accounts;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;

class ExerciseTest {

  private static final Scenario SHORT =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withHorizon(10).withPaths(100));
  private static final Scenario IN_EUROS = SHORT.withAccounts(new Accounts("EUR", 1e6, null, 0));
  private static final Control INTENSITY = new Control("audit.intensity", "Audits", 0, 10);

  @ParameterizedTest
  @CsvSource({
    "0.4, 0.6, This goal is met at the start",
    "0.95, , This goal cannot be reached",
    "0.7, , Pushing the controls to their ends"
  })
  void aPoorGoalGetsAWarning(double least, Double most, String warning) {
    assertThat(goal(least, most, INTENSITY).warning()).startsWith(warning);
  }

  @Test
  void aSearchOfTwoControlsDoesNotClaimThatNoSettingWorks() {
    Goal goal = goal(0.95, null, INTENSITY, new Control("imitation.intensity", "Imitation", 1, 2));

    assertThat(goal.warning()).startsWith("This goal may be out of reach");
    assertThat(goal.reveal(List.of()).headline())
        .isEqualTo("The nearest miss found: Audits = 10; Imitation = 1.");
  }

  @Test
  void aNearMissIsNotRoundedToLookLikeAHit() {
    assertThat(new Target(Series.COMPLIANT_SHARE, 0.75, null).verdict(SHORT, 0.74996))
        .isEqualTo("Compliant share: 74.996%, too low.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compliantShare | 25        | 0.25
          compliantShare | 12,5 %    | 0.125
          compliantShare | 0.5%      | 0.005
          compliantShare | 0         | 0
          treasury       | 12.5      | 12.5e9
          treasury       | €12,5 bn  | 12.5e9
          treasury       | 800 m     | 8e8
          treasury       | -2        | -2e9
          """)
  void aGuessIsReadInTheUnitBesideItsField(String key, String typed, double value) {
    Unit unit = unit(key);

    assertThat(unit.read("Your guess", typed)).isEqualTo(value);
    assertThat(unit.read("Your guess", unit.typed(value))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compliantShare | 0.6        | could mean 60% or 0.6%
          compliantShare | 101        | must be between 0% and 100%
          compliantShare | half       | must be a number
          compliantShare | NaN        | must be a number
          treasury       | 12%        | not a percentage
          treasury       | 9000000000 | must count in bn
          treasury       | 1e99       | everyday size
          """)
  void aGuessThatCouldBeMisreadIsRefused(String key, String typed, String rule) {
    assertThatThrownBy(() -> unit(key).read("Your guess", typed))
        .hasMessageContainingAll("Your guess", typed, rule);
  }

  @Test
  void theUnitOfASumThatStartsAtZeroSuitsItsEnd() {
    Prediction sum =
        new Prediction(
            IN_EUROS,
            Series.TREASURY,
            new Trajectory(List.of(0.0, 8e9), List.of(), List.of(), List.of()));

    assertThat(sum.unit().prefix() + sum.unit().suffix()).isEqualTo("€bn");
  }

  @Test
  void aRevealCountsTheGuessesOnEachSideOfTheModel() {
    List<Double> half = List.of(0.5, 0.5);
    Prediction prediction =
        new Prediction(SHORT, Series.COMPLIANT_SHARE, new Trajectory(half, half, half, half));

    assertThat(prediction.reveal(answers("Ada", 0.2, 0.505, 0.7, 0.8, 0.9)).headline())
        .isEqualTo(
            "The model gives 50%. The class expected more: its middle guess was 70% (3 too high, 1 too low, 1 about right).");
  }

  @Test
  void aRevealSaysWhereTradeAloneWouldTakeTheNumber() {
    Budget budget = Budget.COMMAND_LINE;
    Reveal gini = Prediction.solve(SHORT, Series.GINI, budget, Workers.serial()).reveal(List.of());
    Reveal share =
        Prediction.solve(SHORT, Series.COMPLIANT_SHARE, budget, Workers.serial()).reveal(List.of());

    assertThat(gini.details()).anyMatch(line -> line.startsWith("With no audits or imitation"));
    assertThat(gini.charts().get(0).legend()).contains("No audits or imitation");
    assertThat(share.details()).noneMatch(line -> line.startsWith("With no audits"));
  }

  @Test
  void aTieWithSteadyAuditsIsNoDefeat() {
    Contest contest = new Contest(Level.PAPER, 1);
    double steady = contest.game(List.of()).steady().score();

    assertThat(contest.reveal(answers("Ada", 0.1, steady)).headline())
        .contains("0 of 2 who finished beat steady audits, and 1 tied");
  }

  @Test
  void thePodiumCountsTiesAndNoChartIsGivenANickname() {
    Reveal reveal = new Contest(Level.PAPER, 1).reveal(answers("<b>{c}", 0.1, 0.2, 0.2, 0.3, 0.99));

    assertThat(reveal.headline()).contains("1 of 5 who finished beat steady audits");
    assertThat(reveal.details().get(0))
        .containsSubsequence("<b>{c}", "99.0%", "30.0%", "20.0%", "and 1 more with as much");
    assertThat(reveal.details().get(1)).contains("ahead of the best rule is luck");
    assertThat(reveal.charts())
        .singleElement()
        .satisfies(
            plot ->
                assertThat(plot.title() + plot.summary() + plot.legend()).doesNotContain("<b>"));
  }

  private static Goal goal(double least, Double most, Control... controls) {
    Target target = new Target(Series.COMPLIANT_SHARE, least, most);
    return Goal.solve(
        new Challenge(SHORT, List.of(target), List.of(controls)),
        Budget.COMMAND_LINE,
        Workers.serial());
  }

  private static Unit unit(String key) {
    return Unit.of(IN_EUROS, Series.named(IN_EUROS, "series", key), 9e9);
  }

  private static List<Submission> answers(String nickname, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> new Work(List.of(), List.of(value), true, 1))
        .map(work -> new Submission(nickname, work, Instant.EPOCH))
        .toList();
  }
}
