package org.taxlab.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.ComparisonJson;
import org.taxlab.model.Series;

/**
 * A comparison as one HTML file with no script and nothing to fetch. It fills in {@code
 * report.html} node by node, so users' text stays text.
 */
public final class HtmlReport {
  private static final int MOST_FIGURES_PER_TOPIC = 10;

  private final ComparisonResult result;
  private final Comparison comparison;
  private final Document page = template();

  private HtmlReport(ComparisonResult result) {
    this.result = result;
    comparison = result.comparison();
  }

  public static String of(ComparisonResult result) {
    HtmlReport report = new HtmlReport(result);
    report.addHeading();
    report.addFindings();
    report.addContrast();
    report.addOutcomes();
    report.addFigures();
    report.addScenarios();
    return report.page.outerHtml();
  }

  private void addHeading() {
    page.title(comparison.name());
    slot("name").text(comparison.name());
    slot("description").text(comparison.description());
    slot("settings")
        .text(Caveats.sharedSettings(comparison) + ", engine " + result.of(0).engineVersion());
  }

  private void addFindings() {
    for (Finding finding : Finding.all(result)) {
      Element card = slot("findings").appendElement("div").addClass("finding");
      card.addClass("s" + finding.reform()).appendElement("h3").text(finding.headline());
      Element points = card.appendElement("dl");
      for (Finding.Point point : finding.points()) {
        points.appendElement("dt").text(point.heading());
        points.appendElement("dd").text(point.text());
      }
    }
  }

  private void addContrast() {
    Element section = slot("contrast");
    TextTable contrast = Contrast.of(comparison);
    if (contrast.rows().isEmpty()) {
      section.appendElement("p").text("The scenarios have the same settings.");
    } else {
      table(section, contrast);
    }
    Caveats.of(comparison).forEach(note -> section.appendElement("p").addClass("note").text(note));
  }

  private void addOutcomes() {
    List<Series> all =
        Arrays.stream(Topic.values()).flatMap(topic -> topic.series(result).stream()).toList();
    slot("outcomes").appendElement("p").addClass("lead").text(Outcomes.HELP);
    Outcomes.tables(result, all).forEach(table -> table(slot("outcomes"), table));
  }

  private void addFigures() {
    double[] densityTimes = comparison.baseline().run().effectiveDensityTimes();
    Figures figures = new Figures(result, densityTimes[densityTimes.length - 1]);
    for (Figure.Kind kind : Figure.Kind.values()) {
      Element section = slot("figures").appendElement("section");
      section.appendElement("h2").text(kind.label());
      Element help = section.appendElement("p").addClass("lead").text(kind.help());
      Element grid = section.appendElement("div").addClass("figures");
      List<Topic> topics =
          kind == Figure.Kind.DIFFERENCES ? List.of(Topic.values()) : List.of(Topic.INDICATORS);
      for (Topic topic : topics) {
        List<Series> drawn = topic.sample(result, MOST_FIGURES_PER_TOPIC);
        drawn.forEach(series -> figure(grid, figures.of(kind, series)));
        int all = topic.series(result).size();
        if (drawn.size() < all) {
          help.appendText(
              " %s: %s of %s are drawn; the tables have all."
                  .formatted(topic.label(), drawn.size(), all));
        }
      }
    }
  }

  private void addScenarios() {
    for (int i = 0; i < comparison.scenarios().size(); i++) {
      String description = comparison.scenarios().get(i).description();
      boolean repeated = i > 0 && description.equals(comparison.baseline().description());
      if (!description.isBlank() && !repeated) {
        slot("descriptions").appendElement("h3").text(comparison.labels().get(i));
        slot("descriptions").appendElement("p").addClass("prose").text(description);
      }
    }
    slot("file").text(ComparisonJson.write(comparison));
  }

  private static void figure(Element parent, Figure figure) {
    Element frame = parent.appendElement("figure");
    frame.appendElement("h3").text(figure.title());
    SvgFigure.draw(figure, frame);
    Element legend = frame.appendElement("ul").addClass("legend");
    figure.curves().forEach(curve -> key(legend, "curve s" + curve.scenario(), curve.name()));
    if (!figure.reformTimes().isEmpty()) {
      key(legend, "reform", "Timed reform");
    }
    frame.appendElement("figcaption").text(figure.summary());
  }

  private static void key(Element legend, String style, String name) {
    Element item = legend.appendElement("li");
    item.appendElement("svg")
        .attr("viewBox", "0 0 24 6")
        .attr("aria-hidden", "true")
        .appendElement("path")
        .attr("class", style)
        .attr("d", "M0,3 24,3");
    item.appendText(name);
  }

  private static void table(Element parent, TextTable content) {
    Element frame = parent.appendElement("div").addClass("table").attr("tabindex", "0");
    Element table = frame.appendElement("table");
    table.appendElement("caption").text(content.caption());
    Element headers = table.appendElement("thead").appendElement("tr");
    content.headers().forEach(text -> headers.appendElement("th").attr("scope", "col").text(text));
    Element body = table.appendElement("tbody");
    for (List<String> cells : content.rows()) {
      Element row = body.appendElement("tr");
      row.appendElement("th").attr("scope", "row").text(cells.get(0));
      cells.stream().skip(1).forEach(cell -> row.appendElement("td").text(cell));
    }
  }

  private Element slot(String id) {
    return requireNonNull(page.getElementById(id), id);
  }

  private static Document template() {
    try (InputStream file = requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
      Document page = Jsoup.parse(file, UTF_8.name(), "");
      page.outputSettings().prettyPrint(false);
      return page;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
