package org.taxlab.simulation;

import java.util.List;
import java.util.Locale;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Method;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;
import org.taxlab.simulation.statistics.HistogramGrid;

/**
 * Refuses, before any work is done, a run that would take too long or hold too much.
 *
 * @param maxWork in units of roughly a nanosecond of one core; the paper's combined example with
 *     10⁴ paths counts about 1.4·10⁸
 * @param maxResultSize series times output times; each such cell holds about a kilobyte while the
 *     run lasts. The paper's example has about 1,700.
 */
public record Budget(double maxWork, long maxResultSize) {

  public static final Budget COMMAND_LINE = new Budget(2e12, 2_000_000);

  private static final int BYTES_PER_CELL = 1_400;
  private static final int CELLS_PER_DENSITY = 2;

  /** The finer bins next to 0 and 1, on average over the series. */
  private static final int BYTES_PER_TAILS = 200;

  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** A density outlasts the run, in every frame and tab, so far fewer are allowed than cells. */
  private static final int CELLS_PER_ALLOWED_DENSITY = 16;

  /** A paired run also keeps the class shares and the differences. */
  private static final double PAIRING = 1.5;

  /** A few rows of doubles, in a block for each core. */
  private static final int BYTES_PER_GROUP_AND_LANE = 32 * CORES;

  /** A number in an event log is this many times smaller than a cell of statistics. */
  private static final int LOGGED_VALUES_PER_CELL = 20;

  public Budget {
    if (!(maxWork > 0)) {
      throw new InvalidInputException(new Problem("The work budget", maxWork, "must be positive"));
    }
    if (maxResultSize <= 0) {
      throw new InvalidInputException(
          "The result budget", Long.toString(maxResultSize), "must be positive");
    }
  }

  /** The estimated memory that {@link Simulation#run} holds while it lasts. */
  public static long bytes(Scenario scenario) {
    long histograms = histograms(scenario);
    long withTails =
        HistogramGrid.hasTailsThroughout(histograms) ? histograms : densities(scenario);
    long groupLanes = RunPlan.mostGroupLanes(scenario.economy());
    return cells(scenario) * BYTES_PER_CELL
        + withTails * BYTES_PER_TAILS
        + groupLanes * BYTES_PER_GROUP_AND_LANE;
  }

  /** The same for a {@link PairedRun} of these scenarios. */
  public static long bytes(List<Scenario> scenarios) {
    return Math.round(PAIRING * scenarios.stream().mapToLong(Budget::bytes).sum());
  }

  /** Checks a {@link Simulation#run}. */
  public void check(Scenario scenario) {
    checkResults(List.of(scenario));
    double onePath = Workload.ofOnePathInAll(scenario, outputs(scenario), 0);
    checkWork(
        Workload.ofPaths(Workload.distinctPaths(scenario), onePath), advice(scenario, onePath));
  }

  /** Checks a {@link PairedRun} of these scenarios. */
  public void check(List<Scenario> scenarios) {
    checkResults(scenarios);
    double rate = RunPlan.sharedCandidateRate(scenarios);
    double work = 0;
    for (Scenario scenario : scenarios) {
      work +=
          Workload.ofPaths(
              scenario, rate > 0 ? scenario.run().paths() : 1, outputs(scenario), rate);
    }
    checkWork(work, "run.paths, run.horizon, the intensities or the number of scenarios");
  }

  /** Checks a {@link Simulation#path}, whose event log grows with the number of events. */
  public void checkPath(Scenario scenario) {
    double moments = outputs(scenario) + 2 * Workload.mostEvents(scenario);
    double size = moments * Workload.seriesCount(scenario) / LOGGED_VALUES_PER_CELL;
    checkSize("The size of the path's log", size, "run.horizon, run.samples or the intensities");
    checkWork(
        Workload.ofPaths(scenario, 1, outputs(scenario), 0), "run.horizon or the intensities");
  }

  /** Checks any estimate of work; {@code whatToLower} completes "lower …". */
  public void checkWork(double work, String whatToLower) {
    if (!(work <= maxWork)) {
      throw new OverBudgetException(
          OverBudgetException.Limit.WORK,
          work,
          maxWork,
          "The estimated work",
          times(work / maxWork) + " the budget",
          String.format(
              Locale.ROOT, "must stay within %.1e units: lower %s", maxWork, whatToLower));
    }
  }

  private void checkResults(List<Scenario> scenarios) {
    checkSize(
        "The size of the result (series × times)",
        (double) scenarios.stream().mapToLong(Budget::cells).sum(),
        "run.samples, the number of run.densityTimes, or the number of classes or sectors");
    checkWithin(
        maxResultSize,
        "The size of the densities",
        (double) scenarios.stream().mapToLong(Budget::densities).sum() * CELLS_PER_ALLOWED_DENSITY,
        "the number of run.densityTimes, or the number of classes or sectors");
  }

  /** Checks any size, counted in cells; {@code whatToLower} completes "lower …". */
  public void checkSize(String what, double size, String whatToLower) {
    long fitsInHeap = Runtime.getRuntime().maxMemory() / BYTES_PER_CELL;
    checkWithin(Math.min(maxResultSize, fitsInHeap), what, size, whatToLower);
  }

  private void checkWithin(long limit, String what, double size, String whatToLower) {
    if (size > limit) {
      String source = limit < maxResultSize ? "what fits in Java's heap (-Xmx)" : "the budget";
      throw new OverBudgetException(
          limit < maxResultSize ? OverBudgetException.Limit.HEAP : OverBudgetException.Limit.SIZE,
          size,
          (double) limit,
          what,
          String.format(Locale.ROOT, "%,.0f", size),
          String.format(
              Locale.ROOT, "must stay within %s, %,d: lower %s", source, limit, whatToLower));
    }
  }

  private String advice(Scenario scenario, double onePath) {
    double affordable = (maxWork - Workload.ofPaths(0, onePath)) / onePath;
    String others =
        (scenario.hasEvents() ? "run.horizon or the intensities" : "run.horizon")
            + (scenario.run().method() == Method.PAPER ? ", or raise " + Quantity.STEP.path() : "");
    return scenario.hasEvents() && affordable >= 1
        ? String.format(
            Locale.ROOT, "run.paths to %,d or fewer, or lower %s", (long) affordable, others)
        : others;
  }

  private static String times(double factor) {
    if (factor >= 1e6) {
      return String.format(Locale.ROOT, "%.0e times", factor);
    }
    return String.format(
        Locale.ROOT, factor < 10 ? "%.2f times" : "%,.0f times", Math.ceil(factor * 100) / 100);
  }

  private static long cells(Scenario scenario) {
    return histograms(scenario) + CELLS_PER_DENSITY * densities(scenario);
  }

  private static long histograms(Scenario scenario) {
    return (long) outputs(scenario) * Workload.seriesCount(scenario);
  }

  private static long densities(Scenario scenario) {
    long times = scenario.run().effectiveDensityTimes().length;
    return times * Workload.seriesCount(scenario);
  }

  private static int outputs(Scenario scenario) {
    return scenario.run().samples() + scenario.run().effectiveDensityTimes().length;
  }
}
