package org.taxlab.classroom.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Twelve means are held to four standard errors: new seeds would fail about once in 500 times. */
class VerdictTest {

  private static final int SEEDS = 80;
  private static final String IDLE = "0 0 0 0 0 0 0 0 0 0";
  private static final String SPLURGE = "40 40 20 0 0 0 0 0 0 0";

  @ParameterizedTest
  @EnumSource
  void theEngineBearsOutTheAveragesAndLuckEvensOutHoweverOnePlays(Level level) {
    List<Verdict> idle = verdicts(seed -> Game.parse(level, seed, IDLE)).toList();
    List<Verdict> splurges = verdicts(seed -> Game.parse(level, seed, SPLURGE)).toList();

    assertMeanIsZero(idle, verdict -> verdict.best().score() - verdict.averageOfBest());
    assertMeanIsZero(idle, verdict -> verdict.steady().score() - verdict.averageOfSteady());
    assertMeanIsZero(idle, Verdict::luck);
    assertMeanIsZero(splurges, Verdict::luck);
    Stream.concat(idle.stream(), splurges.stream())
        .forEach(
            verdict -> assertAddsUp(verdict.skillAndLuck(), level.word(verdict.player().score())));
  }

  @Test
  void eachLevelTeachesWhatItsLessonSays() {
    Verdict paper = new Verdict(Game.start(Level.PAPER, 1).steady());
    Verdict norm = new Verdict(Game.start(Level.NORM, 1).steady());
    Verdict treasury = new Verdict(Game.start(Level.TREASURY, 1).steady());

    assertThat(paper.averageOfBest() - paper.averageOfSteady()).isBetween(0.0, 0.005);
    assertThat(norm.averageOfBest() - norm.averageOfSteady()).isGreaterThan(0.4);
    assertThat(norm.best().game().moves()).startsWith(40);
    assertThat(treasury.averageOfBest() - treasury.averageOfSteady()).isGreaterThan(100e6);
    assertThat(Level.TREASURY.bestRule().choice(4, 0.3, 60)).isGreaterThanOrEqualTo(20);
    assertThat(Level.TREASURY.bestRule().choice(4, 0.9, 60)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void theBestRulesOwnMovesCostNothing(Level level) {
    Verdict verdict = new Verdict(Game.start(level, 2).best());

    assertThat(verdict.decisions()).allMatch(decision -> decision.loss() == 0);
    assertThat(verdict.standing()).endsWith("level with the best rule.");
    assertThat(verdict.skillAndLuck())
        .contains("you made the best choice in every round.")
        .doesNotContain("its own luck");
    assertThat(verdict.costliest()).isEmpty();
  }

  @Test
  void aSingleSlipIsNamedAsTheCostliest() {
    Game game = Game.start(Level.TREASURY, 2).best().after(Game.ROUNDS - 1).play(40);

    assertThat(new Verdict(game).costliest())
        .contains("in round 10, where you ordered 40 audits and the best choice");
  }

  @Test
  void whoeverBeatsTheBestRuleIsToldThatItWasLuck() {
    Verdict lucky =
        steadyWhere(verdict -> verdict.player().score() > verdict.best().score() + 0.002);
    Verdict beaten =
        steadyWhere(verdict -> verdict.player().score() < verdict.best().score() - 0.002);

    assertThat(lucky.standing()).endsWith("ahead of the best rule.");
    assertThat(lucky.skillAndLuck()).contains("You beat the best rule by luck");
    assertThat(beaten.standing()).contains("level with steady audits", "behind the best rule");
    assertThat(beaten.skillAndLuck()).doesNotContain("You beat");
    assertThat(numberAfter("its own luck, and scored ", beaten.skillAndLuck()))
        .isCloseTo(100 * Math.abs(beaten.best().score() - beaten.averageOfBest()), within(0.11));
  }

  private static Verdict steadyWhere(Predicate<Verdict> wanted) {
    return verdicts(seed -> Game.start(Level.PAPER, seed).steady())
        .filter(wanted)
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Verdict> verdicts(LongFunction<Game> played) {
    return LongStream.range(0, SEEDS).mapToObj(played).map(Verdict::new);
  }

  private static void assertMeanIsZero(List<Verdict> verdicts, ToDoubleFunction<Verdict> value) {
    var values = new DescriptiveStatistics(verdicts.stream().mapToDouble(value).toArray());
    assertThat(values.getMean())
        .isCloseTo(0, within(4 * values.getStandardDeviation() / Math.sqrt(SEEDS)));
  }

  private static void assertAddsUp(String sentence, String score) {
    double sum =
        numberAfter("averages ", sentence)
            + numberAfter("Good luck gave you ", sentence)
            - numberAfter("Bad luck cost you ", sentence)
            - numberAfter("your choices cost ", sentence);
    assertThat(sum).as(sentence).isCloseTo(numberAfter("^", score), within(1e-9));
  }

  private static double numberAfter(String lead, String text) {
    Matcher found = Pattern.compile(lead + "(−?)€?(\\d+(\\.\\d+)?)(\u00a0bn)?").matcher(text);
    return found.find()
        ? Double.parseDouble(found.group(2))
            * (found.group(1).isEmpty() ? 1 : -1)
            * (found.group(4) == null ? 1 : 1000)
        : 0;
  }
}
