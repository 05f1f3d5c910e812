package org.taxlab.questions.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
    write(answer, List.of(ReportPart.whole("", answer)), out);
  }

  static void write(Answer main, List<ReportPart> parts, OutputStream out) {
    AnswerReport report = new AnswerReport(main);
    report.addQuestion();
    report.addBasis();
    for (ReportPart part : parts) {
      report.addAnswer(part);
      report.addFigures(part);
      part.tables().forEach(report::addTable);
      Element precision = report.under(part, "precision");
      part.answer().precision().forEach(text -> precision.appendElement("p").text(text));
    }
    report.addFiles(parts);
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

  private void addAnswer(ReportPart part) {
    Element section = under(part, "answer");
    List<String> findings = part.answer().findings();
    for (int i = 0; i < findings.size(); i++) {
      section
          .appendElement("p")
          .addClass(part.answer().isHeadline(i) ? "finding" : "detail")
          .text(findings.get(i));
    }
    part.caveats()
        .forEach(caveat -> section.appendElement("p").addClass("caveat").text(caveat.text()));
  }

  private void addBasis() {
    Element points = slot("basis").appendElement("dl");
    for (Basis.Point point : Basis.of(answer)) {
      Element row = points.appendElement("div");
      row.appendElement("dt").text(point.heading());
      row.appendElement("dd").text(point.text());
    }
  }

  private void addFigures(ReportPart part) {
    Map<AnswerFigure.Section, Element> grids = new HashMap<>();
    for (AnswerFigure figure : part.figures()) {
      SvgChart.append(
          grids.computeIfAbsent(figure.section(), section -> newGrid(section, part.heading())),
          figure.spec());
    }
  }

  private Element newGrid(AnswerFigure.Section content, String part) {
    Element section = slot("figures").appendElement("section");
    section
        .appendElement("h2")
        .text(
            part.isEmpty()
                ? content.heading()
                : part + ": " + content.heading().toLowerCase(Locale.ROOT));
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

  private void addFiles(List<ReportPart> parts) {
    slot("file").text(fileOf(answer));
    for (ReportPart part : parts) {
      if (!part.answer().question().equals(answer.question())) {
        Element fold = requireNonNull(slot("file").closest("section")).appendElement("details");
        fold.appendElement("summary").text("The question of “" + part.heading() + "” as a file");
        fold.appendElement("pre").text(fileOf(part.answer()));
      }
    }
  }

  /** Threads, budgets and the like are left out, so that they change no byte of the report. */
  private static String fileOf(Answer answer) {
    Options options = answer.question().options();
    for (Option option : Options.OF_DELIVERY) {
      options = options.withAll(option, List.of());
    }
    return QuestionJson.write(answer.question().withOptions(options));
  }

  /** The slot, with the part's heading added if it has one. */
  private Element under(ReportPart part, String id) {
    if (!part.heading().isEmpty()) {
      slot(id).appendElement("h3").text(part.heading());
    }
    return slot(id);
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
