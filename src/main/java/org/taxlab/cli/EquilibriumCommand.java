package org.taxlab.cli;

import java.nio.file.Path;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "equilibrium",
    description =
        "Finds the state x* at which the flow comes to rest, with no events and no reforms.")
final class EquilibriumCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = Terminal.SCENARIO_FILE)
  private Path file;

  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = Terminal.of(command).scenario(file);
    Equilibrium equilibrium = Equilibrium.of(scenario);
    TidyTable.Builder table = TidyTable.builder("Equilibrium", "series", "value", "label");
    for (Series series : Series.all(scenario.economy())) {
      if (series.kind() == Series.Kind.GROUP
          || equilibrium.indicators().containsKey(series.key())) {
        table.row(series.key(), equilibrium.value(series.key()), series.label());
      }
    }
    output.write(equilibrium, table.build(), scenario);
  }
}
