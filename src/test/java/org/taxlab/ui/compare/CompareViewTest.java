package org.taxlab.ui.compare;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.analysis.Compared.comparison;
import static org.taxlab.analysis.Compared.withIntensity;
import static org.taxlab.ui.form.FormUser.field;
import static org.taxlab.ui.form.FormUser.press;
import static org.taxlab.ui.form.FormUser.type;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Compared;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.report.ComparisonData;
import org.taxlab.io.report.Topic;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.download.AnswerDownloads;
import org.taxlab.ui.download.AnswerFile;
import org.taxlab.ui.download.Download;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.shell.EmptyState;

class CompareViewTest extends ViewTest {
  private static final Scenario MORE = withIntensity(SMALL, 2).withName("More");

  @Test
  void aChangedCopyOfTheBaselineIsNamedRunAndExplained() {
    Screen.COMPARE.open(Comparison.of(SMALL, List.of()));
    press("Change a copy of the baseline");
    type("audit-intensity", "lots");
    press("Apply");
    assertThat(field("audit-intensity").isInvalid()).isTrue();
    assertThat(current().reforms()).isEmpty();
    type("audit-intensity", "1,5");
    press("Apply");
    awaitDone();
    assertThat(current().reforms())
        .containsExactly(withIntensity(SMALL, 1.5).withName("Audit intensity γ = 1.5"));
    assertThat(text("what-differs")).endsWith("Audit intensity γ11.5");
    assertThat(text("findings")).contains("raises mean compliance");
  }

  @Test
  void eachTabAndTopicShowsItsOwnCharts() {
    run(comparison(SMALL, MORE));
    assertThat(plots()).hasSize(6).allMatch(plot -> plot.legend().contains("No difference"));
    _get(Tabs.class).setSelectedIndex(1);
    assertThat(plots().get(0).legend()).containsExactly(SMALL.name(), "More");
    chooseTopic(Topic.CLASS_SHARES);
    _get(Tabs.class).setSelectedIndex(2);
    assertThat(plots()).hasSize(3).allMatch(plot -> plot.legend().size() == 2);
    _get(Tabs.class).setSelectedIndex(3);
    assertThat(textOf(_get(ChartTabs.class))).contains("Share · Class 3", "95% interval");
  }

  @Test
  void manyClassesGetAFewChartsAndAFullTable() {
    Scenario nine = PaperScenarios.nineClasses().withRun(SMALL.run());
    run(comparison(nine, withIntensity(nine, 2)));
    chooseTopic(Topic.CLASS_SHARES);
    assertThat(plots())
        .extracting(Plot::title)
        .hasSize(6)
        .endsWith("Share · Class 9: reform minus baseline");
    _get(Tabs.class).setSelectedIndex(3);
    assertThat(textOf(_get(ChartTabs.class))).contains("Class 3", "Class 6", "Class 8");
  }

  @Test
  void aRemovedReformComesBackOnUndo() {
    Comparison comparison = comparison(SMALL, MORE);
    run(comparison);
    press("Remove: More");
    assertThat(current().reforms()).isEmpty();
    assertThat(_find(Chart.class)).isEmpty();
    press("Undo");
    awaitDone();
    assertThat(current()).isEqualTo(comparison);
  }

  @Test
  void aSixthReformIsNotOffered() {
    run(comparison(SMALL, MORE, MORE, MORE, MORE, MORE));
    assertThat(_find(Button.class, spec -> spec.withId("reform-from-copy"))).isEmpty();
    assertThat(plots().get(0).legend()).contains("More", "More (5)");
  }

  @Test
  void aRefusedRunLeavesNoOldResultsButOffersItsFile() {
    run(comparison(SMALL, MORE));
    _click(_find(Button.class, spec -> spec.withText("Edit")).get(1));
    type("audit-intensity", "1000000");
    press("Apply");
    await(() -> assertThat(textOf(_get(LiveComparison.class))).contains("times the work"));
    assertThat(text("findings")).isEmpty();
    assertThat(_find(DownloadButton.class))
        .filteredOn(Button::isEnabled)
        .extracting(Button::getText)
        .containsExactly("Comparison file");
    assertThat(_get(AnswerDownloads.class).download(AnswerFile.REPORT)).isEmpty();
  }

  @Test
  void settingsThatFitAreAppliedAtOneClick() {
    run(comparison(SMALL, MORE));
    Screen.COMPARE.open(comparison(SMALL.withRun(SMALL.run().withSamples(10_000)), MORE));
    await(() -> assertThat(text("run-status")).contains("It fits with"));
    press("Use these settings");
    await(() -> assertThat(text("run-status")).startsWith("Done"));
    assertThat(_get(CompareView.class).comparison().orElseThrow().baseline().run().samples())
        .isEqualTo(2001);
  }

