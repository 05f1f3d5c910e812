package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * Finds the audit intensity with the highest mean net revenue at the horizon. Intensity and cost
 * are those of the audits in force at the start: a timed reform's audits keep their own.
 */
public final class AuditOptimum {
  private static final int SCAN = 17;

  /** The most intensities that a search simulates, for all of which it needs the budget. */
  public static final int MOST_VALUES =
      SCAN + ResponseCurve.PEAK_COST + ResponseCurve.INTERVAL_COST;

  private final Experiment experiment;

  /** What one intensity brings by the horizon, and what its audits cost in all, per head. */
  public record Trial(
      double intensity, Reading netRevenue, Reading compliantShare, Reading auditCost) {}

  /**
   * The best of the intensities tried.
   *
   * @param interval the intensities around the best whose net revenue cannot be told from its, at
   *     95% confidence
   */
  public record Optimum(Trial best, Interval interval) {}

  /**
   * A search, finished or on its way.
   *
   * @param cost per head, of one audit of everyone
   * @param curve by ascending intensity
   * @param optimum null while the search goes on
   */
  public record Result(
      Experiment experiment, double cost, List<Trial> curve, @Nullable Optimum optimum) {}

  /** Searches the intensities {@code from} to {@code to}, with audits that cost {@code cost}. */
  public AuditOptimum(Scenario scenario, double cost, double from, double to) {
    if (scenario.audit() == null) {
      throw new InvalidInputException(
          "audit", "absent", "must be given, with its effectiveness, to find the best intensity");
    }
    experiment =
        new Experiment(
            scenario.withAudit(scenario.audit().withCost(cost)),
            List.of(new ParameterRange(Quantity.AUDIT_INTENSITY.path(), from, to)),
            List.of(Series.NET_REVENUE, Series.COMPLIANT_SHARE, Series.AUDIT_COST));
  }

  /** Checks the longest possible search against the budget, then searches. */
  public Result run(Budget budget, Workers workers, ProgressListener<Result> progress) {
    ResponseCurve curve =
        new ResponseCurve(
            experiment,
            budget,
            workers,
            soFar ->
                progress.report(
                    (double) soFar.known().size() / MOST_VALUES, () -> result(soFar, null)));
    curve.check(MOST_VALUES);
    curve.scan(scannedIntensities());
    double peak = curve.peak(Reading::mean);
    Interval interval = curve.plausibleAround(peak, curve.at(peak).mean());
    return result(curve, new Optimum(trial(curve, peak), interval));
  }

  /** Closer together at the low end, since compliance grows about as the root of the intensity. */
  private List<Double> scannedIntensities() {
    ParameterRange range = experiment.ranges().get(0);
    List<Double> fine = range.grid((SCAN - 1) * (SCAN - 1) + 1);
    return IntStream.range(0, SCAN).mapToObj(step -> fine.get(step * step)).toList();
  }

  private Result result(ResponseCurve curve, @Nullable Optimum optimum) {
    List<Trial> trials =
        curve.known().keySet().stream().map(intensity -> trial(curve, intensity)).toList();
    double cost = requireNonNull(experiment.base().audit()).cost();
    return new Result(experiment, cost, trials, optimum);
  }

  private static Trial trial(ResponseCurve curve, double intensity) {
    List<Reading> readings = requireNonNull(curve.known().get(intensity));
    return new Trial(intensity, readings.get(0), readings.get(1), readings.get(2));
  }
}
