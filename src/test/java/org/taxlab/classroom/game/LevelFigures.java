package org.taxlab.classroom.game;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Plays each level on many seeds with the engine, for the table in the guide to the game. */
public final class LevelFigures {

  private static final int SEEDS = 2000;

  private LevelFigures() {}

  public static void main(String[] args) {
    for (Level level : Level.values()) {
      double[] best = scores(seed -> Game.start(level, seed).best());
      Map<String, double[]> players = new LinkedHashMap<>();
      players.put("best rule", best);
      players.put("steady", scores(seed -> Game.start(level, seed).steady()));
      players.put("all at once", scores(seed -> Game.parse(level, seed, "40 40 20 0 0 0 0 0 0 0")));
      players.put("no audits", scores(seed -> Game.parse(level, seed, "0 0 0 0 0 0 0 0 0 0")));
      Verdict any = new Verdict(Game.start(level, 0).steady());
      System.out.printf(
          "%s, solved: best rule %s, steady %s%n",
          level.title(), level.word(any.averageOfBest()), level.word(any.averageOfSteady()));
      players.forEach(
          (name, scores) -> {
            var spread = new DescriptiveStatistics(scores);
            long wins = IntStream.range(0, SEEDS).filter(i -> scores[i] > best[i]).count();
            System.out.printf(
                Locale.ROOT,
                "  %-12s mean %s, standard deviation %s, beats the best rule in %.1f%%%n",
                name,
                level.word(spread.getMean()),
                level.wordGap(spread.getStandardDeviation()),
                100.0 * wins / SEEDS);
          });
    }
  }

  private static double[] scores(LongFunction<Game> player) {
    return LongStream.range(0, SEEDS).mapToObj(player).mapToDouble(Game::score).toArray();
  }
}
