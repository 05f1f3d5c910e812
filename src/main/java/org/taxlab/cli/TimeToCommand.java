package org.taxlab.cli;

import java.nio.file.Path;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "time-to",
    description = "Gives the distribution of the time at which compliance first reaches a level.")
final class TimeToCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--level",
      required = true,
      paramLabel = "SHARE",
      description =
          "The compliant share, such as 0.7. One below the starting share is reached by falling.")
  private double level;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = simulating.scenario(file);
    TimeToLevel question = new TimeToLevel(scenario, level);
    TimeToLevel.Result result =
        simulating.compute(
            (workers, progress) -> question.run(simulating.budget(), workers, progress));
    output.write(StudyJson.of(result), StudyTables.of(result), scenario);
  }
}
