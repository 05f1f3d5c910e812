package org.taxlab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.io.Words;
import org.taxlab.io.history.History;
import org.taxlab.io.history.HistoryTable;
import org.taxlab.io.table.cells.Grid;
import org.taxlab.io.table.cells.Workbooks;
import org.taxlab.model.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The table that a command reads a history from, and how. */
final class HistoryOptions {
  private static final Map<String, String> FLAGS =
      Map.of(
          HistoryTable.TIME,
          "--time",
          HistoryTable.VALUE,
          "--value",
          HistoryTable.SHEET,
          "--sheet");

  private HistoryOptions() {}

  static CommandSpec addTo(CommandSpec command) {
    return command
        .addPositional(
            PositionalParamSpec.builder()
                .index("1")
                .required(true)
                .paramLabel("TABLE")
                .type(Path.class)
                .description(
                    "The history: a CSV, TSV, xlsx, xls or ods file, or - for standard input.")
                .build())
        .addOption(
            text(
                "--time",
                "COLUMN",
                "The years or dates, by heading, column letter or row number (default: found)."))
        .addOption(
            text("--value", "COLUMN", "The values, likewise; needed if the table has several."))
        .addOption(text("--sheet", "NAME", "The workbook's sheet; needed if several have times."))
        .addOption(
            text(
                "--unit",
                "UNIT",
                "percent or share: what a bare number means (default: told from the table)."));
  }

  /** Reads the table, and says how, even to a quiet command. */
  static List<Observation> read(CommandSpec command) {
    Terminal terminal = Terminal.of(command);
    List<Grid> sheets =
        terminal.read(
            command.positionalParameters().get(1).getValue(), Workbooks.MAX_BYTES, Workbooks::read);
    try {
      History history =
          HistoryTable.of(sheets, given(command, "--sheet"))
              .read(
                  given(command, "--time"),
                  given(command, "--value"),
                  unit(given(command, "--unit")));
      terminal.err().println(history.account());
      history
          .series()
          .filter(series -> !series.equalsIgnoreCase(given(command, "--series")))
          .ifPresent(
              series -> terminal.err().println("That heading suggests --series " + series + "."));
      return history.observations();
    } catch (InvalidInputException refusal) {
      throw refusal.renamed(field -> FLAGS.getOrDefault(field, field));
    }
  }

  private static HistoryTable.@Nullable Unit unit(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "" -> null;
      case "percent" -> HistoryTable.Unit.PERCENT;
      case "share" -> HistoryTable.Unit.SHARE;
      default ->
          throw new InvalidInputException("--unit", Words.quote(word), "must be percent or share");
    };
  }

  private static String given(CommandSpec command, String flag) {
    return command.commandLine().getParseResult().matchedOptionValue(flag, "");
  }

  private static OptionSpec text(String flag, String label, String help) {
    return OptionSpec.builder(flag).paramLabel(label).type(String.class).description(help).build();
  }
}