  @Test
  void theCsvHoldsTheNumbersOfAPlainRun() {
    Comparison comparison = comparison(SMALL, MORE);
    run(comparison);
    Download csv = _get(AnswerDownloads.class).download(AnswerFile.CSV).orElseThrow();
    assertThat(new String(csv.content().get(), UTF_8))
        .isEqualTo(new String(ComparisonData.table(Compared.run(comparison)).toCsv(), UTF_8));
  }

  @Test
  void aWorkedComparisonLosesItsClaimsOnceChangedAndResetBringsThemBack() {
    Comparison worked = BuiltIns.comparisons().get(2);
    run(worked);
    press("Edit: Steady audits");
    press("Apply");
    assertThat(current()).isEqualTo(worked);
    assertThat(_get(Button.class, spec -> spec.withId("reset")).isEnabled()).isFalse();
    press("Remove: Crackdown");
    assertThat(current().description()).isEmpty();
    press("Reset");
    assertThat(current()).isEqualTo(worked);
    press("Undo");
    assertThat(current().reforms()).isEmpty();
  }

  @Test
  void everyEditIsUndoneAndRedoneInOrder() {
    run(comparison(SMALL, MORE));
    List<Comparison> steps = new ArrayList<>(List.of(current()));
    press("Edit: More");
    type("audit-intensity", "3");
    type("audit-effectiveness", "0.3");
    _click(_get(Button.class, spec -> spec.withId("scenario-undo")));
    press("Apply");
    assertThat(current().reforms()).containsExactly(withIntensity(MORE, 3));
    steps.add(current());
    press("Make baseline: More");
    steps.add(current());
    press("New");
    for (int step = 2; step >= 0; step--) {
      press("Undo");
      assertThat(current()).isEqualTo(steps.get(step));
    }
    press("Redo");
    assertThat(current()).isEqualTo(steps.get(1));
  }

  @Test
  void aReformFromTheWorkbenchIsNamedAndListedByItsChanges() {
    Screen.COMPARE.open(Comparison.of(SMALL, List.of(MORE.withName(""))));
    awaitDone();
    assertThat(current().reforms().get(0).name()).isEqualTo("Audit intensity γ = 2");
    assertThat(textOf(_get(Lineup.class))).contains("Audit intensity γ is 2 instead of 1");
  }

  @Test
  void aSavedComparisonTakesItsNewNameAndOpensFromTheLibrary() {
    Comparison comparison = comparison(SMALL, MORE);
    run(comparison);
    press("Save");
    type("library-name", "<b>Mine</b>");
    _click(_get(Button.class, spec -> spec.withId("library-confirm")));
    assertThat(current().name()).isEqualTo("<b>Mine</b>");

    UI.getCurrent().navigate("library");
    press("Open: <b>Mine</b>");
    awaitDone();
    assertThat(current()).isEqualTo(comparison.withName("<b>Mine</b>"));
  }

  @Test
  void aResultFromTheCacheShowsItsChartsThoughNoFrameCameFirst() {
    run(comparison(SMALL, MORE));
    run(comparison(SMALL, MORE));
    assertThat(plots()).hasSize(6);
  }

  @Test
  void storedWorkReadsBackAndDamagedWorkIsDropped() {
    Work work =
        new Work(
            comparison(SMALL, MORE),
            comparison(SMALL),
            new Work.Edit(2, Map.of("name", "Half typed")));
    assertThat(Work.from(work.toDraft())).isEqualTo(work);
    assertThat(Work.from(Map.of("comparison", "{")).comparison()).isNull();
  }

  private static void run(Comparison comparison) {
    UI.getCurrent().navigate("about");
    Screen.COMPARE.open(comparison);
    awaitDone();
  }

  @SuppressWarnings("unchecked")
  private static void chooseTopic(Topic topic) {
    LocatorJ._setValue(
        (Select<Topic>) _get(Component.class, spec -> spec.withId("compare-topic")), topic);
  }

  @Test
  void aReformGoesOnToExploreWithTheDrawsThatItsBaselineWasAskedWith() {
    List<String> draws = List.of("audit.intensity=0.5", "audit.intensity=1.5");
    Screen.QUESTION.open(RobustQuestion.of(SMALL, draws));
    awaitDone();
    Screen.COMPARE.open(Comparison.of(SMALL, List.of(MORE)));
    press("Does it hold?: More");
    awaitDone();
    assertThat(text("explore-draws")).isEqualTo("Uses 2 joint draws of audit intensity.");
    assertThat(text("explore-answer")).contains("“More” wins");

    LocatorJ._click(_get(Button.class, spec -> spec.withId("explore-draws-remove")));
    press("Find out");
    assertThat(textOf(_get(EmptyState.class))).contains("unless there are draws");
  }

  private static void awaitDone() {
    await(() -> assertThat(text("run-status")).startsWith("Done"));
  }

  private static Comparison current() {
    return _get(CompareView.class).comparison().orElseThrow();
  }

  private static List<Plot> plots() {
    return _find(Chart.class).stream().map(chart -> (Plot) chart.spec().orElseThrow()).toList();
  }

  private static String text(String id) {
    return textOf(_get(Component.class, spec -> spec.withId(id)));
  }
}
