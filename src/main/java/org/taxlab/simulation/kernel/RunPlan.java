package org.taxlab.simulation.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taxlab.model.Economy;
import org.taxlab.model.Method;
import org.taxlab.model.Regime;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/**
 * How one scenario is simulated: where paths are observed, how their events are drawn and how the
 * flow is integrated. Nothing in it depends on the seed, the threads or the number of paths.
 */
public final class RunPlan {
  private static final int WIDEST_BLOCK = 512;
  private static final int NARROWEST_BLOCK = 16;

  /** Bounds the memory of a block. */
  private static final int MOST_GROUPS_IN_BLOCK = 1 << 17;

  /** Keeps a block short, so that a shared pool can turn to someone else's run. */
  private static final double MOST_WORK_IN_BLOCK = 2e8;

  public final Scenario scenario;
  public final LaneEconomy economy;
  final List<Regime> regimes;

  /** One for each regime. */
  final List<EventRules> eventRules;

  final StepRule stepRule;

  /** The times at which paths are observed, ascending. */
  public final double[] times;

  /** The rate of the stream from which events are thinned, or 0 to draw them directly. */
  final double candidateRate;

  final double initialCompliant;
  final double initialEvading;
  final double meanIncome;
  public final int blockWidth;

  private final Queue<BlockWorkspace> spareWorkspaces = new ConcurrentLinkedQueue<>();

  public RunPlan(
      Scenario scenario, double[] times, double candidateRate, Cancellation cancellation) {
    double needed = sharedCandidateRate(List.of(scenario));
    if (candidateRate != 0 && !(candidateRate >= needed)) {
      throw new IllegalArgumentException(
          "candidateRate is " + candidateRate + ", but it must be 0 or at least " + needed);
    }

    this.scenario = scenario;
    this.times = times;
    this.candidateRate =
        candidateRate == 0 && scenario.run().method() == Method.PAPER ? needed : candidateRate;
    economy = new LaneEconomy(scenario.economy(), scenario.accounts() != null);
    regimes = scenario.regimes();
    eventRules = regimes.stream().map(EventRules::new).toList();
    stepRule = StepRule.choose(scenario, economy, times.length, cancellation);
    initialCompliant = scenario.initial().columnSum(0);
    initialEvading =
        IntStream.range(1, economy.sectors).mapToDouble(scenario.initial()::columnSum).sum();
    meanIncome =
        IntStream.range(0, economy.classes)
            .mapToDouble(j -> economy.incomes[j] * scenario.initial().rowSum(j))
            .sum();
    double work = Workload.ofOnePath(scenario, times.length, this.candidateRate);
    blockWidth =
        widthWithin(
            Math.min(MOST_GROUPS_IN_BLOCK / (double) economy.groups, MOST_WORK_IN_BLOCK / work));
  }

  /** Observes paths on the scenario's output grid and at its density times. */
  public static RunPlan forResult(
      Scenario scenario, double candidateRate, Cancellation cancellation) {
    RunSettings run = scenario.run();
    double[] times =
        DoubleStream.concat(Arrays.stream(run.times()), Arrays.stream(run.effectiveDensityTimes()))
            .sorted()
            .distinct()
            .toArray();
    return new RunPlan(scenario, times, candidateRate, cancellation);
  }

  public static RunPlan forHorizon(
      Scenario scenario, double candidateRate, Cancellation cancellation) {
    return new RunPlan(
        scenario, new double[] {scenario.run().horizon()}, candidateRate, cancellation);
  }

  /** The smallest rate with room for the most audits and, apart from them, the most imitations. */
  public static double sharedCandidateRate(List<Scenario> scenarios) {
    double audits = 0;
    double imitations = 0;
    for (Scenario scenario : scenarios) {
      for (Regime regime : scenario.regimes()) {
        audits = Math.max(audits, regime.audit().intensity());
        imitations = Math.max(imitations, regime.imitation().intensity());
      }
    }
    return audits + imitations;
  }

  /** The widest block that has at most {@code lanes} lanes, unless that is too narrow to pay. */
  public static int widthWithin(double lanes) {
    return Integer.highestOneBit((int) Math.max(NARROWEST_BLOCK, Math.min(WIDEST_BLOCK, lanes)));
  }

  /** A bound on the groups times the lanes of a block. */
  public static int mostGroupLanes(Economy economy) {
    return Math.min(MOST_GROUPS_IN_BLOCK, economy.classes() * economy.sectors() * WIDEST_BLOCK);
  }

  static double end(Scenario scenario, List<Regime> regimes, int index) {
    return index + 1 < regimes.size() ? regimes.get(index + 1).start() : scenario.run().horizon();
  }

  /** Puts every lane of {@code x} in the scenario's starting state, and returns it. */
  static double[][] start(Scenario scenario, LaneEconomy economy, double[][] x) {
    Arrays.fill(x[economy.revenueRow()], 0);
    for (int j = 0; j < economy.classes; j++) {
      for (int a = 0; a < economy.sectors; a++) {
        Arrays.fill(x[economy.row(j, a)], scenario.initial().get(j, a));
      }
    }
    return x;
  }

  BlockWorkspace borrowWorkspace(int lanes) {
    BlockWorkspace spare = spareWorkspaces.poll();
    return spare != null && spare.lanes == lanes ? spare : new BlockWorkspace(this, lanes);
  }

  void returnWorkspace(BlockWorkspace space) {
    spareWorkspaces.add(space);
  }

  /** Where each of the wanted times stands in {@link #times}. */
  public int[] indicesOf(double[] wanted) {
    return Arrays.stream(wanted).mapToInt(time -> Arrays.binarySearch(times, time)).toArray();
  }
}
