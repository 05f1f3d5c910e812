package org.taxlab.classroom.game;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.taxlab.analysis.policy.Objective;
import org.taxlab.analysis.policy.RoundRule;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.library.SocialNorm;
import org.taxlab.model.Accounts;
import org.taxlab.model.Audit;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** An economy to play in, and what counts as the score there. Stored games hold these names. */
public enum Level {
  PAPER(
      "The paper’s economy",
      "Audits turn evaders honest, and waves of evasion turn them back. Keep compliance high, on average over all ten rounds.",
      "An audit turns 10% of the evaders honest. A wave turns 10% of the honest into evaders. About six waves come in a round when 60% comply, and fewer when fewer do.",
      "Each further audit in a round finds fewer evaders, and its effect soon wears off. So steady audits are almost the best that anyone can do here, and spending them all early is costly."),
  NORM(
      "A social norm",
      "Evasion spreads fast while it is common, and far more slowly once 65% comply. Keep compliance high, on average over all ten rounds.",
      "An audit turns 5% of the evaders honest. A wave turns 5% of the honest into evaders. About 30 waves come in a round while at most 45% comply, but only 2 or 3 from 65% on.",
      "Steady audits almost never reach the tipping point. A crackdown at the start usually does, and few audits then keep compliance well above 65%. But close to 65% one bad round can undo it all, so there the best rule strikes hard again, even if that leaves nothing for the last rounds."),
  TREASURY(
      "The treasury",
      "Collect all you can in ten years. An audit costs €4\u00a0m, recovers tax and fines, and turns some evaders honest. You need not use them all.",
      "A round is a year, in which €100\u00a0m of tax is due. Evaders pay none of it. An audit turns 5% of them honest, and they pay a year’s back tax with a fine of half as much. About three waves come in ten years, and each turns 60% of the honest into evaders.",
      "An audit pays while many evade, and loses money once few do. So strike after a wave of evasion, and save your money while compliance is high.");

  /** From this compliant share on, evasion hardly spreads under the social norm. */
  public static final double NORM_HOLDS = 0.65;

  private static final int CELLS = 200;
  private static final Map<Level, CompletableFuture<RoundRule>> RULES = new ConcurrentHashMap<>();

  private final String title;
  private final String goal;
  private final String odds;
  private final String lesson;

  Level(String title, String goal, String odds, String lesson) {
    this.title = title;
    this.goal = goal;
    this.odds = odds;
    this.lesson = lesson;
  }

  public String title() {
    return title;
  }

  /** What the player is told before the first round. */
  public String goal() {
    return goal;
  }

  /** How large and how frequent the events are: all that the best rule knows of the level. */
  public String odds() {
    return odds;
  }

  /** What the level teaches, which gives the best rule away. */
  public String lesson() {
    return lesson;
  }

  /** What the score measures, to head a column. */
  public String scoreName() {
    return isMoney() ? "Treasury" : "Average compliance";
  }

  /** Whether a score is an amount in euros. Otherwise it is a share between 0 and 1. */
  public boolean isMoney() {
    return this == TREASURY;
  }

  /** A score in words: "41.4%" or "€612 m". */
  public String word(double score) {
    return isMoney() ? wordGap(score) : NumberText.percent(rounded(score), 1);
  }

  /** A difference between scores in words: "3.2 points" or "€14 m". */
  public String wordGap(double gap) {
    return isMoney()
        ? Measures.money("€", rounded(gap), 4)
        : NumberText.percent(rounded(gap), 1).replace("%", "\u00a0points");
  }

  /** A score as exact as it is shown, so that what looks like a tie is one. */
  public double rounded(double score) {
    return isMoney() ? Math.round(score / 1e6) * 1e6 : Math.round(score * 1000) / 1000.0;
  }

  /** Starts to solve for the best rule in the background, so that no final round waits for it. */
  public void prepare() {
    var unused = solution();
  }

  RoundRule bestRule() {
    return solution().join();
  }

  /** The economy, whose audits each round's move replaces. */
  Scenario scenario() {
    return switch (this) {
      case PAPER -> Economies.PAPERS;
      case NORM -> Economies.WITH_NORM;
      case TREASURY -> Economies.WITH_ACCOUNTS;
    };
  }

  Objective objective() {
    return isMoney() ? Objective.TREASURY : Objective.COMPLIANCE;
  }

  private CompletableFuture<RoundRule> solution() {
    return RULES.computeIfAbsent(
        this,
        level ->
            CompletableFuture.supplyAsync(
                () -> new RoundRule(scenario(), objective(), Game.TERMS, CELLS)));
  }

  private static final class Economies {
    /** At a constant rate, so that the budget buys as many audits at any compliance. */
    static final Scenario PAPERS =
        PaperExample.COMBINED.withAudit(new Audit(Rate.CONSTANT, 1, 0.1));

    static final Scenario WITH_NORM = SocialNorm.scenario().withSources(List.of());

    /** Trade is negligible, so the tax paid follows from the compliant share alone. */
    static final Scenario WITH_ACCOUNTS =
        new Scenario(
                "The treasury",
                new Economy(
                    List.of(20_000.0, 60_000.0), List.of(0.25, 0.25), List.of(1.0, 0.0), 0.01),
                Matrix.of(new double[] {0.35, 0.15}, new double[] {0.35, 0.15}),
                new RunSettings(10, 11, 1, 1))
            .withAccounts(new Accounts("EUR", 10_000, null, 0))
            .withAudit(new Audit(Rate.CONSTANT, 10, 0.05).withCost(400).withRecovery(1, 0.5))
            .withImitation(new Imitation(Rate.CONSTANT, 0.3, 0.6));
  }
}
