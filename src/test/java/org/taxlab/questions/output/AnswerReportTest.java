package org.taxlab.questions.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.optimum.OptimumQuestion;
import org.taxlab.questions.run.EquilibriumQuestion;
import org.taxlab.questions.run.RunQuestion;

class AnswerReportTest {

  @ParameterizedTest
  @MethodSource("org.taxlab.questions.output.Asked#all")
  void everyReportOpensWithTheAnswerAndEndsWithItsQuestion(Answer answer) {
    Document page = report(answer);

    assertThat(page.select("h1").text()).isEqualTo(answer.asked());
    assertThat(page.select("h2").eachText())
        .startsWith("The answer", "What it rests on")
        .endsWith("Sampling error", "To repeat it");
    assertThat(page.select("#answer p"))
        .hasSize(answer.findings().size() + answer.caveats().size());
    assertThat(page.select("#basis").text()).contains("no forecast");
    assertThat(page.select("figure")).hasSameSizeAs(answer.figures());
    assertThat(page.select("table")).hasSameSizeAs(answer.tables());
    assertThat(page.select("script, link, img, [src], [href]")).isEmpty();
    assertThat(page.html()).doesNotContain("NaN", "Infinity");
    assertThat(QuestionJson.read(page.select("#file").text())).isEqualTo(answer.question());
  }

  @Test
  void howAnAnswerIsDeliveredChangesNoByte() {
    Question plain = Question.of(RunQuestion.TYPE, Asked.SMALL);
    Question quiet = plain.with(Options.QUIET, true).with(Options.THREADS, 2);

    assertThat(Format.HTML.toBytes(Asked.of(quiet)))
        .isEqualTo(Format.HTML.toBytes(Asked.of(plain)));
  }

  @Test
  void theAssumptionsAreThoseThatWereRun() {
    Scenario scenario =
        Asked.SMALL
            .withDescription("")
            .withAudit(new Audit(Rate.CONSTANT, 2, new JumpSize.Uniform(0.1, 0.3), List.of(), 0.25))
            .withImitation(null)
            .withChanges(List.of(Change.scaling(5, 8, Map.of("audit.intensity", 4.0))));

    assertThat(report(Asked.of(RunQuestion.TYPE, scenario)).select("#basis").text())
        .contains(
            "does not record where its values come from",
            "on average 2 per unit of time. Each makes on average 20% of the evaders compliant.",
            "Audit cost: 0.25",
            "Audit intensity × 4 from t = 5 to 8");
    assertThat(report(Asked.of(EquilibriumQuestion.TYPE, scenario)).select("#basis").text())
        .contains("Audits None.")
        .doesNotContain("× 4");
  }

  @Test
  void reportsAndImagesSayWhatTheQuestionVaries() {
    Answer optimum = Asked.of(OptimumQuestion.TYPE, Asked.SMALL);

    assertThat(report(optimum).select("#basis").text())
        .contains("Audit intensity from 0 to 4", "Audit cost: 0.002");
    assertThat(String.join("\n", Basis.caption(optimum, true)))
        .contains("Audit intensity from 0 to 4", "40 paths, horizon 20, seed 1", "Source:")
        .doesNotContain("Unfinished");
    assertThat(String.join("\n", Basis.caption(optimum, false))).contains("Unfinished");
  }

  @Test
  void dataAreCitedAsTheyStandAfterAnEdit() {
    Scenario cited =
        Asked.SMALL.withSources(
            List.of(
                Source.of(
                    Source.Kind.DATA, "Rates of 2020.", "Rates edited.", "economy.taxRates")));
    Scenario edited = cited.withEconomy(cited.economy().withTaxRates(List.of(0.0, 0.1, 0.2)));

    assertThat(report(Asked.of(RunQuestion.TYPE, cited)).select("#basis").text())
        .contains("Rates of 2020.");
    assertThat(report(Asked.of(RunQuestion.TYPE, edited)).select("#basis").text())
        .contains("Rates edited.")
        .doesNotContain("Rates of 2020.");
    assertThat(Basis.caption(List.of(cited, edited), true))
        .contains("Rates of 2020.")
        .anyMatch(line -> line.contains("tax rate τ · Class 1 = 0 instead of 0.1"));
  }

  private static Document report(Answer answer) {
    return Jsoup.parse(new String(Format.HTML.toBytes(answer), UTF_8));
  }
}
