package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * The observations that a scenario is to be fitted to.
 *
 * @param holdDistribution make the starting class shares the equilibrium
 * @param compliantShare the mean to reach at the horizon, or null to leave the audits alone
 * @param startAtShare start with that share compliant too, so that it holds throughout the run
 */
public record Calibration(
    boolean holdDistribution, @Nullable Double compliantShare, boolean startAtShare) {

  /** More than the largest run can pin down, and few enough to read in a form. */
  private static final MathContext INTENSITY_DIGITS = new MathContext(5);

  /** The calibrated scenario; {@code intensity} is null unless it was fitted. */
  public record Fit(Scenario scenario, GoalSeek.@Nullable Solution intensity) {}

  public Calibration {
    if (compliantShare != null && !(compliantShare >= 0 && compliantShare <= 1)) {
      throw new InvalidInputException(
          new Problem(
              ComplianceFit.FIELD, compliantShare, "must be between 0 and 1, such as 0.7 or 70%"));
    }
  }

  /** Fits the intensity last, since it depends on the rest. Partial results lack it. */
  public Fit run(
      Scenario scenario, Budget budget, Workers workers, ProgressListener<Fit> progress) {
    if (compliantShare == null) {
      return new Fit(held(scenario), null);
    }
    if (scenario.economy().sectors() == 1) {
      throw new InvalidInputException(
          Quantity.SECTOR_COMPLIANCE.path(),
          "a list of 1",
          "must have a sector of evaders too for a compliant share to be fitted");
    }
    Scenario start = held(startAtShare ? startingAt(scenario, compliantShare) : scenario);
    GoalSeek.Solution intensity =
        ComplianceFit.solve(
            start,
            compliantShare,
            budget,
            workers,
            (fraction, partial) -> progress.report(fraction, () -> new Fit(start, null)));
    double rounded = new BigDecimal(intensity.value(), INTENSITY_DIGITS).doubleValue();
    return new Fit(
        start.withAudit(requireNonNull(start.audit()).withIntensity(rounded)), intensity);
  }

  private Scenario held(Scenario scenario) {
    return holdDistribution ? DistributionFit.hold(scenario) : scenario;
  }

  /** Keeps the class shares, and the sizes of the evading sectors relative to each other. */
  @Internal
  public static Scenario startingAt(Scenario scenario, double share) {
    Matrix old = scenario.initial();
    double[] sectors = new double[old.columns()];
    double evading = 0;
    for (int a = 1; a < sectors.length; a++) {
      evading += old.columnSum(a);
    }
    sectors[0] = share;
    for (int a = 1; a < sectors.length; a++) {
      sectors[a] =
          (1 - share) * (evading > 0 ? old.columnSum(a) / evading : 1.0 / (sectors.length - 1));
    }
    double[][] state = new double[old.rows()][sectors.length];
    for (int j = 0; j < state.length; j++) {
      for (int a = 0; a < sectors.length; a++) {
        state[j][a] = old.rowSum(j) * sectors[a];
      }
    }
    return scenario.withInitial(Matrix.of(state));
  }
}
