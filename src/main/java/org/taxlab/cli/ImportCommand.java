package org.taxlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.FileNames;
import org.taxlab.io.InputFile;
import org.taxlab.io.ScenarioJson;
import org.taxlab.io.Words;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.ClassSummary;
import org.taxlab.io.table.Imported;
import org.taxlab.io.table.Layout;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Setting;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableFile;
import org.taxlab.model.InvalidInputException;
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
  private static final int SHEETS_LISTED = 4;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "TABLE",
      description =
          "A CSV, TSV, xlsx, xls or ods file, or - for standard input. A scenario file is checked and passed on.")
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
      description = "Tax paid, per head or by the whole class.")
  private @Nullable String tax;

  @Option(names = "--class-name", paramLabel = "COL", description = "Name of the class.")
  private @Nullable String className;

  @Option(
      names = "--rows",
      paramLabel = "ROWS",
      description = "The classes' rows as a spreadsheet numbers them, such as 4,5,7-9.")
  private @Nullable String rows;

  @Option(
      names = "--columns",
      paramLabel = "COLS",
      description = "The classes' columns, where they run across, such as B-F.")
  private @Nullable String columns;

  @Option(
      names = "--where",
      paramLabel = "COL=VALUE",
      description = "Read one group of a table with several, such as Sex=All. May be repeated.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--header",
      paramLabel = "ROWS",
      description = "The header's rows, such as 3-5, or none.")
  private @Nullable String header;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "rows or columns, for what a class takes up; or stacked, for a row to each class and statistic.")
  private @Nullable String layout;

  @Option(
      names = "--income-unit",
      paramLabel = "UNIT",
      description = "ones, thousands, millions or billions, whatever the table says.")
  private @Nullable String incomeUnit;

  @Option(names = "--count-unit", paramLabel = "UNIT", description = "The same for the counts.")
  private @Nullable String countUnit;

  @Option(
      names = "--tax-unit",
      paramLabel = "UNIT",
      description = "The same for tax paid. For rates, percent or ones.")
  private @Nullable String taxUnit;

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

  @Mixin private AccountsOptions accounts;

  @Mixin private Output output;

  @Override
  public void run() {
    Scenario scenario = Terminal.of(command).read(file, TableFile.MAX_BYTES, this::scenario);
    output.write(name == null ? scenario : scenario.withName(name));
  }

  private Scenario scenario(byte[] content) {
    Choices choices = choices();
    if (ScenarioJson.resembles(content)) {
      refuseTableOptions(choices);
      return ScenarioJson.read(content);
    }
    String title = FileNames.title(Terminal.isStandardStream(file) ? "" : file.toString());
    Reading reading = Reading.of(sheet(TableFile.read(content), choices), title, choices);
    ImportAdvice advice = new ImportAdvice(reading);
    Imported imported = accounts.applyTo(reading.imported().orElseThrow(advice::refusal));
    for (String note : imported.notes()) {
      String remedy =
          reading
              .remedy(note)
              .map(answer -> " If so, use " + advice.usage(answer) + ".")
              .orElse("");
      output.note((imported.warnings().contains(note) ? "Warning: " : "") + note + remedy);
    }
    ClassSummary.lines(imported.scenario()).forEach(output::note);
    imported.scenario().caveats().forEach(output::note);
    imported.defaults().forEach(assumed -> output.note("Assumed: " + assumed));
    return imported.scenario();
  }

  private Sheet sheet(TableFile tables, Choices choices) {
    if (sheetName != null) {
      return tables.sheet(sheetName);
    }
    List<Sheet> likely = tables.likelySheets(choices);
    if (tables.sheetNames().size() > 1) {
      String rivals =
          likely.stream()
              .skip(1)
              .limit(SHEETS_LISTED)
              .map(sheet -> Words.quote(sheet.name()))
              .collect(Collectors.joining(", "));
      output.note(
          "Reading the sheet "
              + Words.quote(likely.get(0).name())
              + "; --sheet picks another"
              + (rivals.isEmpty() ? "." : ", such as " + rivals + "."));
    }
    return likely.get(0);
  }

  private Choices choices() {
    if (columns != null
        && (rows != null || (layout != null && !layout.equalsIgnoreCase("columns")))) {
      throw new InvalidInputException(
          "--columns",
          "for classes that run across",
          "must come without --rows and without another --layout");
    }
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      String value =
          switch (setting) {
            case LAYOUT -> columns == null ? layout : Choices.text(Layout.COLUMNS);
            case HEADER -> header;
            case INCOME -> income;
            case TOTAL_INCOME -> totalIncome;
            case SHARE -> share;
            case RATE -> rate;
            case TAX -> tax;
            case NAME -> className;
            case CLASSES -> columns == null ? rows : columns;
            case GROUP -> null;
            case DECIMAL -> decimal == null ? null : decimal.name();
            case INCOME_UNIT -> incomeUnit;
            case COUNT_UNIT -> countUnit;
            case TAX_UNIT -> taxUnit;
          };
      if (value != null) {
        values.put(setting, value);
      }
    }
    return new Choices(values, groups);
  }

  /** Ignoring them would let the user believe that rows or columns had been picked. */
  private void refuseTableOptions(Choices choices) {
    List<String> given = new ArrayList<>();
    Stream.of(Setting.values())
        .filter(
            setting ->
                setting == Setting.GROUP ? !groups.isEmpty() : choices.get(setting).isPresent())
        .forEach(setting -> given.add(ImportAdvice.option(setting, columns != null)));
    if (sheetName != null) {
      given.add("--sheet");
    }
    if (accounts.areGiven()) {
      given.add("--accounts");
    }
    if (!given.isEmpty()) {
      throw new InvalidInputException(
          InputFile.FIELD, "a scenario", "must be a table to take " + String.join(", ", given));
    }
  }
}
