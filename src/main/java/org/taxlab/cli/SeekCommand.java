package org.taxlab.cli;

import java.nio.file.Path;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.Interval;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "seek",
    description = "Finds the value of a parameter at which a mean at the horizon meets a target.")
final class SeekCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "PARAMETER=FROM:TO",
      description = "Where to search, such as audit.intensity=0:20.")
  private String vary;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "SERIES=VALUE",
      description = "What to reach, such as compliantShare=0.7.")
  private String target;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = simulating.scenario(file);
    Assignment goal = new Assignment("--target", target, "SERIES=VALUE", "compliantShare=0.7");
    GoalSeek seek = new GoalSeek(scenario, Assignment.range(vary), goal.name(), goal.number(0));
    GoalSeek.Result result =
        simulating.compute((workers, progress) -> seek.run(simulating.budget(), workers, progress));
    result.experiment().caveats().forEach(output::note);
    if (result.solution() == null) {
      output.note(
          "The target is out of reach: in this range, " + goal.name() + span(result.reachable()));
    } else if (!result.solution().unique()) {
      output.note("The target is met again at a higher value; this is the lowest.");
    }
    output.write(StudyJson.of(result), StudyTables.of(result), scenario);
  }

  private static String span(Interval reachable) {
    return Double.isNaN(reachable.low())
        ? " is undefined."
        : " goes from "
            + NumberText.display(reachable.low())
            + " to "
            + NumberText.display(reachable.high())
            + ".";
  }
}
