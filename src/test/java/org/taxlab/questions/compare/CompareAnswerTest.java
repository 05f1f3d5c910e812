package org.taxlab.questions.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.run;
import static org.taxlab.analysis.Compared.series;
import static org.taxlab.analysis.Compared.withIntensity;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.report.Figure;
import org.taxlab.io.report.Figures;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.ReadableTable;
import org.taxlab.ui.charts.ChartSpec;

class CompareAnswerTest {
  private static final ComparisonResult RESULT =
      run(SMALL.withName("Today"), withIntensity(SMALL, 2).withName("γ = 2"));
  private static final Answer ANSWER = CompareQuestion.answer(RESULT);

  @Test
  void effectsComeFirstAndSamplingErrorApart() {
    assertThat(ANSWER.findings())
        .satisfiesExactly(
            headline -> assertThat(headline).startsWith("“γ = 2” raises mean compliance"),
            others -> assertThat(others).contains("“γ = 2”", "tax revenue is", "tax gap is"))
        .noneMatch(text -> text.contains("±"));
    assertThat(ANSWER.precision().get(1)).contains("300 pairs", "Nine paths in ten end");
  }

  @Test
  void theTablesHoldWhatDiffersAndTheNumbersBehindTheirText() {
    assertThat(ANSWER.tables()).hasSize(2).first().extracting("caption").isEqualTo("What differs");
    List<ReadableTable.Cell> row = ANSWER.tables().get(1).rows().get(0);
    double[] means = RESULT.of(1).summary(Series.COMPLIANT_SHARE).mean();
    assertThat(row.get(0).text()).isEqualTo("Compliant share");
    assertThat(row.get(2).value()).isEqualTo(means[means.length - 1]);
    assertThat(row.get(3).value()).isCloseTo(row.get(2).value() - row.get(1).value(), within(1e-9));
  }

  @Test
  void everyFigureHasItsOwnTitleAndNoNameRunsIntoANumber() {
    List<ChartSpec> specs = ANSWER.figures().stream().map(AnswerFigure::spec).toList();
    assertThat(specs).extracting(ChartSpec::title).hasSize(11 + 6 + 6).doesNotHaveDuplicates();
    assertThat(specs).extracting(ChartSpec::summary).allMatch(text -> text.endsWith("“γ = 2”."));
    assertThat(specs.get(0).summary()).containsPattern("is [\\d.]+ points higher \\(±");
  }

  @Test
  @SuppressWarnings("deprecation")
  void theReleasedFiguresKeepTheirNumbers() {
    Series share = series(Series.COMPLIANT_SHARE);
    Figures figures = new Figures(RESULT, 100);
    Figure differences = figures.of(Figure.Kind.DIFFERENCES, share);
    assertThat(differences.curves()).hasSize(1);
    assertThat(differences.curves().get(0).ys())
        .endsWith(100 * RESULT.atHorizon(1, share).difference());
    assertThat(differences.bands().get(0).low()).endsWith(100 * RESULT.atHorizon(1, share).low());
    assertThat(figures.of(Figure.Kind.TRAJECTORIES, share).bands().get(0).high())
        .isEqualTo(RESULT.of(0).summary(share.key()).q95());
    assertThat(figures.of(Figure.Kind.DENSITIES, share).curves())
        .extracting(Figure.Curve::name)
        .containsExactly("Today", "γ = 2");
  }
}
