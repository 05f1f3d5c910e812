package org.taxlab.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.taxlab.io.DecimalMark;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;

/**
 * Small tables in the forms that publishers use, with invented figures, and ways to import them.
 */
public final class Tables {
  public static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";

  /** Class totals in millions, a total row, and cumulative rows between the classes. */
  public static final String TAX_OFFICE =
      """
      "Table 1. Summary of Income Tax Data, 2013",,,,,,,
      ,Number of Returns*,AGI ($ millions),Income Taxes Paid ($ millions),Group's Share of Total AGI,Group's Share of Income Taxes,Income Split Point,Average Tax Rate
      All Taxpayers,"10,000,000","580,000","$83,000 ",100.00%,100.00%,,
      Top 10%,"1,000,000","280,000","$56,000 ",48.28%,67.47%,"127,000",20.00%
      10-25%,"1,500,000","120,000","$14,400 ",20.69%,17.35%,,12.00%
      Top 25%,"2,500,000","400,000","$70,400 ",68.97%,84.82%,"70,000",17.60%
      25-50%,"2,500,000","105,000","$10,500 ",18.10%,12.65%,,10.00%
      Top 50%,"5,000,000","505,000","$80,900 ",87.07%,97.47%,"30,000",16.02%
      Bottom 50%,"5,000,000","75,000","$2,100 ",12.93%,2.53%,"30,000",2.80%
      ,,,,,,,
      *Does not include dependent filers.,,,,,,,
      Source: invented.,,,,,,,
      """;

  /** A long table with a row for each group and year, and several measures of income. */
  public static final String BUDGET_OFFICE =
      """
      household_type,income_group,year,market_income,inc_before_transfers_taxes,means_tested_transfers,federal_taxes,inc_after_transfers_taxes
      all_households,all_thirds,2018,50000.0,59000.0,5000.0,9000.0,55000.0
      all_households,all_thirds,2019,51000.0,60000.0,5000.0,10000.0,55000.0
      all_households,lowest_third,2018,15000.0,19000.0,12000.0,-100.0,31100.0
      all_households,lowest_third,2019,16000.0,20000.0,12000.0,200.0,31800.0
      all_households,middle_third,2018,41000.0,49000.0,2000.0,4000.0,47000.0
      all_households,middle_third,2019,42000.0,50000.0,2000.0,5000.0,47000.0
      all_households,highest_third,2018,94000.0,109000.0,1000.0,21000.0,89000.0
      all_households,highest_third,2019,95000.0,110000.0,1000.0,22000.0,89000.0
      """;

  private Tables() {}

  public static Imported imported(String text, Integer... rows) {
    return imported(text.getBytes(UTF_8), null, rows);
  }

  /** Reads the likely sheet as the command and the dialog do. */
  public static Imported read(byte[] file, Choices choices) {
    Reading reading = Reading.of(TableFile.read(file).likelySheet(), "Test", choices);
    return reading
        .imported()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    reading.questions().stream().map(Question::problem).toList()));
  }

  /** Imports with the columns that the headers suggest. */
  public static Imported imported(byte[] file, DecimalMark mark, Integer... rows) {
    ClassTable table = new ClassTable(TableFile.read(file).likelySheet(), List.of());
    ColumnGuess guess = table.guessColumns(Map.of(), Set.of());
    if (!guess.doubts().isEmpty()) {
      throw new InvalidInputException(List.copyOf(guess.doubts().values()));
    }
    return table.toScenario("Test", guess.columns(), List.of(rows), mark);
  }

  public static List<Double> shares(Scenario scenario) {
    return IntStream.range(0, scenario.economy().classes())
        .mapToObj(scenario.initial()::rowSum)
        .toList();
  }

  /** The tables of styles.txt. */
  public static List<String> published() {
    try {
      return Stream.of(
              Files.readString(Path.of("src/test/resources/tables/styles.txt"))
                  .split("(?m)^=== .*\\n"))
          .skip(1)
          .map(text -> text.replaceAll("(?m)^>.*\\n", ""))
          .filter(table -> !table.isBlank())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] workbook(Consumer<Workbook> content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
      content.accept(workbook);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /**
   * Three classes from row 3 on, with rates formatted as percentages under a header that says so.
   */
  public static void classes(Worksheet sheet) {
    sheet.value(0, 0, "A title");
    List<String> headers = List.of("Class", "Income", "Share", "Tax rate (%)");
    for (int column = 0; column < headers.size(); column++) {
      sheet.value(1, column, headers.get(column));
    }
    for (int j = 0; j < 3; j++) {
      sheet.value(2 + j, 0, List.of("Low", "Middle", "High").get(j));
      sheet.value(2 + j, 1, List.of(1.234, 20.0, 3000.0).get(j));
      sheet.value(2 + j, 2, List.of(0.5, 0.3, 0.2).get(j));
      sheet.value(2 + j, 3, List.of(0.005, 0.2708, 0.3).get(j));
      sheet.style(2 + j, 3).format("0.0%").set();
    }
  }

  /** The workbook with one of its parts rewritten, or removed if the edit gives null. */
  public static byte[] edited(byte[] workbook, String part, UnaryOperator<String> edit) {
    Map<String, String> parts = parts(workbook);
    parts.compute(part, (name, content) -> edit.apply(content));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> entry : parts.entrySet()) {
        ZipEntry file = new ZipEntry(entry.getKey());
        file.setTime(0);
        zip.putNextEntry(file);
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static Map<String, String> parts(byte[] workbook) {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parts;
  }
}
