package org.taxlab.questions.output;

import java.io.OutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.taxlab.io.Xlsx;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.ReadableTable;

/**
 * An answer as a workbook. The tidy sheets come first, since scripts read them by position; the
 * sheets for people follow, and the workbook opens on the summary.
 */
final class AnswerWorkbook {
  private static final Pattern DECIMALS = Pattern.compile("\\.(\\d+)");
  private static final Pattern EXPONENT = Pattern.compile("\\de-?\\d");

  private final Worksheet sheet;
  private int row;

  private AnswerWorkbook(Worksheet sheet) {
    this.sheet = sheet;
    sheet.hideGridLines();
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  static void write(Answer answer, OutputStream out) {
    Xlsx.write(
        answer.data().sheets(),
        workbook -> {
          new AnswerWorkbook(workbook.newWorksheet("Summary")).addSummary(answer);
          List<ReadableTable> tables = answer.tables();
          if (!tables.isEmpty()) {
            tables.forEach(new AnswerWorkbook(workbook.newWorksheet("Tables"))::addTable);
          }
        },
        out);
  }

  private void addSummary(Answer answer) {
    sheet.width(0, 26);
    sheet.width(1, 110);
    addPoint("Question", List.of(answer.asked()));
    sheet.style(0, 1).bold().wrapText(true).verticalAlignment("top").set();
    addPoint("Name", List.of(answer.question().name()));
    addPoint("Notes", List.of(answer.question().description()));
    addPoint("Answer", answer.findings());
    addPoint("Caveats", answer.caveats().stream().map(Caveat::text).toList());
    row++;
    addHeading("What it rests on");
    Basis.of(answer).forEach(point -> addPoint(point.heading(), List.of(point.text())));
    row++;
    addPoint("Sampling error", answer.precision());
    addPoint("Made with", List.of(Basis.engine()));
  }

  /** A row for each line, since a row cannot grow as tall as a long text. */
  private void addPoint(String heading, List<String> paragraphs) {
    List<String> lines =
        paragraphs.stream().flatMap(String::lines).filter(line -> !line.isBlank()).toList();
    if (!lines.isEmpty()) {
      sheet.value(row, 0, heading);
      sheet.style(row, 0).bold().wrapText(true).verticalAlignment("top").set();
    }
    for (String line : lines) {
      sheet.value(row, 1, line);
      sheet.style(row++, 1).wrapText(true).verticalAlignment("top").set();
    }
  }

  private void addHeading(String text) {
    sheet.value(row, 0, text);
    sheet.style(row++, 0).bold().fontSize(13).set();
  }

  private void addTable(ReadableTable table) {
    addHeading(table.caption());
    String side = table.hasNumbers() ? "right" : "left";
    for (int column = 0; column < table.headers().size(); column++) {
      sheet.width(column, column == 0 ? 36 : 20);
      sheet.value(row, column, table.headers().get(column));
      style(column, side).bold().borderStyle(BorderSide.BOTTOM, BorderStyle.THIN).set();
    }
    row++;
    for (List<ReadableTable.Cell> cells : table.rows()) {
      for (int column = 0; column < cells.size(); column++) {
        ReadableTable.Cell cell = cells.get(column);
        if (Double.isFinite(cell.value())) {
          sheet.value(row, column, cell.value());
          style(column, side).format(format(cell)).set();
        } else {
          sheet.value(row, column, cell.text());
          style(column, side).set();
        }
      }
      row++;
    }
    row++;
  }

  private StyleSetter style(int column, String side) {
    return sheet.style(row, column).wrapText(true).horizontalAlignment(column == 0 ? "left" : side);
  }

  /** Shows the number as the report does, with its digits, its sign and its unit. */
  static String format(ReadableTable.Cell cell) {
    Matcher decimals = DECIMALS.matcher(cell.text());
    String fraction = decimals.find() ? "." + "0".repeat(decimals.group(1).length()) : "";
    String digits =
        EXPONENT.matcher(cell.text()).find() ? "0" + fraction + "E+00" : "#,##0" + fraction;
    // Escaped, not quoted: the library writes a format into XML as it stands.
    String sign = cell.text().startsWith("±") ? "\\±" : cell.text().startsWith("+") ? "\\+" : "";
    // A difference between shares is in points, and must not read as a relative change.
    String unit = cell.text().contains(" point") ? "%\\ \\p\\t\\s" : "%";
    return sign + digits + (cell.share() ? unit : "");
  }
}
