package org.taxlab.analysis.policy;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.taxlab.analysis.law.Law;
import org.taxlab.analysis.law.ShareCourse;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.Regime;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.Workers;

/** Finds the best steady intensity and the best rule that keep to the budget of audits. */
final class RuleSearch {

  /** Rules are judged on a grid this many times finer than the one on which they are found. */
  private static final int FINER = 4;

  private static final int HALVINGS = 14;
  private static final int MOST_TRIES = 200;
  private static final double FIRST_STEP = 0.002;
  private static final double CLOSE = 1e-5;
  private static final int SEARCH_PATHS = 1000;
  private static final int STEADY_SCAN = 12;
  private static final int STEADY_REFINEMENTS = 5;

  /** Aims this far below the budget, so that the error of the grid does not take a rule over it. */
  private static final double AIM = 0.999;

  /**
   * A simplified problem may misjudge what an audit brings, so hurdles around its own are tried.
   */
  private static final List<Double> COST_ERRORS = List.of(-0.5, -0.25, 0.4, 1.0);

  private final Scenario scenario;
  private final Objective objective;
  private final double ceiling;
  private final double allowed;
  private final Workers workers;
  private final int cells;
  private final double candidateRate;

  /** A rule, and what no rule exceeds in the problem that was solved. */
  record Found(AuditRule rule, double bound) {}

  /** The scenario must have steady audits at the ceiling. */
  RuleSearch(
      Scenario scenario, Objective objective, double ceiling, double allowed, Workers workers) {
    this.scenario = scenario;
    this.objective = objective;
    this.ceiling = ceiling;
    this.allowed = allowed;
    this.workers = workers;
    cells = cells(scenario);
    candidateRate = HorizonRun.candidateRate(List.of(scenario));
  }

  static double work(Scenario scenario, double ceiling, boolean exact) {
    int cells = cells(scenario);
    Scenario brief = forSearch(scenario);
    double sampled = HorizonRun.work(brief, HorizonRun.candidateRate(List.of(scenario)));
    double count = Law.appliesTo(scenario) ? ShareCourse.work(brief, FINER * cells) : sampled;
    return (HALVINGS + 2) * ControlProblem.work(scenario, ceiling, cells)
        + 2 * HALVINGS * count
        + 2 * ShareCourse.work(brief, FINER * cells)
        + (exact ? 0 : (STEADY_SCAN + 2 * STEADY_REFINEMENTS + COST_ERRORS.size() + 2) * sampled);
  }

  AuditRule steady() {
    double most =
        allowed == Double.POSITIVE_INFINITY || audits(AuditRule.steady(ceiling)) <= allowed
            ? ceiling
            : root(intensity -> audits(AuditRule.steady(intensity)) - allowed, ceiling);
    if (!objective.isMoney()) {
      return AuditRule.steady(most);
    }
    // Closer together at the low end, since compliance grows about as the root of the intensity.
    NavigableMap<Double, Double> tried = new TreeMap<>();
    Consumer<Double> attempt =
        intensity -> tried.computeIfAbsent(rounded(intensity), key -> money(AuditRule.steady(key)));
    IntStream.rangeClosed(0, STEADY_SCAN)
        .forEach(i -> attempt.accept(most * i * i / (STEADY_SCAN * STEADY_SCAN)));
    for (int round = 0; round < STEADY_REFINEMENTS; round++) {
      double best = best(tried);
      Stream.of(tried.lowerKey(best), tried.higherKey(best))
          .filter(Objects::nonNull)
          .toList()
          .forEach(beside -> attempt.accept((best + beside) / 2));
    }
    return AuditRule.steady(best(tried));
  }

  Found rule() {
    ControlProblem problem = new ControlProblem(scenario, objective, ceiling, cells);
    ControlProblem.Solution solution = solve(problem, 0);
    double bound = solution.value();
    if (solution.audits() > allowed) {
      // At the most that an audit is worth while there are none, none is best.
      double high =
          Arrays.stream(solve(problem, Double.MAX_VALUE).worth())
              .flatMapToDouble(Arrays::stream)
              .max()
              .orElse(0);
      double low = 0;
      for (int i = 0; i < HALVINGS; i++) {
        ControlProblem.Solution tried = solve(problem, (low + high) / 2);
        bound = Math.min(bound, tried.value() + tried.price() * allowed);
        if (tried.audits() > allowed) {
          low = tried.price();
          solution = tried;
        } else {
          high = tried.price();
        }
      }
    }
    Periods periods = new Periods(problem, solution);
    AuditRule rule = toBudget(periods, solution);
    if (objective.isMoney()) {
      double cost = requireNonNull(scenario.audit()).cost() * problem.slices.get(0).rules().reach();
      Map<AuditRule, Double> tried = new LinkedHashMap<>(Map.of(rule, money(rule)));
      for (double error : COST_ERRORS) {
        AuditRule other =
            periods.rule(ceiling, solution.price() + error * cost * objective.heads(scenario));
        if (!tried.containsKey(other) && fits(other)) {
          tried.put(other, money(other));
        }
      }
      rule = best(tried);
    }
    return new Found(rule, bound);
  }

