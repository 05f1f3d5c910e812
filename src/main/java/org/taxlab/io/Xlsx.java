package org.taxlab.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;

/** Writes tables as an Excel workbook, a sheet each. Text goes in as text, never as a formula. */
public final class Xlsx {
  /** Spreadsheets keep 15 digits, so a longer seed would be changed if stored as a number. */
  private static final long LARGEST_EXACT = 999_999_999_999_999L;

  private static final int ROWS_PER_FLUSH = 1000;
  private static final int COLUMN_WIDTH = 22;

  private final Workbook workbook;
  private final TidyTable table;
  private Worksheet sheet;
  private int nextRow;
  private int sheets = 1;

  private Xlsx(Workbook workbook, TidyTable table) {
    this.workbook = workbook;
    this.table = table;
    this.sheet = newSheet(workbook, table);
    this.nextRow = 1;
  }

  public static byte[] toBytes(List<TidyTable> tables) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(tables, out);
    return out.toByteArray();
  }

  /** A table too long for one sheet continues on another. Leaves the stream open. */
  public static void write(List<TidyTable> tables, OutputStream out) {
    write(tables, null, out);
  }

  /** With further sheets after the tables. The workbook opens on the first of those. */
  @Internal
  public static void write(
      List<TidyTable> tables, @Nullable Consumer<Workbook> further, OutputStream out) {
    try {
      Undated.write(
          file -> {
            Workbook workbook = new Workbook(file, "Tax Evasion Lab", "1.0");
            int sheets = 0;
            for (TidyTable table : tables) {
              Xlsx writer = new Xlsx(workbook, table);
              table.forEachRow(writer::append);
              writer.sheet.finish();
              sheets += writer.sheets;
            }
            if (further != null) {
              further.accept(workbook);
              workbook.setActiveTab(sheets);
            }
            workbook.finish();
          },
          out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Worksheet newSheet(Workbook workbook, TidyTable table) {
    Worksheet sheet = workbook.newWorksheet(table.name());
    for (int column = 0; column < table.columns().size(); column++) {
      sheet.width(column, COLUMN_WIDTH);
      sheet.value(0, column, table.columns().get(column));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    return sheet;
  }

  private void append(List<@Nullable Object> cells) {
    try {
      if (nextRow == Worksheet.MAX_ROWS) {
        sheet.finish();
        sheet = newSheet(workbook, table);
        nextRow = 1;
        sheets++;
      }
      for (int column = 0; column < cells.size(); column++) {
        put(column, cells.get(column));
      }
      if (++nextRow % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void put(int column, @Nullable Object cell) {
    boolean tooLong =
        cell instanceof Long whole && (whole > LARGEST_EXACT || whole < -LARGEST_EXACT);
    if (cell instanceof Number number && !tooLong) {
      sheet.value(nextRow, column, number);
    } else if (cell != null) {
      sheet.value(nextRow, column, cell.toString());
    }
  }
}
