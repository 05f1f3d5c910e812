package org.taxlab.ui.workbench;

import org.springframework.stereotype.Service;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Runs a scenario as the workbench does, through the same cache and budget. */
@Internal
@Service
public final class Glances {

  private final WorkbenchJobs jobs;

  Glances(WorkbenchJobs jobs) {
    this.jobs = jobs;
  }

  /** Call this from a job. */
  public Glance of(Scenario scenario, Scenario reference, Workers workers) {
    return new Glance(
        jobs.study(scenario, reference, null).compute(workers, ProgressListener.none()));
  }
}
