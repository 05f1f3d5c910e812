package org.taxlab.questions.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.output.svg.SvgChart;

/**
 * An answer as one HTML file with no script and nothing to fetch. It fills in {@code report.html}
 * node by node, so users' text stays text.
 */
final class AnswerReport {

  /** A table with more columns gets smaller type, to fit a page. */
  private static final int MOST_ROOMY_COLUMNS = 6;

  private final Answer answer;
  private final Document page = template();

  private AnswerReport(Answer answer) {
    this.answer = answer;
  }

  static void write(Answer answer, OutputStream out) {
    AnswerReport report = new AnswerReport(answer);
    report.addQuestion();
    report.addAnswer();
    report.addFigures();
    answer.tables().forEach(report::addTable);
    answer.precision().forEach(text -> report.slot("precision").appendElement("p").text(text));
    report.addFile();
    report.page.select("section:not(:has(h2 ~ *)), p:empty").remove();
    try {
      out.write(report.page.outerHtml().getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addQuestion() {
    Question question = answer.question();
    page.title(question.name().isBlank() ? answer.asked() : question.name());
    slot("name")
        .text("“" + (question.name().isBlank() ? answer.scenario().name() : question.name()) + "”");
    slot("asked").text(answer.asked());
    slot("notes").text(question.description());
    slot("engine").text(Basis.engine());
  }

  private void addAnswer() {
    Element section = slot("answer");
    List<String> findings = answer.findings();
    for (int i = 0; i < findings.size(); i++) {
      section
          .appendElement("p")
          .addClass(answer.isHeadline(i) ? "finding" : "detail")
          .text(findings.get(i));
    }
    answer
        .caveats()
        .forEach(caveat -> section.appendElement("p").addClass("caveat").text(caveat.text()));
    Element points = slot("basis").appendElement("dl");
    for (Basis.Point point : Basis.of(answer)) {
      Element row = points.appendElement("div");
      row.appendElement("dt").text(point.heading());
      row.appendElement("dd").text(point.text());
    }
  }

  private void addFigures() {
    Map<AnswerFigure.Section, Element> grids = new HashMap<>();
    for (AnswerFigure figure : answer.figures()) {
      SvgChart.append(grids.computeIfAbsent(figure.section(), this::newGrid), figure.spec());
    }
  }

  private Element newGrid(AnswerFigure.Section content) {
    Element section = slot("figures").appendElement("section");
    section.appendElement("h2").text(content.heading());
    section.appendElement("p").addClass("lead").text(content.help());
    return section.appendElement("div").addClass("figures");
  }

  private void addTable(ReadableTable content) {
    Element frame = slot("tables").appendElement("div").addClass("table").attr("tabindex", "0");
    Element table = frame.appendElement("table");
    if (content.headers().size() > MOST_ROOMY_COLUMNS) {
      table.addClass("wide");
    }
    if (content.hasNumbers()) {
      table.addClass("numbers");
    }
    table.appendElement("caption").text(content.caption());
    Element headers = table.appendElement("thead").appendElement("tr");
    content.headers().forEach(text -> headers.appendElement("th").attr("scope", "col").text(text));
    Element body = table.appendElement("tbody");
    for (List<ReadableTable.Cell> cells : content.rows()) {
      Element row = body.appendElement("tr");
      row.appendElement("th").attr("scope", "row").text(cells.get(0).text());
      cells.stream().skip(1).forEach(cell -> row.appendElement("td").text(cell.text()));
    }
  }

  /** Threads, budgets and the like are left out, so that they change no byte of the report. */
  private void addFile() {
    Options options = answer.question().options();
    for (Option option : Options.OF_DELIVERY) {
      options = options.withAll(option, List.of());
    }
    String file = QuestionJson.write(answer.question().withOptions(options));
    slot("file").text(file);
  }

  private Element slot(String id) {
    return requireNonNull(page.getElementById(id), id);
  }

  private static Document template() {
    try (InputStream file = requireNonNull(AnswerReport.class.getResourceAsStream("report.html"))) {
      Document page = Jsoup.parse(file, UTF_8.name(), "");
      page.outputSettings().prettyPrint(false);
      return page;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
