package org.taxlab.io.table.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.taxlab.io.InputFile;
import org.taxlab.model.InvalidInputException;

/** Reads text separated by tabs, semicolons, bars or commas, and finds out which. */
final class DelimitedText {
  private static final int SAMPLE_CHARACTERS = 100_000;

  /** Excel's way to declare the separator. It does not show the line, so it is no row. */
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([,;|\\t])\"?[,;\\t]*+(?:\\r\\n|\\r|\\n)");

  private DelimitedText() {}

  static Grid read(String text) {
    if (text.isBlank()) {
      throw new InvalidInputException(InputFile.FIELD, "empty", Workbooks.WANTED);
    }
    String start = text.stripLeading();
    if (start.startsWith("{") || start.matches("(?is)<(?:!doctype|html|\\?xml).*")) {
      String kind = start.startsWith("{") ? "JSON" : "a web page or XML";
      throw new InvalidInputException(
          InputFile.FIELD,
          kind,
          Workbooks.WANTED
              + (start.startsWith("{") ? "" : ": open it in a spreadsheet, and save it as one"));
    }
    Matcher declared = DECLARED.matcher(text);
    return declared.lookingAt()
        ? read(text.substring(declared.end()), declared.group(1).charAt(0))
        : read(text, separator(text));
  }

  private static Grid read(String text, char separator) {
    // The parser holds a whole row, so count before it meets one of millions of cells.
    if (text.chars().filter(c -> c == separator).count() > GridBuilder.MAX_CELLS) {
      throw GridBuilder.tooManyCells();
    }
    GridBuilder cells = new GridBuilder();
    int rows = 0;
    try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
      for (CSVRecord row : parser) {
        rows++;
        for (int column = 0; column < row.size(); column++) {
          cells.put(rows, column, row.get(column), Grid.Kind.TEXT);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          "Row " + (rows + 1),
          "broken by a quotation mark that is never closed",
          "must have its quotation marks in pairs");
    }
    return cells.build("", separator == ',' ? Grid.Origin.COMMA_SEPARATED : Grid.Origin.OTHER_TEXT);
  }

  /** Commas also stand inside numbers, so any other separator that works at all is preferred. */
  private static char separator(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    long needed = Math.max(1, rowsWithNumbers(sample, ',') / 2);
    return Stream.of('\t', ';', '|')
        .filter(separator -> rowsWithNumbers(sample, separator) >= needed)
        .findFirst()
        .orElse(',');
  }

  private static long rowsWithNumbers(String sample, char separator) {
    try (CSVParser parser = CSVParser.parse(sample, format(separator).setLenientEof(true).get())) {
      return parser.stream().map(CSVRecord::toList).filter(DelimitedText::splitsOffANumber).count();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }

  private static boolean splitsOffANumber(List<String> row) {
    return row.size() > 1 && row.stream().map(CellNumber::trim).anyMatch(CellNumber::isNumber);
  }

  private static CSVFormat.Builder format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        // With tabs this would swallow empty cells.
        .setIgnoreSurroundingSpaces(separator != '\t')
        .setTrailingData(true);
  }
}
