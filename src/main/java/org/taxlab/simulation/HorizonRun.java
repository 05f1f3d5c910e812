package org.taxlab.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.kernel.LaneSeries;
import org.taxlab.simulation.kernel.PathBlock;
import org.taxlab.simulation.kernel.PathObserver;
import org.taxlab.simulation.kernel.RunPlan;
import org.taxlab.simulation.kernel.Workload;
import org.taxlab.simulation.statistics.Moments;

/** Means at the horizon alone, for studies that simulate many scenarios. */
public final class HorizonRun {
  private HorizonRun() {}

  /** The smallest candidate rate at which all these scenarios can share their events. */
  public static double candidateRate(List<Scenario> scenarios) {
    return RunPlan.sharedCandidateRate(scenarios);
  }

  /** The estimated work of {@link #estimate}, for {@link Budget#checkWork}. */
  public static double work(Scenario scenario, double candidateRate) {
    return Workload.ofPaths(scenario, Workload.distinctPaths(scenario), 1, candidateRate);
  }

  /**
   * Every series at the horizon, and also {@link Series#classShares}, {@link Series#classTaxPaid}
   * and {@link Series#AUDIT_COST}.
   *
   * @param candidateRate 0 for the very paths of {@link Simulation#run}. Otherwise events are
   *     thinned from a stream of this rate, at least {@link #candidateRate}; scenarios with one
   *     seed and one rate then share most of their luck, and their means lie on a smooth curve.
   */
  public static Map<String, Estimate> estimate(
      Scenario scenario, double candidateRate, Workers workers) {
    RunPlan plan = RunPlan.forHorizon(scenario, candidateRate, workers::checkCancelled);
    List<Series> series = LaneSeries.catalogue(plan);
    Moments moments = new Moments(series.size());
    BlockSchedule.of(plan)
        .run(
            workers,
            (first, count) -> {
              Moments added = new Moments(series.size());
              PathObserver observer =
                  (time, values) -> {
                    for (int s = 0; s < series.size(); s++) {
                      added.add(s, values.values(s), count);
                    }
                  };
              PathBlock.simulate(plan, first, count, observer, workers::checkCancelled);
              return added;
            },
            (added, done) -> moments.addAll(added));
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    boolean random = scenario.hasEvents();
    for (int s = 0; s < series.size(); s++) {
      Estimate estimate = Estimate.of(moments, s);
      estimates.put(
          series.get(s).key(), random ? estimate : estimate.exact(scenario.run().paths()));
    }
    return Collections.unmodifiableMap(estimates);
  }
}
