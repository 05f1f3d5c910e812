package org.taxlab.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.Json;
import org.taxlab.io.report.Caveats;
import org.taxlab.io.report.ComparisonData;
import org.taxlab.io.report.HtmlReport;
import org.taxlab.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Gives each reform's difference from a baseline, from paired runs.")
final class CompareCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "BASELINE",
      description = "A scenario file, whose run settings all share; or, alone, a comparison file.")
  private Path baseline;

  @Parameters(index = "1..*", paramLabel = "REFORM", description = "Up to five scenario files.")
  private @Nullable List<Path> reforms;

  @Mixin private Simulating simulating;
  @Mixin private Output output;

  private @Nullable Path report;

  @Option(names = "--report", paramLabel = "FILE", description = "Also write the HTML report.")
  void setReport(Path target) {
    Output.checkTarget(command, "--report", target);
    report = target;
  }

  @Override
  public void run() {
    Comparison given = read();
    Comparison comparison =
        given
            .withBaseline(simulating.applyTo(given.baseline()))
            .withReforms(given.reforms().stream().map(simulating::applyTo).toList());
    Caveats.of(comparison).forEach(output::note);
    ComparisonResult result =
        simulating.compute(
            (workers, progress) ->
                ComparisonResult.run(comparison, simulating.budget(), workers, progress));
    if (report != null) {
      Output.writeText(report, HtmlReport.of(result));
    }
    output.write(
        ComparisonData.json(result), ComparisonData.table(result), ComparisonData.workbook(result));
  }

  private Comparison read() {
    Terminal terminal = Terminal.of(command);
    if (reforms == null) {
      return terminal.read(baseline, ComparisonJson.MAX_BYTES, CompareCommand::comparisonFile);
    }
    return Comparison.of(
        terminal.scenario(baseline), reforms.stream().map(terminal::scenario).toList());
  }

  private static Comparison comparisonFile(byte[] file) {
    JsonNode tree = Json.read(file, ComparisonJson.MAX_BYTES);
    if (tree.has("economy")) {
      throw new InvalidInputException(
          "The file", "one scenario", "must be followed by at least one reform to compare it with");
    }
    return ComparisonJson.fromTree(tree);
  }
}
