package org.taxlab.analysis.policy;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.ShareCourse;
import org.taxlab.analysis.law.ShareDistribution;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.Workers;

/**
 * When to audit, under a ceiling on the intensity and perhaps a budget on the mean number of
 * audits. For compliance, where the {@link Law} applies, it solves the problem and bounds every
 * other rule. Otherwise it solves a simpler one, and measures that rule on fresh paths.
 */
public final class BestPolicy {

  public static final int COURSE_TIMES = 201;

  private final Scenario scenario;
  private final Objective objective;
  private final double ceiling;
  private final double allowed;

  /** A mean with its 95% interval, which is a single point where nothing was sampled. */
  public record Measure(double value, Interval interval) {

    static Measure exactly(double value) {
      return new Measure(value, new Interval(value, value));
    }
  }

  /**
   * A rule, the scenario that follows it, and what it brings by the horizon.
   *
   * @param meanShare of compliance, at {@link #COURSE_TIMES} even times
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outcome(
      AuditRule rule, Scenario scenario, Measure value, double audits, double[] meanShare) {}

  /**
   * The rule that was found, beside the best steady intensity.
   *
   * @param allowed the budget of audits; infinite without one
   * @param policy the steady one again if no rule beat it
   * @param bound what no rule within the budget exceeds; NaN where the values are sampled
   * @param paths the fresh pairs of paths behind the values; 0 where they are exact
   */
  public record Result(
      Objective objective,
      double ceiling,
      double allowed,
      Outcome policy,
      Outcome steady,
      Measure gain,
      double bound,
      int paths) {

    public boolean isExact() {
      return paths == 0;
    }
  }

  /** With an infinite {@code allowed}, the ceiling alone limits the audits. */
  public BestPolicy(Scenario scenario, Objective objective, double ceiling, double allowed) {
    if (scenario.audit() == null) {
      throw new InvalidInputException(
          "audit", "absent", "must be given, with its effectiveness, to find the best policy");
    }
    if (scenario.economy().sectors() == 1) {
      throw new InvalidInputException(
          Quantity.SECTOR_COMPLIANCE.path(),
          "a list of 1",
          "must have a sector of evaders for audits to matter");
    }
    Series.named(scenario, "The objective", objective.series());
    this.scenario = AuditRule.steady(ceiling).applyTo(scenario);
    this.objective = objective;
    this.ceiling = ceiling;
    this.allowed = allowed;
  }

  public void check(Budget budget) {
    double work = RuleSearch.work(scenario, ceiling, isExact());
    if (!isExact()) {
      work += FreshPaths.work(scenario, HorizonRun.candidateRate(List.of(scenario)));
    }
    budget.checkWork(work, "the highest intensity, the horizon or the paths");
  }

  /** {@code progress} hears the share of the work that is done. */
  public Result run(Budget budget, Workers workers, DoubleConsumer progress) {
    check(budget);
    RuleSearch search = new RuleSearch(scenario, objective, ceiling, allowed, workers);
    AuditRule steady = search.steady();
    progress.accept(0.2);
    RuleSearch.Found found = search.rule();
    progress.accept(0.8);
    if (isExact()) {
      Outcome even = exactly(steady, search);
      Outcome ruled = exactly(found.rule(), search);
      Outcome best = ruled.value().value() > even.value().value() ? ruled : even;
      double value = best.value().value();
      // The bound comes from a coarser grid, whose error can put it a hair below the value.
      return new Result(
          objective,
          ceiling,
          allowed,
          best,
          even,
          Measure.exactly(value - even.value().value()),
          Math.max(found.bound(), value),
          0);
    }
    FreshPaths fresh =
        new FreshPaths(
            steady.applyTo(scenario), found.rule().applyTo(scenario), objective, workers);
    Outcome even =
        new Outcome(
            steady,
            steady.applyTo(scenario),
            fresh.steady(),
            search.audits(steady, fresh.steadyAudits()),
            fresh.meanShare(0));
    if (fresh.gain().value() <= 0) {
      return new Result(
          objective, ceiling, allowed, even, even, Measure.exactly(0), Double.NaN, fresh.paths());
    }
    Outcome ruled =
        new Outcome(
            found.rule(),
            found.rule().applyTo(scenario),
            fresh.policy(),
            search.audits(found.rule(), fresh.policyAudits()),
            fresh.meanShare(1));
    return new Result(
        objective, ceiling, allowed, ruled, even, fresh.gain(), Double.NaN, fresh.paths());
  }

  private boolean isExact() {
    return !objective.isMoney() && Law.appliesTo(scenario);
  }

  private Outcome exactly(AuditRule rule, RuleSearch search) {
    ShareCourse course = search.closely(rule);
    return new Outcome(
        rule,
        rule.applyTo(scenario),
        Measure.exactly(course.averageShare()),
        course.audits(),
        course.summaries().stream().mapToDouble(ShareDistribution.Summary::mean).toArray());
  }
}
