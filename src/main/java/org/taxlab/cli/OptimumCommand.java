package org.taxlab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "optimum",
    description = "Finds the audit intensity with the highest net revenue at the horizon.")
final class OptimumCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--cost",
      paramLabel = "C",
      description = "Cost per head of one audit of everyone, instead of the file's.")
  private @Nullable Double cost;

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "The lowest intensity to try (default: 0).")
  private double from;

  @Option(
      names = "--to",
      paramLabel = "X",
      description = "The highest intensity to try (default: 10).")
  private double to = 10;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = simulating.scenario(file);
    double costInFile = scenario.audit() == null ? 0 : scenario.audit().cost();
    AuditOptimum search = new AuditOptimum(scenario, cost == null ? costInFile : cost, from, to);
    AuditOptimum.Result result =
        simulating.compute(
            (workers, progress) -> search.run(simulating.budget(), workers, progress));
    result.experiment().caveats().forEach(output::note);
    if (result.cost() == 0) {
      output.note("These audits are free, so nothing speaks against more of them: give --cost.");
    } else if (result.optimum() != null && result.optimum().interval().contains(to)) {
      output.note("The best intensity may lie beyond the range: raise --to.");
    }
    output.write(StudyJson.of(result), StudyTables.of(result), result.experiment().base());
  }
}
