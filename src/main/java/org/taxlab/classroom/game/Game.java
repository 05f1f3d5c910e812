package org.taxlab.classroom.game;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.taxlab.analysis.policy.RoundRule;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/**
 * A game as far as it has been played. All else about it follows from these three.
 *
 * @param seed fixes the random events, which is why a player must not see it
 * @param moves the audits spent in each round so far
 */
public record Game(Level level, long seed, List<Integer> moves) {

  public static final int ROUNDS = 10;
  public static final int BUDGET = 100;

  /** What may be spent in one round. */
  public static final List<Integer> CHOICES = List.of(0, 5, 10, 20, 40);

  /** What steady audits spend in every round. */
  public static final int STEADY = BUDGET / ROUNDS;

  static final RoundRule.Terms TERMS = new RoundRule.Terms(ROUNDS, BUDGET, CHOICES);

  /** By their start. A whole class asks for the same one. */
  private static final Cache<Game, Game> BEST_GAMES =
      Caffeine.newBuilder().maximumSize(500).build();

  public Game {
    moves = List.copyOf(moves);
    if (moves.size() > ROUNDS) {
      throw new InvalidInputException(
          "moves", moves.size() + " rounds", "must be at most " + ROUNDS + " rounds");
    }
    int left = BUDGET;
    for (int move : moves) {
      if (!CHOICES.contains(move) || move > left) {
        throw new InvalidInputException(
            "move",
            Integer.toString(move),
            "must be one of " + TERMS.within(left) + ", with " + left + " audits left");
      }
      left -= move;
    }
  }

  /** A game before its first round. */
  public static Game start(Level level, long seed) {
    return new Game(level, seed, List.of());
  }

  /** Reads what {@link #movesText} wrote. */
  public static Game parse(Level level, long seed, String moves) {
    if (!moves.matches("|\\d{1,3}( \\d{1,3}){0,99}")) {
      throw new InvalidInputException(
          "moves", Words.quote(moves), "must be whole numbers between spaces, such as 10 0 20");
    }
    return moves.isEmpty()
        ? start(level, seed)
        : new Game(level, seed, Arrays.stream(moves.split(" ")).map(Integer::valueOf).toList());
  }

  /** Such as "40 20 0 5": at most 30 characters, and empty before the first round. */
  public String movesText() {
    return moves.stream().map(String::valueOf).collect(joining(" "));
  }

  /** The game after one more round, in which so many audits are spent. */
  public Game play(int audits) {
    List<Integer> longer = new ArrayList<>(moves);
    longer.add(audits);
    return new Game(level, seed, longer);
  }

  /** The number of rounds played. */
  public int played() {
    return moves.size();
  }

  public boolean isOver() {
    return played() == ROUNDS;
  }

  /** The audits not yet spent. */
  public int left() {
    return BUDGET - moves.stream().mapToInt(move -> move).sum();
  }

  /** The game as it stood after so many rounds. */
  public Game after(int rounds) {
    return new Game(level, seed, moves.subList(0, rounds));
  }

  /** What has happened so far. Each call simulates it again. */
  public Course course() {
    return Course.of(this);
  }

  /** The score over the rounds played; higher is better. {@link Level#word} words it. */
  public double score() {
    return course().score();
  }

  /** The whole game of steady audits, on the same random events. */
  public Game steady() {
    return new Game(level, seed, Collections.nCopies(ROUNDS, STEADY));
  }

  /** The whole game of the best rule on the same random events, which it meets round by round. */
  public Game best() {
    return BEST_GAMES.get(start(level, seed), Game::playBest);
  }

  private static Game playBest(Game start) {
    RoundRule rule = start.level.bestRule();
    Game game = start;
    while (!game.isOver()) {
      game = game.play(rule.choice(game.played(), game.course().share(), game.left()));
    }
    return game;
  }
}
