package org.taxlab.analysis.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.taxlab.analysis.law.ShareChain;
import org.taxlab.analysis.law.ShareGrid;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/**
 * The best way to spend a hard budget of audits when one may decide only at the start of each
 * round, knowing the round, the compliant share and the budget left. It is found by backward
 * induction on the grid of the share, so it knows the odds and nothing of any one path.
 *
 * <p>Spending {@code n} sets a constant rate that brings {@code n} audits in the round on average.
 */
public final class RoundRule {

  /**
   * What a player may do.
   *
   * @param rounds equal parts of the scenario's horizon
   * @param choices what may be spent in one round, ascending from 0
   */
  public record Terms(int rounds, int budget, List<Integer> choices) {
    public Terms {
      choices = List.copyOf(choices);
    }

    /** The choices that this much of the budget still pays for. */
    public List<Integer> within(int left) {
      return choices.stream().filter(choice -> choice <= left).toList();
    }
  }

  /** One round under one choice: by starting node, the mean gain and where the share ends. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Round(double[] gain, double[][] ending) {
    double worth(int node, double[] afterwards) {
      return gain[node] + ShareChain.dot(ending[node], afterwards);
    }
  }

  private final Terms terms;
  private final ShareGrid grid;
  private final List<Round> byChoice = new ArrayList<>();

  /** The mean gain still to come under the rule: by rounds played, budget left and node. */
  private final double[][][] toCome;

  /** The scenario must have neither timed reforms nor a discount: all rounds are then alike. */
  public RoundRule(Scenario scenario, Objective objective, Terms terms, int cells) {
    this.terms = terms;
    Regime regime = scenario.regimes().get(0);
    ShareRules rules = ShareRules.of(regime, scenario.initial());
    Objective.Payoff payoff = objective.payoff(scenario, regime, rules);
    if (!scenario.changes().isEmpty() || payoff.discount() != 0) {
      throw new IllegalArgumentException("Rounds must be alike: no timed reform and no discount.");
    }
    grid = new ShareGrid(cells, scenario.initial().columnSum(0), List.of(rules));
    double length = scenario.run().horizon() / terms.rounds();
    for (int choice : terms.choices()) {
      byChoice.add(roundAt(rules, payoff, choice / length, length));
    }
    toCome = new double[terms.rounds() + 1][terms.budget() + 1][0];
    solve(0, terms.budget());
  }

  /** The best choice after so many rounds; of equally good ones, the smallest. */
  public int choice(int played, double share, int left) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int choice : terms.within(left)) {
      double worth = worth(played, share, left, choice);
      if (worth > most) {
        most = worth;
        best = choice;
      }
    }
    return best;
  }

  /** The mean gain from here to the end, if one makes this choice and then follows the rule. */
  public double worth(int played, double share, int left, int choice) {
    return between(share, node -> worthAt(played, node, left, choice));
  }

  /** The mean gain of making these choices from the first round on, whatever happens. */
  public double worthOfPlan(double share, List<Integer> plan) {
    double[] later = new double[grid.size()];
    for (int played = plan.size() - 1; played >= 0; played--) {
      Round round = round(plan.get(played));
      double[] after = later;
      later = new double[grid.size()];
      Arrays.setAll(later, node -> round.worth(node, after));
    }
    double[] fromStart = later;
    return between(share, node -> fromStart[node]);
  }

  private double between(double share, IntToDoubleFunction atNode) {
    int below = Math.min(grid.floor(share), grid.size() - 2);
    double along = (share - grid.node(below)) / (grid.node(below + 1) - grid.node(below));
    return (1 - along) * atNode.applyAsDouble(below) + along * atNode.applyAsDouble(below + 1);
  }

  private Round round(int choice) {
    return byChoice.get(terms.choices().indexOf(choice));
  }

  private double worthAt(int played, int node, int left, int choice) {
    return round(choice).worth(node, toCome[played + 1][left - choice]);
  }

  /** Fills in this state and all that can follow it, the later ones first. */
  private void solve(int played, int left) {
    if (toCome[played][left].length > 0) {
      return;
    }
    double[] best = new double[grid.size()];
    if (played < terms.rounds()) {
      for (int choice : terms.within(left)) {
        solve(played + 1, left - choice);
        for (int node = 0; node < best.length; node++) {
          double worth = worthAt(played, node, left, choice);
          best[node] = choice == 0 ? worth : Math.max(best[node], worth);
        }
      }
    }
    toCome[played][left] = best;
  }

  private Round roundAt(ShareRules rules, Objective.Payoff payoff, double rate, double length) {
    ShareChain chain = new ShareChain(grid, rules, grid.each(share -> rate));
    double[] gaining =
        grid.each(
            share ->
                payoff.running().applyAsDouble(share)
                    + rate * payoff.perAudit().applyAsDouble(share));
    Round round = new Round(new double[grid.size()], new double[grid.size()][]);
    for (int node = 0; node < grid.size(); node++) {
      ShareChain.Passage passage =
          chain.advance(grid.certainly(grid.node(node)), length, Workers.serial());
      round.gain[node] = ShareChain.dot(passage.timeAt(), gaining);
      round.ending[node] = passage.mass();
    }
    return round;
  }
}
