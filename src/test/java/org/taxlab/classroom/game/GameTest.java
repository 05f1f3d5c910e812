package org.taxlab.classroom.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Series;
import org.taxlab.simulation.SamplePath.Trace;

class GameTest {

  @Test
  void movesComeBackFromTheirText() {
    Game start = Game.start(Level.NORM, -7);
    Game game = start.play(40).play(0).play(5);

    assertThat(game.movesText()).isEqualTo("40 0 5");
    assertThat(game.left()).isEqualTo(55);
    assertThat(Game.parse(Level.NORM, -7, game.movesText())).isEqualTo(game);
    assertThat(Game.parse(Level.NORM, -7, start.movesText())).isEqualTo(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7|must be one of [0, 5, 10, 20, 40], with 100 audits left",
        "40 40 40|must be one of [0, 5, 10, 20], with 20 audits left",
        "0 0 0 0 0 0 0 0 0 0 0|must be at most 10 rounds",
        "-5|must be whole numbers",
        "99999999999|must be whole numbers"
      })
  void movesAgainstTheRulesAreRefused(String moves, String rule) {
    assertThatThrownBy(() -> Game.parse(Level.PAPER, 1, moves))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(rule);
  }

  @ParameterizedTest
  @EnumSource
  void noMoveChangesThePast(Level level) {
    Game game = Game.parse(level, 3, "0 5 10 20 40 0 5 10 5 5");
    Trace whole = game.course().trace();

    for (int rounds = 0; rounds < Game.ROUNDS; rounds++) {
      Trace past = game.after(rounds).course().trace();
      assertThat(whole.times()).startsWith(past.times());
      assertThat(whole.values()).startsWith(past.values());
    }
  }

  @ParameterizedTest
  @EnumSource
  void whoeverOrdersMoreGetsTheSameAuditsAndFurtherOnes(Level level) {
    Game few = Game.parse(level, 4, "5 0 10 5 5 0 10 5 0 5");
    Game many = Game.parse(level, 4, "40 0 10 10 5 5 10 10 5 5");

    assertThat(jumps(few, 1)).hasSizeGreaterThan(20).isSubsetOf(jumps(many, 1));
    assertThat(jumps(many, 1)).hasSizeGreaterThan(jumps(few, 1).size() + 20);
  }

  @Test
  void wavesAtAConstantRateStrikeEveryPlayerAtTheSameMoments() {
    Game idle = Game.parse(Level.TREASURY, 4, "0 0 0 0 0 0 0 0 0 0");

    assertThat(jumps(idle, -1))
        .isNotEmpty()
        .isEqualTo(jumps(idle.steady(), -1))
        .isEqualTo(jumps(idle.best(), -1));
  }

  @Test
  void theTreasuryIsWhatTheLevelTellsThePlayer() {
    Course course = Game.start(Level.TREASURY, 4).steady().course();
    Trace trace = course.trace();
    double millions = 0;
    for (int i = 1; i < trace.times().length; i++) {
      double before = trace.values()[i - 1];
      millions += 100 * before * (trace.times()[i] - trace.times()[i - 1]);
      if (trace.values()[i] > before + 1e-9) {
        millions += 1.5 * 100 * 0.05 * (1 - before) - 4;
      }
    }

    assertThat(course.score() / 1e6).isCloseTo(millions, within(0.01));
  }

  @Test
  void theNewsCountTheEventsOnTheChart() {
    Game game = Game.start(Level.NORM, 5).play(20);

    assertThat(game.course().during(1, Series.AUDITS)).isEqualTo(jumps(game, 1).size());
    assertThat(game.course().news())
        .startsWith(
            "You ordered 20 audits and got %d. With %d waves of evasion, compliance went from 30%% to "
                .formatted(jumps(game, 1).size(), jumps(game, -1).size()));
  }

  @Test
  void aYearWithoutEventsBringsTheTaxOfThoseWhoComply() {
    Course calm =
        LongStream.range(0, 20)
            .mapToObj(seed -> Game.start(Level.TREASURY, seed).play(0).course())
            .filter(course -> course.during(1, Series.IMITATIONS) == 0)
            .findFirst()
            .orElseThrow();

    assertThat(calm.news()).endsWith("Taxpayers paid " + Level.TREASURY.word(70e6) + ".");
  }

  @Test
  void scoresAreWordedInTheLevelsUnit() {
    assertThat(Level.PAPER.word(0.41449)).isEqualTo("41.4%");
    assertThat(Level.NORM.wordGap(0.032)).isEqualTo("3.2\u00a0points");
    assertThat(Arrays.stream(new double[] {612.4e6, -3e6}).mapToObj(Level.TREASURY::word))
        .containsExactly("€612\u00a0m", "−€3\u00a0m");
  }

  /** When the share jumped up, for 1, or down, for -1. */
  private static List<Double> jumps(Game game, int direction) {
    Trace trace = game.course().trace();
    return IntStream.range(1, trace.times().length)
        .filter(i -> direction * (trace.values()[i] - trace.values()[i - 1]) > 1e-12)
        .mapToObj(i -> trace.times()[i])
        .toList();
  }
}
