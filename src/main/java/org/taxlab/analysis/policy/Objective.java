package org.taxlab.analysis.policy;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.Accounts;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** What a policy is to make as large as it can. */
public enum Objective {
  /** The compliant share, averaged over time and paths. */
  COMPLIANCE(Series.COMPLIANT_SHARE),
  NET_REVENUE(Series.NET_REVENUE),
  /** Needs accounts. */
  TREASURY(Series.TREASURY);

  private final String series;

  Objective(String series) {
    this.series = series;
  }

  /** Its name in an option and in a result. */
  public String word() {
    return isMoney() ? series : "compliance";
  }

  /** The key of the series that measures it. */
  public String series() {
    return series;
  }

  /** Money is counted at the horizon, and depends on more than the compliant share. */
  public boolean isMoney() {
    return this != COMPLIANCE;
  }

  /**
   * Its gains under one regime, by compliant share. For money the classes are taken to stand still.
   */
  Payoff payoff(Scenario scenario, Regime regime, ShareRules rules) {
    if (this == COMPLIANCE) {
      return new Payoff(share -> share / scenario.run().horizon(), share -> 0, 0);
    }
    if (this == TREASURY) {
      return ofTreasury(scenario, regime);
    }
    Flow flow = new Flow(regime.economy());
    double none = requireNonNull(flow.indicators(stateAt(scenario, 0)).get(Series.REVENUE));
    double all = requireNonNull(flow.indicators(stateAt(scenario, 1)).get(Series.REVENUE));
    return new Payoff(
        share -> none + share * (all - none), share -> -regime.audit().cost() * rules.reach(), 0);
  }

  private static Payoff ofTreasury(Scenario scenario, Regime regime) {
    Accounts accounts = requireNonNull(scenario.accounts());
    Economy economy = regime.economy();
    Matrix evading = stateAt(scenario, 0);
    double none = requireNonNull(accounts.yearly(economy, evading).get(Series.TAX_PAID));
    double all =
        requireNonNull(accounts.yearly(economy, stateAt(scenario, 1)).get(Series.TAX_PAID));
    double recovery = accounts.recovery(economy, regime.audit(), evading);
    double spending = accounts.spending(regime.audit(), evading);
    return new Payoff(
        share -> none + share * (all - none),
        share -> (1 - share) * recovery - spending,
        accounts.continuousRate());
  }

  /** How many people one unit of it counts. */
  double heads(Scenario scenario) {
    return this == TREASURY ? requireNonNull(scenario.accounts()).taxpayers() : 1;
  }

  /**
   * What the objective gains at each compliant share.
   *
   * @param running in a unit of time
   * @param perAudit at once, from one audit
   * @param discount the continuous rate at which later gains count for less
   */
  record Payoff(DoubleUnaryOperator running, DoubleUnaryOperator perAudit, double discount) {}

  /**
   * The starting classes, with this share compliant in each and the evaders split as at the start.
   */
  static Matrix stateAt(Scenario scenario, double share) {
    Matrix start = scenario.initial();
    double evading = 1 - start.columnSum(0);
    double[][] state = new double[start.rows()][start.columns()];
    for (int j = 0; j < start.rows(); j++) {
      state[j][0] = start.rowSum(j) * share;
      for (int a = 1; a < start.columns(); a++) {
        double part =
            evading > Response.ROUNDING
                ? start.columnSum(a) / evading
                : 1.0 / (start.columns() - 1);
        state[j][a] = start.rowSum(j) * (1 - share) * part;
      }
    }
    return Matrix.of(state);
  }
}
