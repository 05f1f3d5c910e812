package org.taxlab.ui.embed;

import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.io.report.ComparisonPlots.View;
import org.taxlab.io.report.Finding;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.compare.CompareAnswer;
import org.taxlab.questions.output.Basis;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.library.Embed.Picture;
import org.taxlab.ui.workbench.Glance;

/**
 * What an embed shows of a finished run, as {@code frontend/src/embed} reads it.
 *
 * @param asked the question that the headlines answer; empty for a scenario
 * @param effect what the sliders changed; empty while they stand as shared
 * @param basis what a scenario's paths are; otherwise empty
 * @param caveats what a reader must see
 * @param details what a reader may unfold
 * @param caption for downloaded charts
 * @param charts the attributes of each chart's element
 */
record Frame(
    String asked,
    List<String> headlines,
    String effect,
    String basis,
    List<String> caveats,
    List<String> details,
    List<String> caption,
    List<Map<String, String>> charts) {

  private static final int FURTHER_CHARTS = 3;

  static Frame of(Glance run, Scenario scenario, List<Picture> pictures) {

    return new Frame(
        "",
        List.of(run.headline()),
        run.effect(),
        run.basis(),
        List.of(),
        scenario.caveats(),
        Basis.caption(run.scenariosDrawn(), true),
        drawn(
            pictures.stream()
                .map(
                    picture ->
                        picture.equals(Picture.SPREAD)
                            ? run.complianceDensities().toBuilder().title(picture.label()).build()
                            : run.trajectory(Series.named(scenario, "series", picture.key())))));
  }

  /** Differences, since bands of paths can overlap widely where the effect is beyond doubt. */
  static Frame of(CompareAnswer answer, List<Picture> pictures) {
    List<Series> series =
        pictures.stream()
            .flatMap(
                picture ->
                    answer.result().series().stream()
                        .filter(each -> each.key().equals(picture.key())))
            .toList();
    return of(
        answer,
        answer.byReform().stream().map(Finding::headline).toList(),
        answer.plots(View.DIFFERENCES, series, answer.scenario().run().horizon()).stream());
  }

  static Frame ofQuestion(Answer answer, List<Picture> pictures) {
    return of(
        answer,
        answer.findings().stream().limit(1).toList(),
        answer.figures().stream()
            .map(AnswerFigure::spec)
            .limit(pictures.contains(Picture.FURTHER) ? 1 + FURTHER_CHARTS : 1)
            .skip(pictures.contains(Picture.FIRST) ? 0 : 1));
  }

  private static Frame of(
      Answer answer, List<String> headlines, Stream<? extends ChartSpec> charts) {
    return new Frame(
        answer.asked(),
        headlines,
        "",
        "",
        answer.caveats().stream().map(Caveat::text).toList(),
        Stream.concat(answer.findings().stream(), answer.precision().stream())
            .filter(text -> !headlines.contains(text))
            .toList(),
        Basis.caption(answer, true),
        drawn(charts));
  }

  private static List<Map<String, String>> drawn(Stream<? extends ChartSpec> charts) {
    return charts.map(Frame::attributes).toList();
  }

  private static Map<String, String> attributes(ChartSpec spec) {
    Chart chart = new Chart();
    chart.show(spec);
    Element element = chart.getElement();
    return element
        .getAttributeNames()
        .collect(Collectors.toMap(name -> name, element::getAttribute));
  }
}
