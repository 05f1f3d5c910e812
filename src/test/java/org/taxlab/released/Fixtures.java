package org.taxlab.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.params.provider.Arguments;

/** What the released jar wrote. These files are never edited: a new release adds its own. */
final class Fixtures {

  static final Path FOLDER = Path.of("src/test/resources/released");
  private static final ObjectMapper JSON = new ObjectMapper();

  private Fixtures() {}

  static Path file(String name) {
    return FOLDER.resolve("files").resolve(name);
  }

  static String text(String name) {
    try {
      return Files.readString(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lines of a list, each a name, a colon and words. */
  static Stream<Arguments> listed(String list) throws IOException {
    return Files.readAllLines(FOLDER.resolve(list)).stream()
        .map(line -> line.split(": ", 2))
        .map(parts -> Arguments.of(parts[0], List.of(parts[1].split(" "))));
  }

  static JsonNode parse(String json) throws IOException {
    return JSON.readTree(json);
  }

  /** Any output as a tree: a table is a list of rows, and a workbook has a table for each sheet. */
  static JsonNode tree(Path file) throws IOException {
    if (file.toString().endsWith(".csv")) {
      try (CSVParser csv = CSVParser.parse(file, UTF_8, CSVFormat.RFC4180)) {
        return table(csv.stream().map(CSVRecord::toList).toList());
      }
    }
    return file.toString().endsWith(".xlsx") ? workbook(file) : parse(Files.readString(file));
  }

  private static JsonNode workbook(Path file) throws IOException {
    ObjectNode sheets = JsonNodeFactory.instance.objectNode();
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.set(sheet.getName(), table(sheet.read().stream().map(Fixtures::cells).toList()));
      }
    }
    return sheets;
  }

  private static List<String> cells(Row row) {
    return row.stream().map(cell -> cell == null ? "" : cell.getText()).toList();
  }

  private static ArrayNode table(List<List<String>> lines) {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (List<String> cells : lines.stream().skip(1).toList()) {
      ObjectNode row = rows.addObject();
      for (int column = 0; column < lines.get(0).size(); column++) {
        put(row, lines.get(0).get(column), column < cells.size() ? cells.get(column) : "");
      }
    }
    return rows;
  }

  private static void put(ObjectNode row, String column, String cell) {
    if (cell.matches("-?\\d{1,18}")) {
      row.put(column, Long.parseLong(cell));
    } else if (cell.matches("-?[\\d.]+([eE][-+]?\\d+)?")) {
      row.put(column, new BigDecimal(cell).doubleValue());
    } else {
      row.put(column, cell);
    }
  }
}
