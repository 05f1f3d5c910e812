package org.taxlab.questions.robust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.PairedExperiment;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.RobustResult;
import org.taxlab.io.Json;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.model.Source;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.Resources;
import org.taxlab.questions.output.Format;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** At constant rates the mean compliant share has a closed form, which these tests use. */
class RobustQuestionTest {

  private static final double HORIZON = 5;
  private static final Scenario BASELINE = constant(1, 1);

  private static Scenario constant(double audits, double waves) {
    Scenario paper = PaperExample.COMBINED;
    return paper
        .withAudit(new Audit(Rate.CONSTANT, audits, 0.1))
        .withImitation(new Imitation(Rate.CONSTANT, waves, 0.1))
        .withRun(paper.run().withHorizon(HORIZON).withPaths(2000));
  }

  private static double compliance(double audits, double waves) {
    double rest = audits / (audits + waves);
    double start = BASELINE.initial().columnSum(0);
    return rest + (start - rest) * Math.exp(-0.1 * (audits + waves) * HORIZON);
  }

  private static Question question(Scenario baseline, Scenario reform, String... vary) {
    Options options = Options.NONE.withAll(RobustQuestion.VARY, List.of(vary));
    return new Question(RobustQuestion.TYPE, "", "", baseline, List.of(reform), options)
        .with(RobustQuestion.CASES, 64);
  }

  private static RobustAnswer ask(Question question) {
    return ask(question, 1);
  }

  private static RobustAnswer ask(Question question, int threads) {
    try (Workers workers = Workers.threads(threads)) {
      return (RobustAnswer)
          question.ask(new Resources(Budget.COMMAND_LINE, workers), ProgressListener.none());
    }
  }

  private static JsonNode json(Answer answer) {
    return Json.read(Json.toText(answer.data().json()), Integer.MAX_VALUE);
  }

  private static List<Scenario> pairAt(
      Scenario baseline, Scenario reform, String path, double value) {
    Experiment varied =
        new Experiment(baseline, List.of(new ParameterRange(path, 0, 1)), List.of(Series.GINI));
    return new PairedExperiment(varied, reform).scenariosAt(List.of(value));
  }

  /** Five standard errors in each of 64 cases: a false alarm for one seed in 25,000. */
  @Test
  void eachCaseAndTheSummaryMatchTheClosedForm() {
    // Doubling both rates hastens the way to the long run, which is a gain only if γ > η.
    RobustAnswer answer =
        ask(
            question(BASELINE, constant(2, 2), "audit.intensity=0.5:2.5")
                .with(Options.PATHS, 4000));
    DoubleUnaryOperator exact = audits -> compliance(2 * audits, 2) - compliance(audits, 1);

    for (RobustResult.Case each : answer.result().cases()) {
      assertThat(each.difference())
          .isCloseTo(exact.applyAsDouble(each.values().get(0)), within(5 * each.standardError()));
    }
    double[] sorted =
        IntStream.range(0, 1000)
            .mapToDouble(i -> 0.5 + (i + 0.5) / 500)
            .map(exact)
            .sorted()
            .toArray();
    JsonNode json = json(answer);
    assertThat(json.at("/difference/mean").asDouble())
        .isCloseTo(Arrays.stream(sorted).average().orElseThrow(), within(0.002));
    assertThat(json.at("/difference/q05").asDouble()).isCloseTo(sorted[50], within(0.007));
    assertThat(json.at("/difference/q50").asDouble()).isCloseTo(sorted[500], within(0.004));
    assertThat(json.at("/difference/q95").asDouble()).isCloseTo(sorted[950], within(0.004));
    assertThat(json.get("sharePositive").asDouble()).isCloseTo(0.75, within(0.05));
    assertThat(json.at("/drivers/0/breakEven").asDouble()).isCloseTo(1, within(0.1));
    assertThat(String.join(" ", answer.findings()))
        .contains(
            "too close to call",
            "dwarfs",
            "keeps its ratio",
            "Whether it wins depends most on audit intensity");
  }

  @Test
  void theDriverIsTheSettingThatMattersAndThreadsChangeNothing() {
    Question question =
        question(BASELINE, constant(2, 1), "economy.taxRates[1]=0.1:0.3", "audit.intensity=0.1:1");
    JsonNode json = json(ask(question));

    assertThat(json.at("/drivers/0/parameter").asText()).isEqualTo("audit.intensity");
    assertThat(json.at("/drivers/0/explains").asDouble()).isGreaterThan(0.8);
    assertThat(json.at("/drivers/1/explains").asDouble()).isLessThan(0.1);
    assertThat(json(ask(question, 3))).isEqualTo(json);
  }

  @Test
  void aLowerTaxGapIsAWinUnlessTheAskerSaysOtherwise() {
    Question question =
        question(BASELINE, constant(2, 1), "imitation.intensity=0.5:2")
            .with(RobustQuestion.SERIES, Series.TAX_GAP);
    RobustAnswer answer = ask(question);

    assertThat(json(answer).get("sharePositive").asDouble()).isZero();
    assertThat(answer.findings().get(0))
        .contains("wins in all 64 cases: it lowers the tax gap at time 5");
    assertThat(
            json(ask(question.with(RobustQuestion.BETTER, "higher")))
                .get("shareWinning")
                .asDouble())
        .isZero();
  }

