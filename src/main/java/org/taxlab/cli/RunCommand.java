package org.taxlab.cli;

import java.nio.file.Path;
import org.taxlab.io.ResultTables;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Simulates many paths and gives their statistics and densities.")
final class RunCommand implements Runnable {
  private enum Table {
    SERIES,
    DENSITIES,
    PARAMETERS
  }

  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "The table that csv holds: series (default), densities or parameters.")
  private Table table = Table.SERIES;

  @Override
  public void run() {
    Scenario scenario = simulating.scenario(file);
    simulating.budget().check(scenario);
    Result result =
        simulating.compute((workers, progress) -> Simulation.run(scenario, workers, progress));
    TidyTable csv =
        switch (table) {
          case SERIES -> ResultTables.series(result);
          case DENSITIES -> ResultTables.densities(result);
          case PARAMETERS -> ScenarioTables.parameters(scenario);
        };
    output.write(result, csv, ResultTables.workbook(result));
  }
}
