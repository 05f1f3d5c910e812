package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

class TidyTableTest {
  @Test
  void writesNumbersInFullAndUndefinedValuesAsEmptyCells() {
    TidyTable table =
        TidyTable.builder("T", "name", "value")
            .row("a, b", 1.0 / 3)
            .row("c", Double.NaN)
            .row("d", -2.0)
            .build();

    assertThat(csv(table)).isEqualTo("name,value\n\"a, b\",0.3333333333333333\nc,\nd,-2\n");
  }

  @Test
  void keepsSpreadsheetsFromEvaluatingTextInCsv() {
    TidyTable table =
        TidyTable.builder("T", "=head").row("=1+1").row(" @x").row("a;-1+1").row("1-5%").build();

    assertThat(csv(table).replace("\"", "").lines())
        .containsExactly("'=head", "'=1+1", "' @x", "a;'-1+1", "1-5%");
  }

  @Test
  void marksADownloadAsUtf8OnlyWhenThatMatters() {
    assertThat(csv(TidyTable.builder("T", "γ").build())).isEqualTo("\uFEFFγ\n");
    assertThat(csv(TidyTable.builder("T", "g").build())).isEqualTo("g\n");
  }

  @Test
  void storesTextAndLongSeedsUnchangedInAWorkbook() throws IOException {
    TidyTable table =
        TidyTable.builder("A/B", "a", "b", "c", "d")
            .row("=1+1", "<b>x</b>\u0001", Long.MAX_VALUE, 0.1)
            .build();

    Row row = rows(table).get(1);

    assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
    assertThat(row.getCell(0).getFormula()).isNull();
    assertThat(row.getCellText(0)).isEqualTo("=1+1");
    assertThat(row.getCellText(1)).startsWith("<b>x</b>");
    assertThat(row.getCell(2).asString()).isEqualTo("9223372036854775807");
    assertThat(row.getCell(3).asNumber()).isEqualByComparingTo("0.1");
  }

  @Test
  void streamsEveryRowOfALongTableIntoAWorkbook() throws IOException {
    TidyTable table =
        TidyTable.of(
            "T",
            List.of("i"),
            sink -> {
              for (int i = 1; i <= 2500; i++) {
                sink.row(i);
              }
            });

    List<Row> rows = rows(table);

    assertThat(rows).hasSize(2501);
    assertThat(rows.subList(1, 2501))
        .allMatch(row -> row.getCell(0).asNumber().intValue() == row.getRowNum() - 1);
  }

  @Test
  void refusesARowThatDoesNotFitTheColumns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TidyTable.builder("T", "a").row(1, 2).build().toCsv());
  }

  @Test
  void namesFilesSafely() {
    assertThat(FileNames.of("Café: 10% audits", "csv")).isEqualTo("cafe-10-audits.csv");
    assertThat(FileNames.of("../\"<b>x</b>\r\n", "json")).isEqualTo("b-x-b.json");
    assertThat(FileNames.of("税", "csv")).isEqualTo("taxlab.csv");
    assertThat(FileNames.of("CON", "csv")).isEqualTo("taxlab-con.csv");
    assertThat(FileNames.of("a".repeat(500), "csv")).hasSize(84);
  }

  private static String csv(TidyTable table) {
    return new String(table.toCsv(), UTF_8);
  }

  private static List<Row> rows(TidyTable table) throws IOException {
    byte[] file = Xlsx.toBytes(List.of(table));
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
      return workbook.getFirstSheet().read();
    }
  }
}
