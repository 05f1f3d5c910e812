package org.taxlab.ui.calibration;

import org.taxlab.analysis.Calibration;
import org.taxlab.io.CalibrationText;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** A calibration to run in the background, with a number of paths of its own. */
record Request(Scenario scenario, Calibration calibration, int paths) {
  Proposal compute(Budget budget, Workers workers, ProgressListener<Proposal> progress) {
    Calibration.Fit fit =
        calibration.run(
            scenario.withRun(scenario.run().withPaths(paths)),
            budget,
            workers,
            (fraction, partial) -> progress.report(fraction, () -> proposal(partial.get())));
    return proposal(fit);
  }

  private Proposal proposal(Calibration.Fit fit) {
    Scenario calibrated = CalibrationText.noted(calibration, fit).withRun(scenario.run());
    return new Proposal(
        calibrated,
        CalibrationText.sentences(calibration, fit),
        calibration.holdDistribution()
            ? new Proposal.Drift(Equilibrium.of(scenario), Equilibrium.of(calibrated))
            : null);
  }
}
