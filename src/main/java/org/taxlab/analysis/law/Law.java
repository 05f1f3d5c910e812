package org.taxlab.analysis.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;

/**
 * The distribution of the compliant share with no sampling, over time and in the long run. Each
 * part is solved on ever finer grids, until one agrees with the grid before it.
 */
public final class Law {

  /** What is promised for the mean and the standard deviation. */
  public static final double ACCURACY = 1e-4;

  /** The error is about a third of the last change, and as large as it beside a step. */
  private static final double AGREEMENT = ACCURACY / 2;

  private static final int FINEST = 65_536;

  /** The grids double, so this is about half of all the work: a few seconds. */
  private static final double MOST_WORK_OF_GRID = 6e9;

  private final Scenario scenario;

  /**
   * The law of one scenario.
   *
   * @param landscape under the rules that last
   * @param longRun null if no grid that can be afforded reaches the accuracy
   */
  public record Result(
      Scenario scenario, ShareCourse course, Landscape landscape, @Nullable LongRun longRun) {}

  /** Why there is no law, where a simulation would still answer. */
  public enum Obstacle {
    /** With unequal class weights, the share's future depends on who evades. */
    UNEQUAL_WEIGHTS,
    /** There are no evaders, and no share to speak of. */
    ONE_SECTOR,
    /** Jumps are so small or so many that no grid within reach gives the accuracy. */
    TOO_FINE
  }

  /** The refusal of a scenario whose law cannot be given. */
  public static final class NoLawException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final Obstacle obstacle;

    NoLawException(Obstacle obstacle, String field, String value, String rule) {
      super(field, value, rule + ". A simulation (run) gives the distribution all the same");
      this.obstacle = obstacle;
    }

    public Obstacle obstacle() {
      return obstacle;
    }
  }

  /** Refuses a scenario in which the share is no Markov process. */
  public Law(Scenario scenario) {
    this.scenario = scenario;
    if (scenario.economy().sectors() == 1) {
      throw new NoLawException(
          Obstacle.ONE_SECTOR,
          Quantity.SECTOR_COMPLIANCE.path(),
          "a list of 1",
          "must have a sector of evaders for compliance to change");
    }
    if (!appliesTo(scenario)) {
      throw new NoLawException(
          Obstacle.UNEQUAL_WEIGHTS,
          Quantity.AUDIT_CLASS_WEIGHT.path(),
          "unequal",
          "must be the same for all classes, or what an audit does would depend on who evades");
    }
  }

  public static boolean appliesTo(Scenario scenario) {
    return scenario.economy().sectors() > 1
        && scenario.allRegimes().stream().allMatch(regime -> ShareRules.isAlike(regime.audit()));
  }

  /** Refuses a budget that does not cover the two coarsest grids. */
  public void check(Budget budget) {
    budget.checkWork(
        2 * ShareCourse.work(scenario, 2 * coarsest()),
        "the horizon, the output times or the intensities");
  }

  public Result run(Budget budget, Workers workers) {
    ShareCourse course = course(budget, workers);
    List<Regime> regimes = scenario.allRegimes();
    Landscape landscape =
        Landscape.of(ShareRules.of(regimes.get(regimes.size() - 1), scenario.initial()));
    Optional<LongRun> longRun =
        refine(
            cells -> LongRun.work(scenario, landscape, cells),
            cells -> LongRun.of(scenario, landscape, cells, workers.inline()),
            LongRun::distance,
            budget,
            workers);
    return new Result(scenario, course, landscape, longRun.orElse(null));
  }

  /** The part up to the horizon alone. */
  public ShareCourse course(Budget budget, Workers workers) {
    check(budget);
    return refine(
            cells -> ShareCourse.work(scenario, cells),
            cells -> ShareCourse.of(scenario, cells, workers.inline()),
            ShareCourse::distance,
            budget,
            workers)
        .orElseThrow(
            () ->
                new NoLawException(
                    Obstacle.TOO_FINE,
                    "The grid that these events need",
                    "too fine",
                    "must give the mean and the spread within 0.0001, which takes larger or fewer events"));
  }

  /** A random size fills the rows of a kernel, and also smooths the law, so fewer cells will do. */
  private int coarsest() {
    boolean wide =
        scenario.allRegimes().stream()
            .anyMatch(regime -> ShareRules.of(regime, scenario.initial()).isWide());
    return wide ? 200 : 800;
  }

  private <T> Optional<T> refine(
      IntToDoubleFunction work,
      IntFunction<T> solve,
      ToDoubleBiFunction<T, T> distance,
      Budget budget,
      Workers workers) {
    List<T> solved = new ArrayList<>();
    for (int cells = coarsest(); cells <= FINEST; cells *= 2) {
      if (work.applyAsDouble(cells) > Math.min(MOST_WORK_OF_GRID, budget.maxWork() / 2)) {
        break;
      }
      int grid = cells;
      workers.run(1, slice -> solve.apply(grid), solved::add);
      if (solved.size() == 2) {
        T coarse = solved.remove(0);
        if (distance.applyAsDouble(coarse, solved.get(0)) <= AGREEMENT) {
          return Optional.of(solved.get(0));
        }
      }
    }
    return Optional.empty();
  }
}
