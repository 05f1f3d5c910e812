package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * A table with one observation a row, for CSV and {@link Xlsx}. A cell is a {@link Number}, text,
 * or undefined (null or NaN). Text is never written in a way that a spreadsheet would evaluate.
 */
public final class TidyTable {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Also after a semicolon or tab, where spreadsheets in many countries start a new cell. */
  private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*+[=+@-])");

  private final String name;
  private final List<String> columns;
  private final Consumer<RowSink> source;

  /** Takes a table's rows, one call each. */
  @FunctionalInterface
  public interface RowSink {
    void row(@Nullable Object... cells);
  }

  private TidyTable(String name, List<String> columns, Consumer<RowSink> source) {
    this.name = name;
    this.columns = List.copyOf(columns);
    this.source = source;
  }

  /** A table whose rows are produced anew each time it is written, so they are never all held. */
  public static TidyTable of(String name, List<String> columns, Consumer<RowSink> source) {
    return new TidyTable(name, columns, source);
  }

  public static Builder builder(String name, String... columns) {
    return builder(name, List.of(columns));
  }

  private static Builder builder(String name, List<String> columns) {
    return new Builder(name, columns);
  }

  String name() {
    return name;
  }

  public List<String> columns() {
    return columns;
  }

  /** Hands over each row, with null for every undefined cell. */
  public void forEachRow(Consumer<List<@Nullable Object>> action) {
    source.accept(
        cells -> {
          if (cells.length != columns.size()) {
            throw new IllegalArgumentException(
                "Row " + Arrays.toString(cells) + " does not fit the columns " + columns);
          }
          List<@Nullable Object> row = new ArrayList<>(cells.length);
          for (Object cell : cells) {
            row.add(cell instanceof Double number && !Double.isFinite(number) ? null : cell);
          }
          action.accept(row);
        });
  }

  /** Writes UTF-8 with a header row and every digit of every number. Leaves the stream open. */
  public void writeCsv(OutputStream out) {
    try {
      CSVPrinter csv = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSV);
      print(csv, new ArrayList<>(columns));
      forEachRow(row -> print(csv, row));
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The CSV as a download. Excel garbles UTF-8 without a byte-order mark, so non-ASCII gets one.
   */
  public byte[] toCsv() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writeCsv(out);
    String text = out.toString(UTF_8);
    return text.length() == out.size() ? out.toByteArray() : ('\uFEFF' + text).getBytes(UTF_8);
  }

  private static void print(CSVPrinter csv, List<@Nullable Object> row) {
    try {
      for (Object cell : row) {
        csv.print(csvText(cell));
      }
      csv.println();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable String csvText(@Nullable Object cell) {
    if (cell == null) {
      return null;
    }
    if (cell instanceof Double number) {
      return NumberText.decimal(number);
    }
    return cell instanceof Number
        ? cell.toString()
        : FORMULA_START.matcher(cell.toString()).replaceAll("$1'");
  }

  /** Collects the rows of a small table. */
  public static final class Builder {
    private final String name;
    private final List<String> columns;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    private Builder(String name, List<String> columns) {
      this.name = name;
      this.columns = columns;
    }

    public Builder row(@Nullable Object... cells) {
      rows.add(cells.clone());
      return this;
    }

    public TidyTable build() {
      List<@Nullable Object[]> fixed = new ArrayList<>(rows);
      return of(name, columns, sink -> fixed.forEach(sink::row));
    }
  }
}
