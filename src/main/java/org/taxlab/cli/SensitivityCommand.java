package org.taxlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sensitivity",
    description = {
      "Gives first-order and total Sobol indices of a series' mean at the horizon.",
      "Without --paths, a point takes the file's paths up to " + Sensitivity.USUAL_PATHS + "."
    })
final class SensitivityCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "PARAMETER=FROM:TO",
      description = "A parameter and its range, such as audit.intensity=0.5:2. Repeat it for each.")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--series",
      paramLabel = "KEY",
      description = "The series (default: ${DEFAULT-VALUE}).")
  private String series = Series.COMPLIANT_SHARE;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "Samples, each of 2 points and 1 more per parameter; best a power of 2 (default: ${DEFAULT-VALUE}).")
  private int samples = Sensitivity.DEFAULT_SAMPLES;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = simulating.scenario(file);
    if (command.findOption("--paths").getValue() == null) {
      int paths = Math.min(scenario.run().paths(), Sensitivity.USUAL_PATHS);
      scenario = scenario.withRun(scenario.run().withPaths(paths));
    }
    Sensitivity study =
        new Sensitivity(scenario, vary.stream().map(Assignment::range).toList(), series, samples);
    Sensitivity.Result result = simulating.study(study);
    study.experiment().caveats().forEach(output::note);
    if (!result.hasIndices()) {
      output.note(series + " is constant or undefined over these ranges, so it has no indices.");
    } else if (result.isNoisy()) {
      output.note("Sampling noise is a large part of the variation: raise --paths.");
    }
    output.write(StudyJson.of(result), StudyTables.of(result), scenario);
  }
}
