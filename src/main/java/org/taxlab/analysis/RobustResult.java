package org.taxlab.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.taxlab.model.Internal;

/** A reform's effect in each case tried so far. Summaries leave out those where it is undefined. */
@Internal
public record RobustResult(Robustness study, List<Case> cases) {

  /**
   * One choice of the uncertain numbers.
   *
   * @param standardError of the effect's difference
   * @param capped whether a number that follows the baseline's stopped at the end of its range
   */
  public record Case(List<Double> values, Effect effect, double standardError, boolean capped) {

    /** The mean effect, with rounding error taken for none. */
    public double difference() {
      return effect.verdict() == Effect.Verdict.UNCHANGED ? 0 : effect.difference();
    }
  }

  public List<Case> defined() {
    return cases.stream().filter(each -> !Double.isNaN(each.difference())).toList();
  }

  /** Whether the estimate is on the better side, clearly or not. */
  public boolean wins(Case each) {
    return study.higherIsBetter() ? each.difference() > 0 : each.difference() < 0;
  }

  /** The share of the cases that pass the test. */
  public double share(Predicate<Case> test) {
    return mean(each -> test.test(each) ? 1 : 0);
  }

  public double mean(ToDoubleFunction<Case> value) {
    return defined().stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  /** The effect that this share of the cases stay below. */
  public double quantile(double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_5)
        .evaluate(defined().stream().mapToDouble(Case::difference).toArray(), 100 * share);
  }

  /** The part of the effect's variance between cases that is only sampling error. */
  public double noiseShare() {
    double mean = mean(Case::difference);
    double variance = mean(each -> Math.pow(each.difference() - mean, 2));
    double noise = mean(each -> each.standardError * each.standardError);
    return noise == 0 ? 0 : Math.min(1, noise / variance);
  }

  /** Every uncertain number, from the one that explains most of the effect's size. */
  public List<Driver> drivers() {
    return IntStream.range(0, study.experiment().ranges().size())
        .mapToObj(input -> Driver.of(this, input))
        .sorted(Comparator.comparingDouble(driver -> -driver.explains()))
        .toList();
  }
}
