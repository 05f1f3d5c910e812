package org.taxlab.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.io.Xlsx;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where a result goes and in which format. Every command mixes them in. */
final class Output {
  enum Format {
    JSON,
    CSV,
    XLSX
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (default), csv for a tidy table, or xlsx.")
  private @Nullable Format format;

  private @Nullable Path file;

  /** Checked as it is parsed, so that a long run is not lost to a mistyped folder. */
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead of standard output. Its extension sets the format.")
  void setFile(Path target) {
    checkTarget(command, "--output", target);
    file = Terminal.isStandardStream(target) ? null : target;
  }

  static void checkTarget(CommandSpec command, String option, Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (Files.isDirectory(target) || folder == null || !Files.isDirectory(folder)) {
      throw new ParameterException(
          command.commandLine(),
          option + " is " + target + ", but it must be a file in a folder that exists.");
    }
  }

  /** Writes a scenario; as a table, it is the list of its parameters. */
  void write(Scenario scenario) {
    TidyTable parameters = ScenarioTables.parameters(scenario);
    write(scenario, parameters, List.of(parameters));
  }

  /** Writes a result whose workbook is its one table and the scenario's parameters. */
  void write(Object json, TidyTable csv, Scenario scenario) {
    write(json, csv, List.of(csv, ScenarioTables.parameters(scenario)));
  }

  /** Writes whichever of a result's three forms was asked for. */
  void write(Object json, TidyTable csv, List<TidyTable> workbook) {
    switch (format()) {
      case JSON -> write(out -> Json.write(json, out));
      case CSV -> write(csv::writeCsv);
      case XLSX -> {
        if (file == null && Terminal.of(command).interactive()) {
          throw new InvalidInputException("--output", "missing", "must name a file for a workbook");
        }
        write(out -> Xlsx.write(workbook, out));
      }
    }
  }

  /** Tells the user something on standard error, where it does not mix with the result. */
  void note(String line) {
    Terminal.of(command).err().println(line);
  }

  Format format() {
    String name = file == null ? "" : file.toString().toUpperCase(Locale.ROOT);
    return format != null
        ? format
        : Arrays.stream(Format.values())
            .filter(known -> name.endsWith("." + known))
            .findFirst()
            .orElse(asksForTable() ? Format.CSV : Format.JSON);
  }

  private boolean asksForTable() {
    return command.commandLine().getParseResult().hasMatchedOption("--table");
  }

  private void write(Consumer<OutputStream> writer) {
    if (file == null) {
      writer.accept(Terminal.of(command).out());
      return;
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      writer.accept(out);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Writes a further file beside the result. */
  static void writeText(Path file, String text) {
    try {
      Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static UncheckedIOException unwritable(Path file, IOException cause) {
    return new UncheckedIOException(
        new IOException(file + " is " + Terminal.cause(cause) + ".", cause));
  }
}
