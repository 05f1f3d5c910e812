package org.taxlab.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.taxlab.io.table.Tables.FIRST_SHEET;
import static org.taxlab.io.table.Tables.edited;
import static org.taxlab.io.table.Tables.imported;
import static org.taxlab.io.table.Tables.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.taxlab.io.table.cells.GridBuilder;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;

class WorkbookImportTest {
  private static final byte[] CLASSES = workbook(book -> Tables.classes(book.newWorksheet("Data")));

  private static final List<List<Object>> WITH_UNIT =
      List.of(
          List.of("Class", "Mean tax", "Mean income", "Share"),
          List.of("", "1000 EUR", "", ""),
          List.of("Low", 1.0, 15.0, 0.1),
          List.of("Old", 2.0, 40.0, 0.5),
          List.of("High", 3.0, 110.0, 0.9));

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

    byte[] from1904 =
        edited(file, "xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""));

    assertRefused(file, "Cell B4 (\"Income\") is \"a date (day 20)");
    assertRefused(from1904, "a date (day 1482)");
  }

  @Test
  void refusesFilesBeyondTheLimits() {
    assertRefused(new byte[TableFile.MAX_BYTES + 1], "at most 10 MB");
    assertRefused(",".repeat(GridBuilder.MAX_CELLS + 1).getBytes(UTF_8), "2,000,000 cells");
    assertRefused(
        edited(CLASSES, FIRST_SHEET, xml -> xml + " ".repeat(40 << 20)), "unpack to at most 40 MB");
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

  @Test
  void readsStrictFilesAndThoseWithNoStyles() {
    byte[] strict = CLASSES;
    for (String part : Tables.parts(CLASSES).keySet()) {
      strict =
          edited(
              strict,
              part,
              xml ->
                  xml.replace(
                          "schemas.openxmlformats.org/spreadsheetml/2006",
                          "purl.oclc.org/ooxml/spreadsheetml")
                      .replace(
                          "schemas.openxmlformats.org/officeDocument/2006",
                          "purl.oclc.org/ooxml/officeDocument"));
    }
    assertThat(Tables.parts(strict).get(FIRST_SHEET)).contains("purl.oclc.org");

    assertThat(imported(strict, null).scenario()).isEqualTo(imported(CLASSES, null).scenario());
    assertThat(
            TableFile.read(edited(CLASSES, "xl/styles.xml", xml -> null)).likelySheet().text(4, 3))
        .isEqualTo("0.2708");
  }

  @Test
  void anIsoDateIsNoIncomeAndNoDamage() {
    String date = "<c r=\"%s\" t=\"d\"><v>2031-04-05T00:00:00Z</v></c>";
    byte[] inTitle =
        edited(
            CLASSES,
            FIRST_SHEET,
            xml -> xml.replaceFirst("<c r=\"A1\".*?</c>", date.formatted("A1")));

    assertThat(imported(inTitle, null).scenario()).isEqualTo(imported(CLASSES, null).scenario());
    assertRefused(withCell(date.formatted("B4")), "Cell B4 (\"Income\") is \"a date (2031-04-05)");
  }

  @Test
  void aRaisedFootnoteMarkJoinsNoNumber() {
    byte[] file =
        withCell(
            "<c r=\"B4\" t=\"inlineStr\"><is><r><t>25</t></r><r><rPr><vertAlign val=\"superscript\"/></rPr><t>1</t></r></is></c>");

    assertThat(imported(file, null).scenario().economy().incomes()).contains(25.0);
  }

  @Test
  void formulasThatAllHoldZeroWereNeverWorkedOut() {
    byte[] file =
        edited(
            CLASSES,
            FIRST_SHEET,
            xml ->
                xml.replaceAll("<c r=\"(D[345])\".*?</c>", "<c r=\"$1\"><f>C3/2</f><v>0</v></c>"));

    assertRefused(file, "Cell D3 (\"Tax rate (%)\") is a formula with no stored value");
  }

  @Test
  void xlsKeepsHiddenRowsMergedUnitsAndPercentFormats() throws IOException {
    byte[] plain = Format.XLS.write(WITH_UNIT);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(plain))) {
      HSSFSheet sheet = book.getSheetAt(0);
      sheet.addMergedRegion(CellRangeAddress.valueOf("B2:C2"));
      sheet.getRow(3).setZeroHeight(true);
      HSSFCellStyle percent = book.createCellStyle();
      percent.setDataFormat((short) 10);
      sheet.getRow(2).getCell(3).setCellStyle(percent);
      book.createSheet("Workings");
      book.setSheetHidden(1, true);
      book.write(file);
    }

    assertHiddenRowAndMergedUnit(file.toByteArray());
    assertThat(TableFile.read(file.toByteArray()).sheetNames()).containsExactly("Data");
    assertThat(TableFile.read(file.toByteArray()).likelySheet().text(3, 3)).isEqualTo("10%");
  }

  @Test
  void odsKeepsFilteredRowsAndMergedUnitsAndSkipsItsPadding() {
    String padding =
        "<table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell table:number-columns-repeated=\"16384\"/></table:table-row>";
    byte[] file =
        ods(
            xml ->
                xml.replaceFirst(
                        "(?s)(.*)<table:table-row(.*?Old)",
                        "$1<table:table-row table:visibility=\"filter\"$2")
                    .replaceFirst(
                        "(?s)(.*)<table:table-cell(.*?EUR)",
                        "$1<table:table-cell table:number-columns-spanned=\"2\"$2")
                    .replace("</table:table>", padding + "</table:table>"));

    assertHiddenRowAndMergedUnit(file);
  }

  @Test
  void theLimitsHoldForXlsAndOds() {
    String filled =
        "<table:table-row table:number-rows-repeated=\"9000\"><table:table-cell table:number-columns-repeated=\"9000\" office:value-type=\"float\" office:value=\"1\"/></table:table-row>";

    assertRefused(
        ods(xml -> xml.replace("</table:table>", filled + "</table:table>")), "2,000,000 cells");
    assertRefused(ods(xml -> xml + " ".repeat(40 << 20)), "unpack to at most 40 MB");
    assertRefused(
        Arrays.copyOf(Format.XLS.write(WITH_UNIT), TableFile.MAX_BYTES + 1), "at most 10 MB");
  }

  @Test
  void aSoundFileOfAnotherKindIsNotCalledDamaged() throws IOException {
    assertRefused(office("WordDocument"), "an Office document, not a workbook");
    assertRefused(office("EncryptedPackage"), "protected by a password");
    assertRefused(office("Book"), "Excel 95");
    assertRefused(edited(CLASSES, "xl/workbook.xml", xml -> null), "a zip archive or a document");
    assertRefused(edited(CLASSES, "xl/workbook.bin", xml -> ""), "xlsb");
    assertRefused(
        ods(xml -> xml.replace("office:spreadsheet", "office:text")),
        "a document, not a spreadsheet");
  }

  private static void assertHiddenRowAndMergedUnit(byte[] file) {
    Imported imported = imported(file, null);

    assertThat(imported.scenario().economy().incomes()).containsExactly(15_000.0, 110_000.0);
    assertThat(imported.warnings())
        .singleElement()
        .asString()
        .contains("hidden in the sheet: row 4");
  }

  private static byte[] ods(UnaryOperator<String> edit) {
    return edited(Format.ODS.write(WITH_UNIT), "content.xml", edit);
  }

  private static byte[] office(String stream) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[100]), stream);
      container.writeFilesystem(out);
    }
    return out.toByteArray();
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
