package org.taxlab.simulation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.taxlab.model.Audit;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.Regime;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** One path moved by the plain flow, an eighth-order integrator and the paper's jump maps. */
final class PlainPath {
  private final Scenario scenario;
  private final int n;
  private final int m;

  /** The groups, then the net revenue, and per head the treasury and what audits recovered. */
  private double[] state;

  private double time;

  PlainPath(Scenario scenario) {
    this.scenario = scenario;
    n = scenario.economy().classes();
    m = scenario.economy().sectors();
    state = new double[n * m + 3];
    Arrays.setAll(state, i -> i < n * m ? scenario.initial().get(i / m, i % m) : 0);
  }

  Matrix groups() {
    return Matrix.of(unflatten(state));
  }

  double netRevenue() {
    return state[n * m];
  }

  double treasuryPerHead() {
    return state[n * m + 1];
  }

  double recoveredPerHead() {
    return state[n * m + 2];
  }

  private double discount(double at) {
    return scenario.accounts() == null ? 0 : Math.pow(1 + scenario.accounts().discountRate(), -at);
  }

  private static double taxOf(Economy economy, int j, int a) {
    return economy.incomes().get(j) * economy.taxRates().get(j) * economy.sectorCompliance().get(a);
  }

  Regime regime() {
    return scenario.regimes().stream()
        .filter(r -> r.start() <= time)
        .reduce((a, b) -> b)
        .orElseThrow();
  }

  /** The factor that the curve in force puts on the rate of such events now. */
  double response(EventKind kind) {
    List<Response.Point> points =
        (kind == EventKind.AUDIT ? regime().audit().response() : regime().imitation().response())
            .points();
    double share = Math.max(0, Math.min(1, groups().columnSum(0)));
    for (int i = points.size() - 2; i >= 0; i--) {
      Response.Point from = points.get(i);
      Response.Point to = points.get(i + 1);
      if (from.share() <= share) {
        return (from.factor() * (to.share() - share) + to.factor() * (share - from.share()))
            / (to.share() - from.share());
      }
    }
    return 1;
  }

  void flowTo(double target) {
    while (time < target) {
      double stop =
          scenario.regimes().stream()
              .mapToDouble(Regime::start)
              .filter(start -> start > time && start < target)
              .min()
              .orElse(target);
      if (stop - time > 1e-11 * stop) {
        state =
            new DormandPrince853Integrator(0, 1e9, 1e-13, 1e-13)
                .integrate(equation(regime().economy()), new ODEState(time, state), stop)
                .getPrimaryState();
      }
      time = stop;
    }
  }

  void audit(double effectiveness) {
    Audit audit = regime().audit();
    Economy economy = regime().economy();
    Matrix before = groups();
    for (int j = 0; j < n; j++) {
      double share = effectiveness * audit.weight(j);
      for (int a = 1; a < m; a++) {
        state[j * m] += share * before.get(j, a);
        state[j * m + a] *= 1 - share;
        double back =
            audit.yearsBack()
                * (1 + audit.fine())
                * share
                * before.get(j, a)
                * (taxOf(economy, j, 0) - taxOf(economy, j, a));
        state[n * m + 1] += discount(time) * back;
        state[n * m + 2] += back;
      }
      state[n * m] -= audit.cost() * audit.weight(j) * before.rowSum(j);
      state[n * m + 1] -= discount(time) * audit.cost() * audit.weight(j) * before.rowSum(j);
    }
  }

  void imitate(double strength) {
    Matrix before = groups();
    for (int j = 0; j < n; j++) {
      for (int a = 0; a < m; a++) {
        double staying = a < m - 1 ? 1 - strength : 1;
        state[j * m + a] =
            staying * before.get(j, a) + (a > 0 ? strength * before.get(j, a - 1) : 0);
      }
    }
  }

  private OrdinaryDifferentialEquation equation(Economy economy) {
    Flow flow = new Flow(economy);
    return new OrdinaryDifferentialEquation() {
      @Override
      public int getDimension() {
        return n * m + 3;
      }

      @Override
      public double[] computeDerivatives(double t, double[] y) {
        double[][] x = unflatten(y);
        double[][] change = flow.derivative(x);
        double[] flat = new double[y.length];
        for (int i = 0; i < n * m; i++) {
          flat[i] = change[i / m][i % m];
          flat[n * m + 1] += discount(t) * taxOf(economy, i / m, i % m) * y[i];
        }
        flat[n * m] = flow.indicators(Matrix.of(x)).get(Series.REVENUE);
        return flat;
      }
    };
  }

  private double[][] unflatten(double[] flat) {
    double[][] x = new double[n][];
    Arrays.setAll(x, j -> Arrays.copyOfRange(flat, j * m, (j + 1) * m));
    return x;
  }
}
