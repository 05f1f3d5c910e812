package org.taxlab.simulation.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Runs;

/**
 * The engine's job done the usual way, for the benchmark: one path at a time, with Hipparchus's
 * Dormand–Prince 5(4) restarted at each jump and interpolated at the output times. Events and
 * statistics are the engine's own, so both give the same result. Reforms and audit costs are not
 * supported.
 */
public final class HipparchusPeer implements OrdinaryDifferentialEquation {
  /** Per step. {@code HipparchusPeerTest} shows that this keeps the flow within 1e-7. */
  private static final double TOLERANCE = 1e-7;

  private final RunPlan plan;
  private final LaneEconomy economy;

  private final double[] taxRates;
  private final double[][] p;
  private final double[] share;
  private final double[] taxed;
  private final double[] receiving;
  private final double[] paying;

  public HipparchusPeer(Scenario scenario) {
    plan = RunPlan.forResult(scenario, 0, () -> {});
    economy = plan.economy;

    taxRates = LaneEconomy.toArray(scenario.economy().taxRates());
    p = scenario.economy().payments().toArray();
    share = new double[economy.classes];
    taxed = new double[economy.classes];
    receiving = new double[economy.classes];
    paying = new double[economy.classes];
  }

  public Result run() {
    double[][][] outputs = new double[plan.times.length][][];
    Arrays.setAll(outputs, t -> new double[economy.stateRows() + 2][plan.blockWidth]);
    return Runs.ofBlocks(
        plan, (first, count, observer) -> simulate(first, count, outputs, observer));
  }

  /** {@code outputs} has, for each time, the rows of a state and then the two counts of events. */
  private Drift simulate(int first, int count, double[][][] outputs, PathObserver observer) {
    for (int lane = 0; lane < count; lane++) {
      new Path(first + lane, lane, outputs).simulate();
    }
    BlockWorkspace space = plan.borrowWorkspace(count);
    List<double[]> rows = new ArrayList<>(Arrays.asList(space.state.x));
    rows.addAll(List.of(space.state.audits, space.state.imitations));
    for (int t = 0; t < outputs.length; t++) {
      for (int row = 0; row < rows.size(); row++) {
        System.arraycopy(outputs[t][row], 0, rows.get(row), 0, count);
      }
      space.series.evaluate(taxRates);
      observer.atTime(t, space.series);
    }
    plan.returnWorkspace(space);
    return space.series.takeDrift();
  }

  @Override
  public int getDimension() {
    return economy.stateRows();
  }

  /** The plain flow again, without its allocations, which would slow the peer unfairly. */
  @Override
  public double[] computeDerivatives(double time, double[] x) {
    int top = economy.classes - 1;
    int m = economy.sectors;
    for (int j = 0; j <= top; j++) {
      double all = 0;
      double paid = 0;
      for (int a = 0; a < m; a++) {
        all += x[j * m + a];
        paid += economy.compliance[a] * x[j * m + a];
      }
      share[j] = all;
      taxed[j] = taxRates[j] * paid;
      paying[j] = 0;
    }
    double collected = 0;
    for (int l = 0; l < top; l++) {
      double net = share[l] - taxed[l] * share[top];
      double received = 0;
      for (int h = 1; h <= top; h++) {
        received += p[h][l] * share[h];
        paying[h] += p[h][l] * net;
      }
      receiving[l] = received;
      collected += received * taxed[l];
    }
    double[] change = new double[x.length];
    for (int j = 0; j < top; j++) {
      double mobility = economy.transaction / (economy.incomes[j + 1] - economy.incomes[j]);
      for (int a = 0; a < m; a++) {
        int i = j * m + a;
        double rise = (1 - taxRates[j] * economy.compliance[a]) * receiving[j] + collected;
        double flux = mobility * (rise * x[i] - paying[j + 1] * x[i + m]);
        change[i] -= flux;
        change[i + m] += flux;
      }
    }
    change[economy.revenueRow()] = economy.transaction * collected;
    return change;
  }

  private final class Path {
    private final PathEvents events;
    private final int lane;
    private final double[][][] outputs;
    private int nextOutput;

    Path(int index, int lane, double[][][] outputs) {
      events = new PathEvents(plan);
      events.start(index);
      this.lane = lane;
      this.outputs = outputs;
    }

    void simulate() {
      double horizon = plan.scenario.run().horizon();
      var integrator = new DormandPrince54Integrator(0, horizon, TOLERANCE, 0);
      integrator.addStepHandler(
          step -> {
            double reached = step.getCurrentState().getTime();
            while (nextOutput < outputs.length && plan.times[nextOutput] <= reached) {
              keep(step.getInterpolatedState(plan.times[nextOutput]).getPrimaryState());
            }
          });
      double[] x = new double[getDimension()];
      Arrays.setAll(
          x,
          i ->
              i < economy.groups
                  ? plan.scenario.initial().get(i / economy.sectors, i % economy.sectors)
                  : 0);
      events.enter(plan.eventRules.get(0), 0, horizon);
      for (double time = 0; time < horizon; ) {
        double stop = Math.min(horizon, events.dueTime());
        if (stop - time > 1e-10) {
          // Trying the whole way first spares the integrator's cautious guess at a first step.
          integrator.setInitialStepSize(stop - time);
          x =
              integrator
                  .integrate(HipparchusPeer.this, new ODEState(time, x), stop)
                  .getPrimaryState();
        }
        time = stop;
        if (time < horizon) {
          jump(x, events.auditsDue() == 1, events.fire(new double[0][], lane));
          events.scheduleNext();
        }
      }
      while (nextOutput < outputs.length) {
        keep(x);
      }
    }

    private void jump(double[] x, boolean audit, double size) {
      for (int first = 0; first < economy.groups; first += economy.sectors) {
        for (int i = first + economy.sectors - 1; i > first; i--) {
          int from = audit ? i : i - 1;
          double moved = size * x[from];
          x[from] -= moved;
          x[audit ? first : i] += moved;
        }
      }
    }

    private void keep(double[] x) {
      double[][] rows = outputs[nextOutput++];
      for (int row = 0; row < x.length; row++) {
        rows[row][lane] = x[row];
      }
      rows[x.length][lane] = events.audits();
      rows[x.length + 1][lane] = events.imitations();
    }
  }
}
