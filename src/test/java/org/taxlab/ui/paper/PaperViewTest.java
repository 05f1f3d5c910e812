package org.taxlab.ui.paper;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.model.Scenario;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.runs.RunBar;

class PaperViewTest extends ViewTest {

  @ParameterizedTest
  @CsvSource({
    "flow, 6, 'at the end, up to 0.23'",
    "audits-constant, 3, over 10",
    "audits-proportional, 7, is 92%",
    "audits-starts, 6, dotted line",
    "audits-varied, 4, to 99.",
    "imitation-constant, 3, is 0%",
    "imitation-proportional, 7, is 8%",
    "imitation-starts, 6, dotted line",
    "imitation-varied, 4, to 14.",
    "combined-constant, 3, over 10",
    "combined-proportional, 7, over 10",
    "combined-starts, 6, dotted line",
    "densities, 18, Sampling noise alone gives about 1.",
    "combined-varied, 4, runs from 4",
    "euler, 8, at t = 3",
    "inequality, 2, from 0.369",
    "lasting-crackdown, 2, 79% at the end",
    "front-loading, 2, Spread evenly: 22% on average"
  })
  void everyStopComputesItsFigure(String slug, int charts, String finding) {
    open("paper/" + slug);

    assertThat(_find(Chart.class))
        .hasSize(charts)
        .allSatisfy(chart -> assertThat(chart.spec().orElseThrow().summary()).endsWith("."));
    assertThat(finding()).contains(finding).doesNotContain("NaN");
  }

  @Test
  void theTourOpensAtItsFirstStop() {
    open("paper");

    assertThat(_get(H2.class).getText()).isEqualTo("1. Trade and tax alone");
  }

  @Test
  @SuppressWarnings("unchecked")
  void theWorkbenchGetsTheChosenSettingWithTheSeedOnShow() {
    open("paper/audits-starts");
    String before = finding();
    _click(_get(Button.class, spec -> spec.withId("new-seed")));
    await(() -> assertThat(finding()).isNotEqualTo(before));

    _get(Select.class).setValue(AuditStops.STARTS.settings().get(1));
    _click(_get(Button.class, spec -> spec.withId("open-in-workbench")));

    Scenario opened = inWorkbench();
    assertThat(opened.initial().rowSum(1)).isEqualTo(1);
    assertThat(opened.run().seed()).isEqualTo(102);
    assertThat(opened.imitation()).isNull();
  }

  @Test
  void aCancelledFigureSaysSoAndCanBeComputedAgain() {
    UI.getCurrent().navigate("paper/euler");
    // Karibu's look-ups deliver queued results, so this one avoids them.
    descendants(UI.getCurrent())
        .filter(RunBar.class::isInstance)
        .forEach(bar -> ((RunBar) bar).cancel());

    assertThat(finding()).isEqualTo("This figure is unfinished.");
    assertThat(_find(Chart.class)).isEmpty();
    _click(_get(Button.class, spec -> spec.withId("retry")));
    await(() -> assertThat(finding()).contains("plain Euler"));
  }

  private static Stream<Component> descendants(Component parent) {
    return Stream.concat(
        Stream.of(parent), parent.getChildren().flatMap(PaperViewTest::descendants));
  }

  private static void open(String address) {
    UI.getCurrent().navigate(address);
    _get(PaperView.class);
    await(
        () ->
            assertThat(_get(Span.class, spec -> spec.withId("run-status")).getText())
                .startsWith("Done"));
  }

  private static String finding() {
    return _get(Paragraph.class, spec -> spec.withId("finding")).getText();
  }
}
