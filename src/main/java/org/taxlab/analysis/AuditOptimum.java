package org.taxlab.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/**
 * Finds the audit intensity with the highest mean net revenue, or treasury, at the horizon.
 * Intensity and cost are those of the audits in force at the start: a timed reform's audits keep
 * their own. It scans the range, closes in on the best, and looks closer wherever the curve's bend
 * leaves room for better.
 */
public final class AuditOptimum {
  private static final int SCAN = 17;

  /** A search starts if the budget covers so many intensities at the top of its range. */
  private static final int USUAL_VALUES =
      SCAN + ResponseCurve.PEAK_COST + ResponseCurve.INTERVAL_COST;

  /** The most intensities that a search simulates. */
  public static final int MOST_VALUES = 64;

  private final Experiment experiment;

  /**
   * What one intensity brings by the horizon, and what its audits cost in all, per head.
   *
   * @param treasury of all taxpayers; null unless that is what the search makes largest
   */
  public record Trial(
      double intensity,
      Reading netRevenue,
      Reading compliantShare,
      Reading auditCost,
      @Nullable Reading treasury) {
    public Trial(double intensity, Reading netRevenue, Reading compliantShare, Reading auditCost) {
      this(intensity, netRevenue, compliantShare, auditCost, null);
    }

    /** What the search makes largest. */
    public Reading objective() {
      return treasury != null ? treasury : netRevenue;
    }
  }

  /** How well the best intensity is pinned down, judged by its interval. */
  public enum Shape {
    /** Net revenue falls on both sides of it. */
    PEAK,
    /** It falls on both sides, but so slowly that the interval spans a factor of two or more. */
    FLAT_TOP,
    /** The interval reaches the start of the range: less may be better still, if there is less. */
    AT_START,
    /** The interval reaches the end of the range: more may be better still. */
    AT_END,
    /** No intensity in the range can be told from the best. */
    FLAT
  }

  /**
   * Another local peak, which may be an end of the range, with a clear dip between it and the best.
   *
   * @param tied whether its net revenue cannot be told from the best's, at 95% confidence
   */
  public record Rival(Trial trial, boolean tied) {}

  /**
   * The best of the intensities tried.
   *
   * @param interval the intensities around the best whose net revenue cannot be told from its, at
   *     95% confidence
   * @param rivals by ascending intensity
   */
  public record Optimum(
      Trial best, Interval interval, Shape shape, List<Rival> rivals, Coverage coverage) {

    /** A lone peak, of unknown coverage. */
    public Optimum(Trial best, Interval interval) {
      this(best, interval, Shape.PEAK, List.of(), Coverage.UNKNOWN);
    }
  }

  /**
   * A search, finished or on its way.
   *
   * @param cost per head, of one audit of everyone
   * @param curve by ascending intensity
   * @param optimum null while the search goes on
   */
  public record Result(
      Experiment experiment, double cost, List<Trial> curve, @Nullable Optimum optimum) {
    public boolean isForTreasury() {
      return experiment.series().get(0).equals(Series.TREASURY);
    }
  }

  /** Searches the intensities {@code from} to {@code to}, with audits that cost {@code cost}. */
  public AuditOptimum(Scenario scenario, double cost, double from, double to) {
    this(
        scenario,
        cost,
        from,
        to,
        List.of(Series.NET_REVENUE, Series.COMPLIANT_SHARE, Series.AUDIT_COST));
  }

  /** The same search for the highest treasury, which needs accounts. */
  public static AuditOptimum forTreasury(Scenario scenario, double cost, double from, double to) {
    String treasury = Series.named(scenario, "The objective", Series.TREASURY).key();
    return new AuditOptimum(
        scenario,
        cost,
        from,
        to,
        List.of(treasury, Series.COMPLIANT_SHARE, Series.AUDIT_COST, Series.NET_REVENUE));
  }

  private AuditOptimum(
      Scenario scenario, double cost, double from, double to, List<String> series) {
    if (scenario.audit() == null) {
      throw new InvalidInputException(
          "audit", "absent", "must be given, with its effectiveness, to find the best intensity");
    }
    experiment =
        new Experiment(
            scenario.withAudit(scenario.audit().withCost(cost)),
            List.of(new ParameterRange(Quantity.AUDIT_INTENSITY.path(), from, to)),
            series);
  }

  /** Refuses what {@link #run} would refuse before it starts. */
  @Internal
  public void check(Budget budget) {
    new SearchedExperiment(experiment, budget, Workers.serial()).curve(USUAL_VALUES, soFar -> {});
  }

  /** Checks a search of usual length against the budget; a longer one stops once that is spent. */
  public Result run(Budget budget, Workers workers, ProgressListener<Result> progress) {
    return search(
        new SearchedExperiment(experiment, budget, workers)
            .curve(
                USUAL_VALUES,
                soFar ->
                    progress.report(
                        Math.tanh(1.5 * soFar.known().size() / USUAL_VALUES),
                        () -> result(soFar, null))));
  }

  Result search(ResponseCurve curve) {
    curve.scan(scannedIntensities());
    PeakSearch search = new PeakSearch(curve, MOST_VALUES);
    double best = search.best();
    List<Rival> rivals =
        search.rivals().stream()
            .map(rival -> new Rival(trial(curve, rival), search.isTied(rival)))
            .toList();
    Interval interval = search.interval();
    return result(
        curve,
        new Optimum(trial(curve, best), interval, shape(interval), rivals, search.coverage()));
  }

  private Shape shape(Interval interval) {
    ParameterRange range = experiment.ranges().get(0);
    if (interval.contains(range.from())) {
      return interval.contains(range.to()) ? Shape.FLAT : Shape.AT_START;
    }
    if (interval.contains(range.to())) {
      return Shape.AT_END;
    }
    return interval.high() >= 2 * interval.low() ? Shape.FLAT_TOP : Shape.PEAK;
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
    return readings.size() == 3
        ? new Trial(intensity, readings.get(0), readings.get(1), readings.get(2))
        : new Trial(intensity, readings.get(3), readings.get(1), readings.get(2), readings.get(0));
  }
}
