package org.taxlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.FileNames;
import org.taxlab.io.InputFile;
import org.taxlab.io.ScenarioJson;
import org.taxlab.io.table.ClassTable;
import org.taxlab.io.table.Column;
import org.taxlab.io.table.ColumnGuess;
import org.taxlab.io.table.Imported;
import org.taxlab.io.table.Role;
import org.taxlab.io.table.RowList;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableFile;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = {
      "Turns a table of income classes into a scenario.",
      "COL is a header's text or a column's letter, or none. Usual headers are found without options."
    })
final class ImportCommand implements Runnable {
  private static final String NO_COLUMN = "none";

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "TABLE",
      description =
          "A CSV, TSV or xlsx file, or - for standard input. A scenario file is checked and passed on.")
  private Path file;

  @Option(names = "--income", paramLabel = "COL", description = "Income per head.")
  private @Nullable String income;

  @Option(
      names = "--total-income",
      paramLabel = "COL",
      description = "A whole class's income, to be divided by its count.")
  private @Nullable String totalIncome;

  @Option(
      names = "--share",
      paramLabel = "COL",
      description = "Share of the population, or a count. With none, classes are equally large.")
  private @Nullable String share;

  @Option(names = "--rate", paramLabel = "COL", description = "Tax rate.")
  private @Nullable String rate;

  @Option(
      names = "--tax",
      paramLabel = "COL",
      description = "Tax paid, on the same basis as the income.")
  private @Nullable String tax;

  @Option(names = "--class-name", paramLabel = "COL", description = "Name of the class.")
  private @Nullable String className;

  @Option(
      names = "--rows",
      paramLabel = "ROWS",
      description = "The classes' rows as a spreadsheet numbers them, such as 4,5,7-9.")
  private @Nullable String rows;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheetName;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark, point or comma, where the table leaves it open.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      description = "The scenario's name (default: the file's).")
  private @Nullable String name;

  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = Terminal.of(command).read(file, TableFile.MAX_BYTES, this::scenario);
    output.write(name == null ? scenario : scenario.withName(name));
  }

  private Scenario scenario(byte[] content) {
    if (ScenarioJson.resembles(content)) {
      refuseTableOptions();
      return ScenarioJson.read(content);
    }
    TableFile tables = TableFile.read(content);
    Sheet sheet = sheetName == null ? tables.likelySheet() : tables.sheet(sheetName);
    if (sheetName == null && tables.sheetNames().size() > 1) {
      output.note("Reading the sheet \"" + sheet.name() + "\"; --sheet picks another.");
    }
    ClassTable table = new ClassTable(sheet, namedColumns().values());
    String title = FileNames.title(Terminal.isStandardStream(file) ? "" : file.toString());
    Imported imported =
        table.toScenario(
            title,
            columns(table),
            rows == null ? List.of() : RowList.parse("--rows", rows),
            decimal);
    imported.notes().forEach(output::note);
    imported.defaults().forEach(assumed -> output.note("Assumed: " + assumed));
    return imported.scenario();
  }

  /** Ignoring them would let the user believe that rows or columns had been picked. */
  private void refuseTableOptions() {
    List<String> given = new ArrayList<>();
    namedColumns().keySet().forEach(role -> given.add(option(role)));
    Stream.of("--rows", "--sheet", "--decimal")
        .filter(option -> command.findOption(option).getValue() != null)
        .forEach(given::add);
    if (!given.isEmpty()) {
      throw new InvalidInputException(
          InputFile.FIELD, "a scenario", "must be a table to take " + String.join(", ", given));
    }
  }

  private Map<Role, Column> columns(ClassTable table) {
    Map<Role, Column> chosen = new EnumMap<>(Role.class);
    Set<Role> absent = EnumSet.noneOf(Role.class);
    namedColumns()
        .forEach(
            (role, text) -> {
              if (text.equalsIgnoreCase(NO_COLUMN)) {
                absent.add(role);
              } else {
                chosen.put(role, table.column(option(role), text));
              }
            });
    ColumnGuess guess = table.guessColumns(chosen, absent);
    if (!guess.doubts().isEmpty()) {
      throw new InvalidInputException(
          guess.doubts().entrySet().stream()
              .map(doubt -> withOption(doubt.getKey(), doubt.getValue()))
              .toList());
    }
    return guess.columns();
  }

  private Map<Role, String> namedColumns() {
    Map<Role, String> named = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      String text =
          switch (role) {
            case INCOME -> income;
            case TOTAL_INCOME -> totalIncome;
            case SHARE -> share;
            case RATE -> rate;
            case TAX -> tax;
            case NAME -> className;
          };
      if (text != null) {
        named.put(role, text);
      }
    }
    return named;
  }

  private static Problem withOption(Role role, Problem doubt) {
    List<String> options = role.alternatives().stream().map(ImportCommand::option).toList();
    boolean needed = role.alternatives().contains(Role.INCOME);
    String how =
        ", with " + String.join(" or ", options) + (needed ? "" : " (which also takes none)");
    return new Problem(doubt.field(), doubt.value(), doubt.rule() + how);
  }

  private static String option(Role role) {
    return switch (role) {
      case INCOME -> "--income";
      case TOTAL_INCOME -> "--total-income";
      case SHARE -> "--share";
      case RATE -> "--rate";
      case TAX -> "--tax";
      case NAME -> "--class-name";
    };
  }
}
