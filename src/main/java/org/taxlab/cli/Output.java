package org.taxlab.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.io.Xlsx;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.questions.output.Format;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result goes. Every command mixes it in. */
final class Output {

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private final List<Path> claimed = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead of standard output. Its extension sets the format.")
  private @Nullable Path given;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "json (default), csv for a tidy table, xlsx for a workbook, or html for a question's report.")
  private @Nullable Format chosen;

  /** For a command that is put together in code, whose mixins picocli does not fill in. */
  static Output of(CommandSpec command) {
    Output output = new Output();
    output.command = command;
    return output;
  }

  /**
   * Refuses a file that cannot be written, or that the command also reads or writes. Call it before
   * the work, so that a long run is not lost to a mistyped folder.
   */
  void claim(String option, Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (Files.isDirectory(target) || folder == null || !Files.isDirectory(folder)) {
      throw new InvalidInputException(
          option, target.toString(), "must be a file in a folder that exists");
    }
    if (inputs().anyMatch(input -> isSame(input, target))) {
      throw new InvalidInputException(
          option,
          target.toString(),
          "must not be a file that the command reads, which would be lost");
    }
    if (claimed.stream().anyMatch(other -> isSame(other, target))) {
      throw new InvalidInputException(
          option, target.toString(), "must differ from the other files that the command writes");
    }
    claimed.add(target);
  }

  /** Writes a scenario; as a table, it is the list of its parameters. */
  void write(Scenario scenario) {
    TidyTable parameters = ScenarioTables.parameters(scenario);
    switch (format(Format.JSON)) {
      case JSON -> write(out -> Json.write(scenario, out));
      case CSV -> write(parameters::writeCsv);
      case XLSX -> write(out -> Xlsx.write(List.of(parameters), out));
      case HTML ->
          throw new InvalidInputException(
              "--format", "html", "must be json, csv or xlsx for a scenario");
    }
  }

  /** Claims the file, and gives the format that the option or else the file's extension names. */
  Format format(Format otherwise) {
    Optional<Path> file = file();
    file.ifPresent(target -> claim("--output", target));
    Format format =
        chosen != null
            ? chosen
            : file.flatMap(target -> Format.ofFile(target.toString())).orElse(otherwise);
    if (format == Format.XLSX && file.isEmpty() && Terminal.of(command).interactive()) {
      throw new InvalidInputException("--output", "missing", "must name a file for a workbook");
    }
    return format;
  }

  /** Tells the user something on standard error, where it does not mix with the result. */
  void note(String line) {
    Terminal.of(command).err().println(line);
  }

  /** Writes the result, once {@link #format} has checked where it goes. */
  void write(Consumer<OutputStream> writer) {
    file()
        .ifPresentOrElse(
            target -> writeFile(target, writer), () -> writer.accept(Terminal.of(command).out()));
  }

  static void writeFile(Path file, Consumer<OutputStream> writer) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      writer.accept(out);
    } catch (IOException e) {
      throw new UncheckedIOException(new IOException(file + " is " + Terminal.cause(e) + ".", e));
    }
  }

  private Optional<Path> file() {
    return Optional.ofNullable(given).filter(file -> !Terminal.isStandardStream(file));
  }

  /** Standard input counts too, since the shell may have opened a file for it. */
  private Stream<Path> inputs() {
    return command.positionalParameters().stream()
        .flatMap(parameter -> parameter.originalStringValues().stream())
        .map(name -> Path.of(name.equals("-") ? "/dev/stdin" : name));
  }

  /** Sees through links and other spellings of one name. A device may be read and written. */
  private static boolean isSame(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isRegularFile(one) && Files.isSameFile(one, other)
          : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    } catch (IOException unreadable) {
      return false;
    }
  }
}
