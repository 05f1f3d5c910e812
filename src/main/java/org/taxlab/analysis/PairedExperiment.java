package org.taxlab.analysis;

import java.util.List;
import org.taxlab.model.Internal;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.PairedHorizonRun;
import org.taxlab.simulation.Workers;

/**
 * A reform's effect on one series at the horizon, as a function of some of the baseline's numbers.
 */
@Internal
public final class PairedExperiment {

  private final String series;
  private final Scenario reform;
  private final Follower without;
  private final Follower with;

  /** Equal arguments give equal outcomes, so another process can build its own copy. */
  public PairedExperiment(Experiment baseline, Scenario reform) {
    this.reform = reform;
    series = baseline.series().get(0);
    without = new Follower(baseline.base(), baseline.ranges(), baseline.base());
    with = new Follower(baseline.base(), baseline.ranges(), reform);
  }

  public Scenario reform() {
    return reform;
  }

  /** The baseline and the reform at these values. */
  public List<Scenario> scenariosAt(List<Double> values) {
    return List.of(without.at(values), with.at(values));
  }

  /** The readings are the baseline's, the reform's, and that of their difference. */
  public Experiment.Outcome evaluate(Experiment.Point point, Workers workers) {
    List<Scenario> pair = scenariosAt(point.values());
    RunSettings run = pair.get(0).run().withSeed(point.seed());
    return new Experiment.Outcome(
        PairedHorizonRun.estimate(
                pair.get(0).withRun(run), pair.get(1).withRun(run), series, workers)
            .stream()
            .map(estimate -> new Reading(estimate.mean(), estimate.standardError(), estimate.sd()))
            .toList(),
        List.of());
  }

  /** Whether the reform, or a timed change in it, has another value for this range's number. */
  public boolean departs(int input) {
    return with.departs(input);
  }

  boolean isCapped(List<Double> values) {
    return without.isCapped(values) || with.isCapped(values);
  }

  double work(List<Double> values) {
    List<Scenario> pair = scenariosAt(values);
    return PairedHorizonRun.work(pair.get(0), pair.get(1));
  }
}
