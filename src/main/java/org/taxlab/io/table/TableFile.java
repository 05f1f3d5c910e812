package org.taxlab.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.taxlab.io.Words;
import org.taxlab.io.table.cells.TimeLimit;
import org.taxlab.io.table.cells.Workbooks;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;

/** A CSV, TSV, xlsx, xls or ods file, or pasted cells. Its kind is told by its content. */
public final class TableFile {
  public static final int MAX_BYTES = Workbooks.MAX_BYTES;

  private static final int SHEETS_SEARCHED = 60;

  private final List<Sheet> sheets;

  private TableFile(List<Sheet> sheets) {
    this.sheets = sheets;
  }

  public static TableFile read(byte[] file) {
    return new TableFile(Workbooks.read(file).stream().map(Sheet::new).toList());
  }

  /** The visible sheets of a workbook; text has one sheet with an empty name. */
  public List<String> sheetNames() {
    return sheets.stream().map(Sheet::name).toList();
  }

  public Sheet sheet(String name) {
    return sheets.stream()
        .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
        .max(Comparator.comparing(sheet -> name.equals(sheet.name())))
        .orElseThrow(() -> new InvalidInputException("The sheet", Words.quote(name), sheetRule()));
  }

  /** The sheet that looks most like a table of income classes. */
  public Sheet likelySheet() {
    return likelySheets(Choices.NONE).get(0);
  }

  /** The sheets that look most like a table of income classes, and equally so; at least one. */
  @Internal
  public List<Sheet> likelySheets(Choices choices) {
    return sheets.size() == 1 ? sheets : TimeLimit.within(() -> mostPromising(choices));
  }

  private List<Sheet> mostPromising(Choices choices) {
    TreeMap<Integer, List<Sheet>> byPromise =
        sheets.stream()
            .limit(SHEETS_SEARCHED)
            .collect(
                Collectors.groupingBy(
                    sheet -> Reading.of(sheet, "", choices).promise(),
                    TreeMap::new,
                    Collectors.toList()));
    // A reading that ran out of time tells nothing of its sheet.
    TimeLimit.check();
    return byPromise.lastEntry().getValue();
  }

  private String sheetRule() {
    return sheets.get(0).name().isEmpty()
        ? "must be left out: only workbooks have sheets"
        : "must be one of " + Notes.quoted(sheetNames(), 40);
  }
}
