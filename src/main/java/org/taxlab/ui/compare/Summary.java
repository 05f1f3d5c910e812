package org.taxlab.ui.compare;

import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.report.Caveats;
import org.taxlab.io.report.Contrast;
import org.taxlab.io.report.Finding;
import org.taxlab.io.report.TextTable;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.compare.CompareAnswer;
import org.taxlab.ui.shell.DataTable;
import org.taxlab.ui.shell.Notice;

/** What each reform does, in words, beside what differs between the scenarios. */
final class Summary extends Div {
  private final Div findings = new Div();
  private final Div contrast = new Div();
  private List<Finding> shown = List.of();

  Summary() {
    findings.setId("findings");
    findings.addClassName("compare-findings");
    contrast.setId("what-differs");
    contrast.addClassNames("card", "stack", "compare-contrast");
    addClassName("compare-summary");
    add(findings, contrast);
  }

  static DataTable table(ReadableTable content) {
    DataTable table = new DataTable(content.caption(), content.headers());
    content
        .rows()
        .forEach(row -> table.addRow(row.stream().map(ReadableTable.Cell::text).toList()));
    return table;
  }

  private static DataTable table(TextTable content) {
    DataTable table = new DataTable(content.caption(), content.headers());
    content.rows().forEach(table::addRow);
    return table;
  }

  void showSettings(Comparison comparison) {
    contrast.removeAll();
    TextTable differences = Contrast.of(comparison);
    contrast.add(
        differences.rows().isEmpty()
            ? new Paragraph("Nothing differs from the baseline yet. Edit a reform to change that.")
            : table(differences));
    Caveats.of(comparison).forEach(caveat -> contrast.add(Notice.warning(caveat)));
  }

  void showFindings(CompareAnswer answer) {
    List<Finding> newest = answer.byReform();
    if (!newest.equals(shown)) {
      clearFindings();
      shown = newest;
      newest.forEach(finding -> findings.add(card(finding)));
    }
  }

  void clearFindings() {
    shown = List.of();
    findings.removeAll();
  }

  private static Div card(Finding finding) {
    Paragraph headline = new Paragraph(finding.headline());
    headline.addClassName("headline");
    DescriptionList points = new DescriptionList();
    for (Finding.Point point : finding.points()) {
      points.add(
          new DescriptionList.Term(point.heading()), new DescriptionList.Description(point.text()));
    }
    Div card = new Div(headline, points);
    card.addClassNames("card", "variant-" + finding.reform());
    return card;
  }
}