  /** The mean number of audits by the law, or where that does not apply as it was sampled. */
  double audits(AuditRule rule, double sampled) {
    return Law.appliesTo(scenario) ? closely(rule).audits() : sampled;
  }

  ShareCourse closely(AuditRule rule) {
    Scenario followed = forSearch(rule.applyTo(scenario));
    return course(
        followed.withRun(followed.run().withSamples(BestPolicy.COURSE_TIMES)), FINER * cells);
  }

  private ShareCourse course(Scenario followed, int onCells) {
    return inPool(() -> ShareCourse.of(followed, onCells, workers.inline()));
  }

  /**
   * Spends the budget, which merged periods alone would miss. All paths start at one share, so
   * spending can leap as the hurdle moves. It therefore takes a hurdle on each side of the budget,
   * follows the generous one at first, and finds the time at which to change to the other.
   */
  private AuditRule toBudget(Periods periods, ControlProblem.Solution solution) {
    double price = solution.price();
    AuditRule own = periods.rule(ceiling, price);
    boolean within = fits(own);
    if (within && price == 0) {
      return own;
    }
    double most = Arrays.stream(solution.worth()).flatMapToDouble(Arrays::stream).max().orElse(0);
    AuditRule near = own;
    AuditRule beyond = own;
    for (double step = FIRST_STEP * (price > 0 ? price : most); fits(beyond) == within; step *= 2) {
      if (within && step > 2 * price) {
        return beyond;
      }
      near = beyond;
      beyond = periods.rule(ceiling, within ? Math.max(0, price - step) : price + step);
    }
    AuditRule generous = within ? beyond : near;
    AuditRule sparing = within ? near : beyond;
    double change =
        root(
            time -> audits(generous.until(time, sparing)) - AIM * allowed,
            scenario.run().horizon());
    return generous.until(change, sparing);
  }

  /** Where a function that is negative at 0 and positive at {@code end} changes sign. */
  private double root(UnivariateFunction excess, double end) {
    return rounded(new BrentSolver(1e-6, 1e-12, CLOSE * allowed).solve(MOST_TRIES, excess, 0, end));
  }

  private boolean fits(AuditRule rule) {
    return allowed == Double.POSITIVE_INFINITY || audits(rule) <= AIM * allowed;
  }

  private double audits(AuditRule rule) {
    return Law.appliesTo(scenario)
        ? course(forSearch(rule.applyTo(scenario)), FINER * cells).audits()
        : sampled(rule, Series.AUDITS);
  }

  private double money(AuditRule rule) {
    return sampled(rule, objective.series());
  }

  private double sampled(AuditRule rule, String series) {
    return requireNonNull(
            HorizonRun.estimate(forSearch(rule.applyTo(scenario)), candidateRate, workers)
                .get(series))
        .mean();
  }

  private ControlProblem.Solution solve(ControlProblem problem, double price) {
    return inPool(() -> problem.solve(price, workers.inline()));
  }

  private <T> T inPool(Supplier<T> work) {
    List<T> done = new ArrayList<>();
    workers.run(1, slice -> work.get(), done::add);
    return done.get(0);
  }

  private static Scenario forSearch(Scenario scenario) {
    RunSettings run = scenario.run();
    return scenario.withRun(
        run.withSamples(2)
            .withDensityTimes(List.of())
            .withPaths(Math.min(run.paths(), SEARCH_PATHS)));
  }

  /**
   * Twenty cells to the smaller of the mean jumps, or fewer where random sizes fill the kernels.
   */
  private static int cells(Scenario scenario) {
    double smallest = 1;
    boolean wide = false;
    for (Regime regime : scenario.regimes()) {
      ShareRules rules = ShareRules.of(regime, scenario.initial());
      wide |= rules.isWide();
      for (double size :
          new double[] {
            rules.reach() * regime.audit().effectiveness().mean(),
            regime.imitation().strength().mean()
          }) {
        smallest = size > 0 ? Math.min(smallest, size) : smallest;
      }
    }
    return wide ? 125 : (int) Math.max(400, Math.min(1000, Math.ceil(20 / smallest)));
  }

  private static <T> T best(Map<T, Double> tried) {
    return Collections.max(tried.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static double rounded(double intensity) {
    return new BigDecimal(intensity, new MathContext(5)).doubleValue();
  }
}
