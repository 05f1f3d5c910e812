package org.taxlab.questions.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.simulation.Result;

class AnswerWorkbookTest {
  private static final Answer RUN = Asked.of(RunQuestion.TYPE, Asked.SMALL.withDescription("=1+1"));

  @ParameterizedTest
  @MethodSource("org.taxlab.questions.output.Asked#all")
  void everyWorkbookOpensOnASummaryBehindItsTidySheets(Answer answer) throws IOException {
    try (ReadableWorkbook workbook = open(answer)) {
      Sheet active = workbook.getActiveSheet().orElseThrow();

      assertThat(active.getName()).isEqualTo("Summary");
      assertThat(active.getIndex()).isEqualTo(answer.data().sheets().size());
      assertThat(active.read())
          .map(row -> row.getCellText(1))
          .startsWith(answer.asked())
          .containsAll(answer.findings())
          .anyMatch(text -> text.contains("no forecast"));
    }
  }

  @Test
  void tablesHoldEveryDigitAsANumberAndTextStaysText() throws IOException {
    Result result = (Result) RUN.data().json();
    try (ReadableWorkbook workbook = open(RUN)) {
      Row compliance = workbook.findSheet("Tables").orElseThrow().read().get(2);

      assertThat(compliance.getCellText(0)).isEqualTo("Compliant share");
      assertThat(compliance.getCell(2).asNumber().doubleValue())
          .isEqualTo(result.summary(Series.COMPLIANT_SHARE).mean()[result.times().length - 1]);
      assertThat(compliance.getCell(2).getDataFormatString()).endsWith("%");
      assertThat(workbook.findSheet("Summary").orElseThrow().read())
          .flatMap(row -> row.stream().filter(Objects::nonNull).toList())
          .anyMatch(cell -> cell.getText().contains("=1+1"))
          .allMatch(cell -> cell.getFormula() == null);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          23,812      | 23812.3 | false | #,##0
          0.2211      | 0.22114 | false | #,##0.0000
          1.2e-9      | 1.2e-9  | false | 0.0E+00
          0           | 1e-17   | false | #,##0
          +3.2 points | 0.0321  | true  | \\+#,##0.0%\\ \\p\\t\\s
          ±0.012      | 0.0121  | false | \\±#,##0.000
          """)
  void formatsKeepTheSignAndTheUnit(String text, double value, boolean share, String format) {
    assertThat(AnswerWorkbook.format(new ReadableTable.Cell(text, value, share))).isEqualTo(format);
  }

  @Test
  void theBytesDependOnNeitherTheClockNorTheZone() throws IOException {
    TimeZone zone = TimeZone.getDefault();
    byte[] here = Format.XLSX.toBytes(RUN);
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      assertThat(Format.XLSX.toBytes(RUN)).isEqualTo(here);
    } finally {
      TimeZone.setDefault(zone);
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(here))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        assertThat(entry.getTimeLocal().getYear()).isEqualTo(2000);
        assertThat(new String(zip.readAllBytes(), UTF_8))
            .doesNotContainPattern("\\d{4}-\\d\\d-\\d\\dT");
      }
    }
  }

  private static ReadableWorkbook open(Answer answer) throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(Format.XLSX.toBytes(answer)), new ReadingOptions(true, false));
  }
}
