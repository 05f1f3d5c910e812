package org.taxlab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Calibration;
import org.taxlab.io.CalibrationText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = "Fits a scenario to an observed income distribution or compliant share.")
final class CalibrateCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--hold-distribution",
      description =
          "Make the starting class shares the equilibrium. Implied if nothing else is asked.")
  private boolean holdDistribution;

  @Option(
      names = "--compliant-share",
      paramLabel = "C",
      description = "Fit the audit intensity so that the mean compliant share at the horizon is C.")
  private @Nullable Double compliantShare;

  @Option(
      names = "--start-at-share",
      description = "With --compliant-share: start with that share compliant too.")
  private boolean startAtShare;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Override
  public void run() {
    if (startAtShare && compliantShare == null) {
      throw new InvalidInputException(
          "--compliant-share", "missing", "must be given with --start-at-share");
    }
    Calibration calibration =
        new Calibration(holdDistribution || compliantShare == null, compliantShare, startAtShare);
    Scenario scenario = simulating.scenario(file);
    Calibration.Fit fit =
        simulating.compute(
            (workers, progress) ->
                calibration.run(scenario, simulating.budget(), workers, progress));
    CalibrationText.sentences(calibration, fit).forEach(output::note);
    output.write(CalibrationText.noted(calibration, fit));
  }
}
