package org.taxlab.classroom.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.taxlab.analysis.policy.RoundRule;

/**
 * How a finished game compares with steady audits and the best rule, and how much of it was skill.
 *
 * <p>A player's prospect is the score to expect from playing best from now on. It starts at the
 * best rule's average and ends at the score. A choice can only lower it, by a known amount: that is
 * skill. The events move it by amounts whose mean is zero, however one plays: that is luck.
 */
public final class Verdict {

  /**
   * One round's choice, judged by what could be known then.
   *
   * @param round counted from 1
   * @param best the best choice in the player's position
   * @param loss how much lower the prospect is than after that choice
   */
  public record Decision(int round, double share, int ordered, int best, double loss) {}

  /** A whole game on the player's random events. */
  public record Side(Game game, Course course) {
    Side(Game game) {
      this(game, game.course());
    }

    public double score() {
      return course.score();
    }
  }

  private final Level level;
  private final Side player;
  private final Side steady;
  private final Side best;
  private final List<Decision> decisions = new ArrayList<>();

  public Verdict(Game game) {
    if (!game.isOver()) {
      throw new IllegalArgumentException("Only a finished game has a verdict.");
    }
    level = game.level();
    player = new Side(game);
    steady = new Side(game.steady());
    best = new Side(game.best());
    RoundRule rule = level.bestRule();
    for (int played = 0; played < Game.ROUNDS; played++) {
      double share = player.course.shareAfter(played);
      int left = game.after(played).left();
      int ordered = game.moves().get(played);
      int better = rule.choice(played, share, left);
      double loss =
          rule.worth(played, share, left, better) - rule.worth(played, share, left, ordered);
      decisions.add(new Decision(played + 1, share, ordered, better, loss));
    }
  }

  public Side player() {
    return player;
  }

  public Side steady() {
    return steady;
  }

  public Side best() {
    return best;
  }

  public List<Decision> decisions() {
    return List.copyOf(decisions);
  }

  /** The best rule's mean score over all random events. */
  public double averageOfBest() {
    Decision first = decisions.get(0);
    return level.bestRule().worth(0, first.share, Game.BUDGET, first.best);
  }

  public double averageOfSteady() {
    return level.bestRule().worthOfPlan(decisions.get(0).share, steady.game.moves());
  }

  /** What all choices together took from the prospect. */
  double loss() {
    return decisions.stream().mapToDouble(Decision::loss).sum();
  }

  /** What the events added to it. */
  double luck() {
    return player.score() - averageOfBest() + loss();
  }

  /** Where the player stands against the other two. */
  public String standing() {
    return "On the same random events, you finished %s steady audits and %s the best rule."
        .formatted(against(steady), against(best));
  }

  /** What was skill and what was luck. Its numbers add up as they are shown. */
  public String skillAndLuck() {
    double loss = level.rounded(loss());
    double luck =
        level.rounded(level.rounded(player.score()) - level.rounded(averageOfBest()) + loss);
    String ofLuck =
        luck == 0
            ? "Luck made no difference to you"
            : "%s %s"
                .formatted(
                    luck > 0 ? "Good luck gave you" : "Bad luck cost you",
                    level.wordGap(Math.abs(luck)));
    return "The best rule averages %s. %s, and %s That makes your %s.%s%s"
        .formatted(
            level.word(averageOfBest()),
            ofLuck,
            ofSkill(loss),
            level.word(player.score()),
            ofBestRulesLuck(),
            ofUpset(loss));
  }

  private String ofSkill(double loss) {
    if (player.game.equals(best.game)) {
      return "you made the best choice in every round.";
    }
    if (loss == 0) {
      return "your choices cost next to nothing.";
    }
    return "your choices cost %s.".formatted(level.wordGap(loss));
  }

  /** The choice that cost the most; empty if all of them together cost next to nothing. */
  public String costliest() {
    Decision worst = Collections.max(decisions, Comparator.comparingDouble(Decision::loss));
    return level.rounded(loss()) == 0
        ? ""
        : "Your costliest choice was in round %d, where you ordered %d audits and the best choice was %d."
            .formatted(worst.round, worst.ordered, worst.best);
  }

  /** Without this, the gap in this game and the cost of the choices seem to disagree. */
  private String ofBestRulesLuck() {
    double luck = level.rounded(level.rounded(best.score()) - level.rounded(averageOfBest()));
    return luck == 0 || player.game.equals(best.game)
        ? ""
        : " The best rule had its own luck, and scored %s %s its average."
            .formatted(level.wordGap(Math.abs(luck)), luck > 0 ? "above" : "below");
  }

  /** An order of finishing that skill does not explain. */
  private String ofUpset(double loss) {
    if (lead(best) > 0) {
      return " You beat the best rule by luck: these events happened to suit your choices, but no way of playing beats it on average.";
    }
    if (loss == 0 && lead(best) < 0) {
      return " The best rule finished ahead by luck.";
    }
    return loss == 0 && lead(steady) < 0 ? " Steady audits finished ahead by luck." : "";
  }

  private String against(Side other) {
    double lead = lead(other);
    return lead == 0
        ? "level with"
        : level.wordGap(Math.abs(lead)) + (lead > 0 ? " ahead of" : " behind");
  }

  private double lead(Side other) {
    return level.rounded(player.score()) - level.rounded(other.score());
  }
}
