package org.taxlab.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.taxlab.io.InputFile;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/** A CSV, TSV or xlsx file, or pasted cells. Its kind is told by its content, not by its name. */
public final class TableFile {
  public static final int MAX_BYTES = 10 * InputFile.MEGABYTE;

  static final String WANTED = "must be a table saved as CSV, TSV or xlsx";

  /** Workbooks often open with a cover or a list of contents. */
  private static final int SHEETS_SEARCHED = 5;

  private final List<String> sheetNames;
  private final Function<String, Sheet> reader;

  private TableFile(List<String> sheetNames, Function<String, Sheet> reader) {
    this.sheetNames = sheetNames;
    this.reader = reader;
  }

  public static TableFile read(byte[] file) {
    InputFile.checkSize(file.length, MAX_BYTES);
    if (XlsxPackage.isZip(file)) {
      XlsxPackage.check(file);
      return new TableFile(XlsxSheets.names(file), name -> XlsxSheets.read(file, name));
    }
    Sheet sheet = DelimitedText.read(InputFile.text(file, WANTED));
    return new TableFile(List.of(sheet.name()), name -> sheet);
  }

  /** The visible sheets of a workbook; text has one sheet with an empty name. */
  public List<String> sheetNames() {
    return sheetNames;
  }

  public Sheet sheet(String name) {
    return sheetNames.stream()
        .filter(known -> known.strip().equalsIgnoreCase(name.strip()))
        .max(Comparator.comparing(name::equals))
        .map(reader)
        .orElseThrow(() -> new InvalidInputException("The sheet", Words.quote(name), sheetRule()));
  }

  /** The first sheet that has a column of incomes, or else the first of all. */
  public Sheet likelySheet() {
    return sheetNames.stream()
        .limit(sheetNames.size() > 1 ? SHEETS_SEARCHED : 0)
        .map(reader)
        .filter(sheet -> ColumnGuess.hasIncome(Header.find(sheet, List.of())))
        .findFirst()
        .orElseGet(() -> reader.apply(sheetNames.get(0)));
  }

  private String sheetRule() {
    return sheetNames.get(0).isEmpty()
        ? "must be left out: only workbooks have sheets"
        : sheetNames.stream()
            .limit(20)
            .map(Words::quote)
            .collect(Collectors.joining(", ", "must be one of ", ""));
  }
}
