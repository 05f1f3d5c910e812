package org.taxlab.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.run;
import static org.taxlab.analysis.Compared.withIntensity;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.compare.CompareQuestion;

class HtmlReportTest {
  @Test
  void theReportHoldsEveryPartAndNeedsNothingElse() {
    ComparisonResult result = run(SMALL, withIntensity(SMALL, 2));
    Document page = Jsoup.parse(HtmlReport.of(result));
    assertThat(page.select("h2").eachText())
        .contains("The answer", "Differences", "Trajectories", "Densities");
    assertThat(page.select("caption").eachText()).contains("What differs");
    assertThat(page.select("#tables tbody th").eachText())
        .contains("Compliant share", "Net revenue", "Mean income · Evaders", "Share · Class 3");
    assertThat(page.select("figure")).hasSize(11 + 6 + 6);
    assertThat(page.select("script, link, img, [src], [href]")).isEmpty();
    assertThat(CompareQuestion.comparison(QuestionJson.read(page.select("#file").text())))
        .isEqualTo(result.comparison());
  }

  @Test
  void namesStayTextInTheReportAndTheCsv() {
    String name = "=1+1 </title></svg><b>x</b> \"&amp;";
    Scenario named =
        SMALL
            .withName(name)
            .withDescription(name)
            .withEconomy(SMALL.economy().withNames(List.of(name, "b", "c"), List.of(name, "e")));
    ComparisonResult result =
        run(new Comparison(name, name, named, List.of(withIntensity(named, 2))));
    Document page = Jsoup.parse(HtmlReport.of(result));
    assertThat(page.select("b")).isEmpty();
    assertThat(page.title()).isEqualTo(name);
    assertThat(page.select(".legend li").eachText()).contains(name);
    assertThat(new String(ComparisonData.table(result).toCsv(), UTF_8).lines().skip(1))
        .allMatch(line -> line.startsWith("\"'=1+1"));
  }

  @Test
  void undefinedAndConstantSeriesAreDrawnInsideTheirFrames() {
    double[] compliant = {1.0 / 3, 0};
    Scenario noEvaders =
        PaperScenarios.flow().withInitial(Matrix.of(compliant, compliant, compliant));
    Scenario onePath = SMALL.withRun(SMALL.run().withPaths(1));
    for (ComparisonResult result : List.of(run(noEvaders, noEvaders), run(onePath, noEvaders))) {
      String html = HtmlReport.of(result);
      assertThat(html).doesNotContain("NaN", "Infinity");
      for (Element path : Jsoup.parse(html).select("figure > svg path")) {
        for (String number : path.attr("d").replaceAll("[A-Za-z,]", " ").strip().split(" +", -1)) {
          assertThat(number.isEmpty() ? 0 : Double.parseDouble(number)).isBetween(-1.0, 420.0);
        }
      }
    }
  }
}
