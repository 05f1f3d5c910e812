package org.taxlab.analysis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Workers;

/**
 * Whether a reform's effect survives what is not known about the baseline. Each point is a case:
 * one choice of the uncertain numbers, and a paired run with a seed of its own.
 */
@Internal
public final class Robustness extends Study<RobustResult> {

  public static final int MIN_CASES = 16;
  public static final int MAX_CASES = 100_000;
  private static final int MAX_PARAMETERS = 100;

  private final PairedExperiment paired;
  private final Uncertainty uncertainty;
  private final Series series;
  private final boolean higherIsBetter;
  private final List<List<Double>> cases;
  private final long firstSeed;

  /** The reform must have the series too, and the baseline's run settings. */
  public Robustness(
      Scenario baseline,
      Scenario reform,
      Uncertainty uncertainty,
      Series series,
      boolean higherIsBetter,
      int count) {
    super(new Experiment(baseline, checkedCount(uncertainty.spans()), List.of(series.key())));
    experiment().checkRanges();
    this.uncertainty = uncertainty;
    this.series = series;
    this.higherIsBetter = higherIsBetter;
    paired = new PairedExperiment(experiment(), reform);
    SplitMix64 random = new SplitMix64(baseline.run().seed());
    firstSeed = random.nextLong();
    cases = uncertainty.cases(count, random);
  }

  public PairedExperiment paired() {
    return paired;
  }

  public Uncertainty uncertainty() {
    return uncertainty;
  }

  public Series series() {
    return series;
  }

  public boolean higherIsBetter() {
    return higherIsBetter;
  }

  @Override
  public int size() {
    return cases.size();
  }

  @Override
  public Experiment.Point point(int index) {
    return new Experiment.Point(cases.get(index), firstSeed + index);
  }

  @Override
  public RobustResult result(List<Experiment.Outcome> outcomes) {
    RunSettings run = experiment().base().run();
    double standardErrors = Interval.standardErrors(run.paths());
    List<RobustResult.Case> done = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      List<Reading> readings = outcomes.get(i).readings();
      Reading difference = readings.get(2);
      Effect effect =
          new Effect(
              series,
              run.horizon(),
              readings.get(0).mean(),
              readings.get(1).mean(),
              difference.mean(),
              standardErrors * difference.standardError());
      done.add(
          new RobustResult.Case(
              cases.get(i), effect, difference.standardError(), paired.isCapped(cases.get(i))));
    }
    return new RobustResult(this, done);
  }

  @Override
  Experiment.Outcome evaluate(Experiment.Point point, Workers workers) {
    return paired.evaluate(point, workers);
  }

  @Override
  double work(Experiment.Point point) {
    try {
      return paired.work(point.values());
    } catch (InvalidInputException invalid) {
      throw withinRanges(invalid);
    }
  }

  @Override
  String whatToLower() {
    return "the cases, the paths, the horizon or the intensities";
  }

  private static List<ParameterRange> checkedCount(List<ParameterRange> spans) {
    if (spans.size() > MAX_PARAMETERS) {
      throw new InvalidInputException(
          new Problem(
              "The number of parameters varied",
              spans.size(),
              "must be at most " + MAX_PARAMETERS));
    }
    return spans;
  }
}
