package org.taxlab.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.taxlab.io.table.Tables.FIRST_SHEET;
import static org.taxlab.io.table.Tables.edited;
import static org.taxlab.io.table.Tables.imported;
import static org.taxlab.io.table.Tables.workbook;

import java.util.Arrays;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;

class WorkbookImportTest {
  private static final byte[] CLASSES = workbook(book -> Tables.classes(book.newWorksheet("Data")));

  @Test
  void readsStoredNumbersAsTheyAreAndPercentFormatsAsShown() {
    Economy economy = imported(CLASSES, null).scenario().economy();

    assertThat(economy.incomes()).containsExactly(1.234, 20.0, 3000.0);
    assertThat(economy.taxRates()).containsExactly(0.005, 0.2708, 0.3);
    assertThat(imported(CLASSES, null, 3, 5).scenario().economy().classNames())
        .containsExactly("Low", "High");
  }

  @Test
  void passesOverACoverSheet() {
    TableFile file =
        TableFile.read(
            workbook(
                book -> {
                  book.newWorksheet("Contents").value(0, 0, "Income tables");
                  Tables.classes(book.newWorksheet("Data"));
                }));

    assertThat(file.likelySheet().name()).isEqualTo("Data");
    assertThat(file.sheet("contents").text(1, 0)).isEqualTo("Income tables");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> file.sheet("Date"))
        .withMessageContaining("\"Contents\", \"Data\"");
  }

  @Test
  void takesAFormulasStoredValue() {
    byte[] file = withCell("<c r=\"B4\"><f>10*2.5</f><v>25</v></c>");

    assertThat(imported(file, null).scenario().economy().incomes()).contains(25.0);
    assertRefused(withCell("<c r=\"B4\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"), "Cell B4");
  }

  @Test
  void refusesANumberThatTheSpreadsheetTurnedIntoADate() {
    byte[] file =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              Tables.classes(sheet);
              sheet.style(3, 1).format("d-mmm").set();
            });

    assertRefused(file, "Cell B4 (\"Income\") is \"a date");
  }

  @Test
  void refusesFilesBeyondTheLimits() {
    assertRefused(new byte[TableFile.MAX_BYTES + 1], "at most 10 MB");
    assertRefused(",".repeat(Sheet.MAX_CELLS + 1).getBytes(UTF_8), "2,000,000 cells");
    assertRefused(
        edited(
            CLASSES,
            FIRST_SHEET,
            xml -> xml + " ".repeat(XlsxPackage.MAX_UNPACKED_MEGABYTES << 20)),
        "unpack to at most 40 MB");
    assertRefused(
        edited(CLASSES, FIRST_SHEET, xml -> xml.replace("<row r=\"5\"", "<row r=\"2000000000\"")),
        "cells");
  }

  @Test
  void tellsApartSheetsWhoseNamesDifferByASpace() {
    TableFile file =
        TableFile.read(
            workbook(
                book -> {
                  book.newWorksheet("Data").value(0, 0, "old");
                  book.newWorksheet("Data ").value(0, 0, "new");
                }));

    assertThat(file.sheetNames())
        .map(name -> file.sheet(name).text(1, 0))
        .containsExactly("old", "new");
  }

  @Test
  void refusesDamageThatWouldCostTheReaderMemoryOrTime() {
    assertRefused(Arrays.copyOf(CLASSES, CLASSES.length / 2), "damaged");
    assertRefused(withCell("<c r=\"ZZZZZZ4\"><v>1</v></c>"), "damaged");
    assertRefused(withCell("<c r=\"B4\"><v>" + "1".repeat(1_000_000) + "</v></c>"), "damaged");
    assertRefused(withCell("<c r=\"B4\" t=\"s\"><v>2000000000</v></c>"), "damaged");
    assertRefused(withCell("<c r=\"B4\"><v>1e999999999</v></c>"), "Cell B4");
    assertRefused(
        edited(
            CLASSES,
            FIRST_SHEET,
            xml -> xml.replace("<worksheet", "<!DOCTYPE w [<!ENTITY a \"a\">]><worksheet")),
        "damaged");
  }

  private static byte[] withCell(String cell) {
    return edited(CLASSES, FIRST_SHEET, xml -> xml.replaceFirst("<c r=\"B4\".*?</c>", cell));
  }

  private static void assertRefused(byte[] file, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> imported(file, null))
        .withMessageContaining(message);
  }
}
