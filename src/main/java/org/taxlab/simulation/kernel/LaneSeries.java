package org.taxlab.simulation.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Series;

/** The value of every series in every lane at one moment. The next step overwrites them. */
public final class LaneSeries {
  /** Shares below this count as 0: they have too few digits left to give a mean income. */
  private static final double NEGLIGIBLE = 1e-290;

  private final RunPlan plan;
  private final LaneEconomy economy;
  private final int lanes;
  private final LaneTrade trade;

  private final LaneState state;
  private final @Nullable LaneAccounts accounts;
  private final double[][] groups;

  private final double[] netRevenue;
  private final double[] unitTime;
  private final double[][] sectorShare;
  private final double[][] meanIncome;
  private final double[] revenue;
  private final double[] taxGap;
  private final double[] gini;
  private final double[] population;
  private final double[] income;

  private final List<double[]> values = new ArrayList<>();

  private double populationDrift;
  private double incomeDrift;

  LaneSeries(
      RunPlan plan,
      LaneState state,
      LaneStepper stepper,
      @Nullable LaneAccounts accounts,
      RowPool pool) {
    this.accounts = accounts;
    this.plan = plan;
    this.state = state;
    lanes = state.lanes;
    economy = plan.economy;
    trade = stepper.spareTrade();
    groups = stepper.spareGroups();

    netRevenue = pool.row();
    unitTime = pool.row();
    Arrays.fill(unitTime, 1);
    sectorShare = pool.rows(economy.sectors);
    meanIncome = pool.rows(economy.sectors);
    revenue = pool.row();
    taxGap = pool.row();
    gini = pool.row();
    population = pool.row();
    income = pool.row();

    values.addAll(Arrays.asList(groups));
    values.addAll(List.of(sectorShare[0], revenue, taxGap, gini));
    values.addAll(Arrays.asList(meanIncome));
    values.addAll(List.of(state.audits, state.imitations, netRevenue));
    values.addAll(accounts == null ? List.of() : accounts.series());
    values.addAll(Arrays.asList(trade.classShare));
    values.addAll(accounts == null ? List.of() : accounts.paidByClass());
    values.add(state.auditCost);
  }

  /** What {@link #values} holds: the series of a result, those by class, the audit costs. */
  public static List<Series> catalogue(RunPlan plan) {
    List<Series> all = new ArrayList<>(Series.all(plan.scenario));
    all.addAll(Series.classShares(plan.scenario.economy()));
    all.addAll(Series.classTaxPaid(plan.scenario));
    all.add(Series.auditCost());
    return all;
  }

  /** A copy of {@link #values} in the order of the paths. */
  public double[] valuesByPath(int series) {
    double[] unordered = values.get(series);
    double[] ordered = new double[lanes];
    for (int i = 0; i < lanes; i++) {
      ordered[state.path[i]] = unordered[i];
    }
    return ordered;
  }

  /** Which path is in the lane, counted from the block's first. */
  public int path(int lane) {
    return state.path[lane];
  }

  public int lanes() {
    return lanes;
  }

  /** The series with this index in the {@link #catalogue}, with the paths in any order. */
  public double[] values(int series) {
    return values.get(series);
  }

  /** The largest relative drifts since the last call. */
  Drift takeDrift() {
    Drift seen = new Drift(populationDrift, incomeDrift);
    populationDrift = 0;
    incomeDrift = 0;
    return seen;
  }

  void evaluate(double[] taxRates) {
    Lanes.combine(netRevenue, 1, state.x[economy.revenueRow()], -1, state.auditCost, lanes);
    for (int a = 0; a < economy.sectors; a++) {
      Arrays.fill(sectorShare[a], 0);
      Arrays.fill(meanIncome[a], 0);
      for (int j = 0; j < economy.classes; j++) {
        addGroup(economy.row(j, a), economy.incomes[j], sectorShare[a], meanIncome[a]);
      }
    }
    checkConservation();
    for (int a = 0; a < economy.sectors; a++) {
      Lanes.divide(meanIncome[a], meanIncome[a], sectorShare[a], lanes);
    }
    trade.evaluate(groups, taxRates, unitTime, lanes);
    Lanes.scale(revenue, economy.transaction, trade.collected, lanes);
    findTaxGap(taxRates);
    findGini();
    if (accounts != null) {
      accounts.evaluate(groups, taxRates);
    }
  }

  /** Also lifts to 0 a share that the integrator has left a hair below it. */
  private void addGroup(int row, double classIncome, double[] share, double[] earned) {
    double[] integrated = state.x[row];
    double[] group = groups[row];
    for (int i = 0; i < lanes; i++) {
      double excess = integrated[i] - NEGLIGIBLE;
      double value = 0.5 * (excess + Math.abs(excess));
      group[i] = value;
      share[i] += value;
      earned[i] += classIncome * value;
    }
  }

  private void checkConservation() {
    Arrays.fill(population, 0);
    Arrays.fill(income, 0);
    for (int a = 0; a < economy.sectors; a++) {
      Lanes.combine(population, 1, population, 1, sectorShare[a], lanes);
      Lanes.combine(income, 1, income, 1, meanIncome[a], lanes);
    }
    populationDrift = Math.max(populationDrift, largestDrift(population, 1));
    incomeDrift = Math.max(incomeDrift, largestDrift(income, plan.meanIncome));
  }

  private double largestDrift(double[] totals, double expected) {
    double largest = 0;
    for (int i = 0; i < lanes; i++) {
      double drift = Math.abs(totals[i] - expected);
      if (!(drift <= largest)) {
        // Unlike an assignment, this keeps a NaN once it is there.
        largest = Math.max(largest, drift);
      }
    }
    return largest / expected;
  }

  private void findTaxGap(double[] taxRates) {
    double[] due = taxGap;
    Arrays.fill(due, 0);
    for (int l = 0; l < economy.classes - 1; l++) {
      Lanes.addProduct(due, taxRates[l], trade.receiving[l], trade.classShare[l], lanes);
    }
    double[] collected = trade.collected;
    for (int i = 0; i < lanes; i++) {
      // Without a branch: 0 when nothing is due, and never below 0 through rounding.
      double unpaid = due[i] - collected[i];
      taxGap[i] = 0.5 * (unpaid + Math.abs(unpaid)) / (due[i] + Double.MIN_NORMAL);
    }
  }

  /** Each income gap counts once for every pair of people on opposite sides of it. */
  private void findGini() {
    Arrays.fill(gini, 0);
    Arrays.fill(population, 0);
    for (int j = 0; j < economy.classes - 1; j++) {
      addGap(trade.classShare[j], population, economy.incomes[j + 1] - economy.incomes[j]);
    }
    Lanes.divide(gini, gini, income, lanes);
  }

  private void addGap(double[] share, double[] poorer, double gap) {
    for (int i = 0; i < lanes; i++) {
      double below = poorer[i] + share[i];
      poorer[i] = below;
      gini[i] += gap * below * Math.abs(1 - below);
    }
  }
}
