package org.taxlab.analysis.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.hipparchus.stat.StatUtils;
import org.taxlab.analysis.Interval;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.HorizonRun;
import org.taxlab.simulation.PairedResult;
import org.taxlab.simulation.PairedRun;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Workers;

/**
 * Sets a policy against steady audits, in pairs of paths that no search has seen. The paths come in
 * batches, whose means give the intervals, since an average over time has no spread in a result.
 */
final class FreshPaths {

  private static final int BATCHES = 20;

  private final double[][] values = new double[2][BATCHES];
  private final double[][] audits = new double[2][BATCHES];
  private final double[][] meanShares = new double[2][BestPolicy.COURSE_TIMES];
  private final int paths;

  /** The scenario as one batch runs it. Its seed follows from the scenario's, but is another. */
  private static Scenario batch(Scenario scenario, int number) {
    RunSettings run = scenario.run();
    long seed = RandomSource.SPLIT_MIX_64.create(run.seed() * BATCHES + number).nextLong();
    return scenario.withRun(
        run.withDensityTimes(List.of())
            .withSamples(BestPolicy.COURSE_TIMES)
            .withPaths((run.paths() + BATCHES - 1) / BATCHES)
            .withSeed(seed));
  }

  static double work(Scenario scenario, double candidateRate) {
    return 4 * BATCHES * HorizonRun.work(batch(scenario, 0), candidateRate);
  }

  FreshPaths(Scenario steady, Scenario policy, Objective objective, Workers workers) {
    paths = BATCHES * batch(steady, 0).run().paths();
    for (int b = 0; b < BATCHES; b++) {
      PairedResult pair =
          PairedRun.run(
              List.of(batch(steady, b), batch(policy, b)), workers, ProgressListener.none());
      for (int side = 0; side < 2; side++) {
        Result result = pair.results().get(side);
        double[] mean = result.summary(objective.series()).mean();
        int last = mean.length - 1;
        values[side][b] =
            objective.isMoney()
                ? mean[last]
                : (Arrays.stream(mean).sum() - (mean[0] + mean[last]) / 2) / last;
        audits[side][b] = result.summary(Series.AUDITS).mean()[last];
        for (int t = 0; t <= last; t++) {
          meanShares[side][t] += result.summary(Series.COMPLIANT_SHARE).mean()[t] / BATCHES;
        }
      }
    }
  }

  /** Of the steady audits for 0, and of the policy for 1. */
  double[] meanShare(int side) {
    return meanShares[side];
  }

  int paths() {
    return paths;
  }

  BestPolicy.Measure steady() {
    return measure(values[0]);
  }

  BestPolicy.Measure policy() {
    return measure(values[1]);
  }

  BestPolicy.Measure gain() {
    return measure(
        IntStream.range(0, BATCHES).mapToDouble(b -> values[1][b] - values[0][b]).toArray());
  }

  double steadyAudits() {
    return StatUtils.mean(audits[0]);
  }

  double policyAudits() {
    return StatUtils.mean(audits[1]);
  }

  private static BestPolicy.Measure measure(double[] batches) {
    double mean = StatUtils.mean(batches);
    double margin =
        Interval.standardErrors(BATCHES) * Math.sqrt(StatUtils.variance(batches) / BATCHES);
    return new BestPolicy.Measure(mean, new Interval(mean - margin, mean + margin));
  }
}
