package org.taxlab.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.PairedResult;
import org.taxlab.simulation.PairedRun;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Workers;

/**
 * What each reform of a comparison changes, and how sure that is. Scenarios are counted as in
 * {@link Comparison#scenarios()}: the baseline is 0 and the first reform is 1.
 */
public record ComparisonResult(Comparison comparison, PairedResult paired) {
  /** Runs every scenario with the baseline's run settings and with shared luck. */
  public static ComparisonResult run(
      Comparison comparison,
      Budget budget,
      Workers workers,
      ProgressListener<ComparisonResult> progress) {
    List<Scenario> scenarios = comparison.scenariosAsRun();
    budget.check(scenarios);
    ProgressListener<PairedResult> wrapping =
        (fraction, partial) ->
            progress.report(fraction, () -> new ComparisonResult(comparison, partial.get()));
    return new ComparisonResult(comparison, PairedRun.run(scenarios, workers, wrapping));
  }

  /** The numbers of the reforms, from 1. */
  public List<Integer> reforms() {
    return IntStream.rangeClosed(1, comparison.reforms().size()).boxed().toList();
  }

  /** One scenario's own statistics. */
  public Result of(int scenario) {
    return paired.results().get(scenario);
  }

  /** The baseline's series that at least one reform has too: groups, indicators, classes. */
  public List<Series> series() {
    Scenario baseline = comparison.baseline();
    return Stream.of(
            Series.all(baseline),
            Series.classShares(baseline.economy()),
            Series.classTaxPaid(baseline))
        .flatMap(List::stream)
        .filter(series -> !reformsWith(series).isEmpty())
        .toList();
  }

  /** The reforms whose economies are enough like the baseline's to have this series. */
  public List<Integer> reformsWith(Series series) {
    return reforms().stream()
        .filter(reform -> paired.differences().get(reform - 1).containsKey(series.key()))
        .toList();
  }

  /** Reform minus baseline, for one of {@link #reformsWith} the series. */
  public PairedResult.Difference difference(int reform, Series series) {
    PairedResult.Difference difference = paired.differences().get(reform - 1).get(series.key());
    if (difference == null) {
      throw new IllegalArgumentException("Reform " + reform + " has no " + series.key());
    }
    return difference;
  }

  /** The effect at each output time, each with a 95% interval of its own. */
  public List<Effect> effects(int reform, Series series) {
    double standardErrors = Interval.standardErrors(paired.paths());
    return IntStream.range(0, paired.times().length)
        .mapToObj(time -> effect(reform, series, time, standardErrors))
        .toList();
  }

  public Effect atHorizon(int reform, Series series) {
    return effect(
        reform, series, paired.times().length - 1, Interval.standardErrors(paired.paths()));
  }

  /**
   * The largest effect at any time, if any stands out from noise. Among a hundred times some would
   * do so by chance, so the test is made stricter by their number (Bonferroni's correction).
   */
  public Optional<Effect> peak(int reform, Series series) {
    int times = paired.times().length;
    double strict = Interval.standardErrors(paired.paths(), (1 - Interval.CONFIDENCE) / times);
    double[] mean = difference(reform, series).mean();
    return IntStream.range(0, times)
        .filter(time -> effect(reform, series, time, strict).isClear())
        .boxed()
        .max(Comparator.comparingDouble(time -> Math.abs(mean[time])))
        .map(time -> effect(reform, series, time, Interval.standardErrors(paired.paths())));
  }

  private Effect effect(int reform, Series series, int time, double standardErrors) {
    PairedResult.Difference difference = difference(reform, series);
    return new Effect(
        series,
        paired.times()[time],
        of(0).summary(series.key()).mean()[time],
        of(reform).summary(series.key()).mean()[time],
        difference.mean()[time],
        standardErrors * difference.standardError()[time]);
  }
}
