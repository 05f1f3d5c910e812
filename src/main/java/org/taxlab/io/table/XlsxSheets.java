package org.taxlab.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.InputFile;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/**
 * Reads the sheets of a workbook that {@link XlsxPackage} has checked. Formulas give their value.
 */
final class XlsxSheets {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  /** The parts of a number format that are shown as they stand, or are colours and conditions. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private static final Pattern DATE = Pattern.compile("(?i)yy|mmm|d[./ -]*m|m[./ -]*d|h:m");

  private XlsxSheets() {}

  static List<String> names(byte[] file) {
    try (ReadableWorkbook workbook = open(file)) {
      List<String> names =
          workbook
              .getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .map(sheet -> Objects.requireNonNull(sheet.getName()))
              .toList();
      if (names.isEmpty()) {
        throw XlsxPackage.damaged();
      }
      return names;
    } catch (IOException | RuntimeException e) {
      throw XlsxPackage.refusal(e);
    }
  }

  static Sheet read(byte[] file, String name) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Sheet.Builder cells = new Sheet.Builder();
    try (ReadableWorkbook workbook = open(file);
        Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
      rows.forEach(
          row -> {
            if (System.nanoTime() - deadline > 0) {
              throw new InvalidInputException(
                  InputFile.FIELD, "too slow to read", "must be simpler: save the sheet as CSV");
            }
            while (cells.rows() + 1 < row.getRowNum()) {
              cells.endRow();
            }
            row.forEach(cell -> add(cell, cells));
            cells.endRow();
          });
    } catch (IOException | RuntimeException e) {
      throw XlsxPackage.refusal(e);
    }
    return cells.build(name, Sheet.Origin.WORKBOOK);
  }

  private static ReadableWorkbook open(byte[] file) throws IOException {
    return new ReadableWorkbook(new ByteArrayInputStream(file), WITH_FORMATS);
  }

  private static void add(@Nullable Cell cell, Sheet.Builder cells) {
    if (cell == null || !(cell.getValue() instanceof BigDecimal stored)) {
      cells.add(cell == null ? "" : Objects.toString(cell.getValue(), ""));
      return;
    }
    double number = Double.parseDouble(stored.toString());
    String format = Words.shorten(Objects.toString(cell.getDataFormatString(), ""), 255);
    String placeholders = LITERALS.matcher(format).replaceAll("");
    if (DATE.matcher(placeholders).find()) {
      // A spreadsheet turns a typed 1.5 or 1/6 into a date, whose serial number is no income.
      cells.add("a date (day " + NumberText.format(number) + ")");
    } else if (placeholders.contains("%") && Math.abs(number) < 1e15) {
      cells.addStoredNumber(BigDecimal.valueOf(number).movePointRight(2) + "%");
    } else {
      cells.addStoredNumber(NumberText.format(number));
    }
  }
}
