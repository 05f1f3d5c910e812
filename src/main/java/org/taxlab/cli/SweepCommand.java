package org.taxlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.Sweep;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Gives the means at the horizon on a grid of parameter values.")
final class SweepCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "PARAMETER=FROM:TO:COUNT",
      description = "Evenly spaced values, such as audit.intensity=0.5:2:4. Repeat it for a grid.")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--series",
      paramLabel = "KEY",
      split = ",",
      description = "Report these series only, such as gini,revenue (default: all).")
  private List<String> series = new ArrayList<>();

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = simulating.scenario(file);
    Sweep sweep = new Sweep(scenario, vary.stream().map(Assignment::axis).toList(), series);
    Sweep.Result result = simulating.study(sweep);
    sweep.experiment().caveats().forEach(output::note);
    List<Sweep.Cell> invalid = result.cells().stream().filter(cell -> !cell.isValid()).toList();
    if (!invalid.isEmpty()) {
      output.note(
          "Marked as invalid: "
              + invalid.size()
              + " of "
              + sweep.size()
              + " points. At the first, "
              + invalid.get(0).reason());
    }
    output.write(StudyJson.of(result), StudyTables.of(result), scenario);
  }
}
