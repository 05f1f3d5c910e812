package org.taxlab.cli;

import java.nio.file.Path;
import org.taxlab.io.PathTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "path", description = "Replays one path of a run, with its audits and imitations.")
final class PathCommand implements Runnable {
  private enum Table {
    SERIES,
    EVENTS
  }

  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Option(
      names = "--index",
      paramLabel = "K",
      description = "Which path, counted from 0 (default: 0).")
  private int index;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "The table that csv holds: series (default) or events.")
  private Table table = Table.SERIES;

  @Override
  public void run() {
    if (index < 0) {
      throw new InvalidInputException(new Problem("--index", index, "must be 0 or more"));
    }
    Scenario scenario = simulating.scenario(file);
    simulating.budget().checkPath(scenario);
    SamplePath path =
        simulating.compute((workers, progress) -> Simulation.path(scenario, index, workers));
    TidyTable csv = table == Table.EVENTS ? PathTables.events(path) : PathTables.series(path);
    output.write(path, csv, PathTables.workbook(path));
  }
}
