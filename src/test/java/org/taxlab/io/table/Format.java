package org.taxlab.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.miachm.sods.SpreadSheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Worksheet;
import org.taxlab.io.NumberText;

/** Saves rows of texts and doubles in each format. Workbooks are written by other people's code. */
public enum Format {
  CSV,
  GERMAN_CSV,
  TSV,
  XLSX,
  XLS,
  ODS;

  public byte[] write(List<List<Object>> rows) {
    try {
      return switch (this) {
        case CSV -> text(rows, ",", '.');
        case GERMAN_CSV -> text(rows, ";", ',');
        case TSV -> text(rows, "\t", '.');
        case XLSX -> Tables.workbook(book -> fill(book.newWorksheet("Data"), rows));
        case XLS -> xls(rows);
        case ODS -> ods(rows);
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] text(List<List<Object>> rows, String separator, char mark) {
    Function<Object, String> cell =
        value ->
            value instanceof Double number
                ? NumberText.format(number).replace('.', mark)
                : "\"" + value + "\"";
    return rows.stream()
        .map(row -> row.stream().map(cell).collect(Collectors.joining(separator)))
        .collect(Collectors.joining("\r\n"))
        .getBytes(UTF_8);
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows) {
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        if (rows.get(r).get(c) instanceof Double number) {
          sheet.value(r, c, number);
        } else {
          sheet.value(r, c, rows.get(r).get(c).toString());
        }
      }
    }
  }

  private static byte[] xls(List<List<Object>> rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Data");
      for (int r = 0; r < rows.size(); r++) {
        HSSFRow row = sheet.createRow(r);
        for (int c = 0; c < rows.get(r).size(); c++) {
          HSSFCell cell = row.createCell(c);
          if (rows.get(r).get(c) instanceof Double number) {
            cell.setCellValue(number);
          } else {
            cell.setCellValue(rows.get(r).get(c).toString());
          }
        }
      }
      book.write(out);
    }
    return out.toByteArray();
  }

  private static byte[] ods(List<List<Object>> rows) throws IOException {
    int width = rows.stream().mapToInt(List::size).max().orElseThrow();
    var sheet = new com.github.miachm.sods.Sheet("Data", rows.size(), width);
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        sheet.getRange(r, c).setValue(rows.get(r).get(c));
      }
    }
    SpreadSheet book = new SpreadSheet();
    book.appendSheet(sheet);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    book.save(out);
    return out.toByteArray();
  }
}
