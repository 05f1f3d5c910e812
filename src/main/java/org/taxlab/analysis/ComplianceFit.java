package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.taxlab.model.Audit;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Estimate;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** A {@link GoalSeek} for the audit intensity that finds the range to search by itself. */
final class ComplianceFit {
  static final String FIELD = "The compliant share";

  private static final int PILOT_PATHS = 256;

  /** The search gives up at an intensity that would bring this many audits on one path. */
  private static final double MOST_AUDITS = 65_536;

  /** How many standard errors past the target a pilot run must land to end the range there. */
  private static final double SAFETY = 4;

  private ComplianceFit() {}

  static GoalSeek.Solution solve(
      Scenario scenario,
      double share,
      Budget budget,
      Workers workers,
      ProgressListener<GoalSeek.Result> progress) {
    if (scenario.audit() == null) {
      throw new InvalidInputException(
          "audit",
          "missing",
          "must be given, with an effectiveness, for its intensity to be fitted");
    }
    ParameterRange range =
        new ParameterRange(
            Quantity.AUDIT_INTENSITY.path(), 0, enough(scenario, share, budget, workers));
    GoalSeek.Result result =
        new GoalSeek(scenario, range, Series.COMPLIANT_SHARE, share).run(budget, workers, progress);
    GoalSeek.Solution solution = result.solution();
    if (solution != null) {
      return solution;
    }
    throw share < result.reachable().low()
        ? refusal(
            share,
            "must be at least %.3f, the share reached with no audits; more imitation would lower it",
            result.reachable().low())
        : tooHigh(share, result.reachable().high(), range.to());
  }

  /** Doubles the intensity until a small run is safely past the target. */
  private static double enough(Scenario scenario, double share, Budget budget, Workers workers) {
    Audit audit = requireNonNull(scenario.audit());
    double horizon = scenario.run().horizon();
    double limit = Math.min(MOST_AUDITS / horizon, Quantity.AUDIT_INTENSITY.max());
    Scenario small = scenario.withRun(scenario.run().withPaths(PILOT_PATHS));
    for (double intensity = Math.min(1 / horizon, limit);
        ;
        intensity = Math.min(2 * intensity, limit)) {
      Scenario pilot = small.withAudit(audit.withIntensity(intensity));
      double rate = HorizonRun.candidateRate(List.of(pilot));
      budget.checkWork(HorizonRun.work(pilot, rate), "the compliant share or run.horizon");
      Estimate reached =
          requireNonNull(HorizonRun.estimate(pilot, rate, workers).get(Series.COMPLIANT_SHARE));
      if (reached.mean() - SAFETY * reached.standardError() >= share) {
        return intensity;
      }
      if (intensity == limit) {
        if (reached.mean() + SAFETY * reached.standardError() < share) {
          throw tooHigh(share, reached.mean(), limit);
        }
        return limit;
      }
    }
  }

  private static InvalidInputException tooHigh(double share, double reached, double intensity) {
    return refusal(
        share,
        "must be at most about %.3f, the share reached at an audit intensity of %.4g; more"
            + " effective audits or less imitation would raise it",
        reached,
        intensity);
  }

  private static InvalidInputException refusal(double share, String rule, Object... values) {
    return new InvalidInputException(
        new Problem(FIELD, share, String.format(Locale.ROOT, rule, values)));
  }
}