  @Test
  void noiseAndNoChangeAreNotSoldAsWins() {
    RobustAnswer noisy =
        ask(
            question(BASELINE, constant(1.5, 1.5), "audit.intensity=0.99:1.01")
                .with(Options.PATHS, 20));
    RobustAnswer same = ask(question(BASELINE, BASELINE, "audit.intensity=0.5:2"));

    assertThat(noisy.findings().get(0)).startsWith("It cannot be told");
    assertThat(String.join(" ", noisy.findings())).doesNotContain("dwarfs");
    assertThat(noisy.caveats()).extracting(Caveat::option).contains(Options.PATHS);
    assertThat(same.findings()).singleElement().asString().contains("unchanged in every case");
  }

  @Test
  void drawsStayTogetherBesideARange() {
    Question question = question(BASELINE, constant(2, 1), "audit.effectiveness=0.05:0.2");
    List<String> draws =
        List.of(
            "audit.intensity=1,imitation.intensity=2", "imitation.intensity=4, audit.intensity=3");
    RobustAnswer answer =
        ask(question.withOptions(question.options().withAll(RobustQuestion.DRAWS, draws)));

    assertThat(
            answer.result().cases().stream()
                .collect(
                    Collectors.groupingBy(
                        each -> each.values().subList(0, 2), Collectors.counting())))
        .isEqualTo(Map.of(List.of(1.0, 2.0), 32L, List.of(3.0, 4.0), 32L));
    assertThat(answer.varied().get(0))
        .isEqualTo("2 joint draws of audit intensity and imitation frequency");
  }

  @Test
  void aReformKeepsItsRatioOrFromZeroItsDifference() {
    String path = "audit.intensity";
    assertThat(pairAt(constant(2, 1), constant(3, 1), path, 4))
        .containsExactly(constant(4, 1), constant(6, 1));
    assertThat(pairAt(constant(0, 1), constant(3, 1), path, 4))
        .containsExactly(constant(4, 1), constant(7, 1));
    assertThat(pairAt(BASELINE, BASELINE.withAudit(null), path, 4).get(1).audit()).isNull();
  }

  @Test
  void aTimedReformKeepsItsRatioWhetherItIsACopyOrAFactor() {
    Change copy = new Change(2, new Audit(Rate.CONSTANT, 3, 0.1), null, List.of());
    Change factor = Change.scaling(2, Change.NEVER, Map.of("audit.intensity", 3.0));
    for (Change change : List.of(copy, factor)) {
      Scenario reform =
          pairAt(BASELINE, BASELINE.withChanges(List.of(change)), "audit.intensity", 4).get(1);
      assertThat(reform.regimes())
          .extracting(regime -> regime.audit().intensity())
          .containsExactly(4.0, 12.0);
    }
  }

  @Test
  void aProductOutOfRangeStopsAtTheLimitAndIsReported() {
    Change factor = Change.scaling(2, Change.NEVER, Map.of("audit.effectiveness", 2.0));
    for (Scenario reform :
        List.of(
            BASELINE.withAudit(new Audit(Rate.CONSTANT, 1, 0.2)),
            BASELINE.withChanges(List.of(factor)))) {
      RobustAnswer answer =
          ask(question(BASELINE, reform, "audit.effectiveness=0.2:0.6").with(Options.PATHS, 20));
      assertThat(answer.caveats())
          .anyMatch(caveat -> caveat.text().startsWith("In 25% of the cases"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          audit.intensity=1,5                       | with decimal points
          audit.intensity=1,audit.intensity=2       | each parameter once
          audit.intensity=x                         | must be a number
          audit.intensity=-1                        | must be between 0 and
          audit.intensity=1;imitation.intensity=1   | the parameters of the first
          audit.effectiveness=0.1                   | varied twice
          """)
  void badDrawsAreRefused(String draws, String rule) {
    Question question = question(BASELINE, constant(2, 1), "audit.effectiveness=0.05:0.2");
    Options options = question.options().withAll(RobustQuestion.DRAWS, List.of(draws.split(";")));

    assertThatThrownBy(question.withOptions(options)::prepare)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(rule);
  }

  @Test
  void theBriefSaysWhatIsDataFittedAndAssumed() {
    Scenario baseline =
        BASELINE.withSources(
            List.of(
                Source.of(Source.Kind.DATA, "Incomes from a table.", "", "economy.incomes"),
                Source.of(Source.Kind.FITTED, "the audit intensity.", "", "audit.intensity"),
                Source.of(Source.Kind.ASSUMED, "the waves.", "", "imitation")));
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    Format.HTML.write(
        ask(question(baseline, constant(2, 1).withName("Untitled"), "audit.intensity=0.2:2")),
        report);

    assertThat(Jsoup.parse(report.toString(UTF_8)).select("#answer, #basis").text())
        .contains(baseline.sourceSentences())
        .contains("The error of the inputs dwarfs the sampling error")
        .doesNotContain("Untitled");
  }
}
