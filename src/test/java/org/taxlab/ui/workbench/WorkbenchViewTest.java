package org.taxlab.ui.workbench;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.ui.form.FormUser.choose;
import static org.taxlab.ui.form.FormUser.field;
import static org.taxlab.ui.form.FormUser.press;
import static org.taxlab.ui.form.FormUser.type;
import static org.taxlab.ui.form.FormUser.unfold;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Question;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.run.PathQuestion;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.simulation.EventKind;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.HeatMap;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.download.AnswerDownloads;
import org.taxlab.ui.download.AnswerFile;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.form.RandomScenarios;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.navigation.WorkbenchScenario;

class WorkbenchViewTest extends ViewTest {
  private static final Scenario SMALL =
      PaperExample.COMBINED.withRun(PaperExample.COMBINED.run().withPaths(300));

  @Test
  void anOpenedScenarioIsDrawnForEveryGroupWithAllItsLayers() {
    UI.getCurrent().navigate("about");
    run(SMALL);
    assertThat(text("headline")).startsWith("Compliance settles near");
    assertThat(text("basis")).contains("Paths: 300, seed 1");
    assertThat(textOf(screenAt(""))).doesNotContain("ODE", "Conservation");
    assertThat(specs()).hasSize(7);
    assertThat(((Plot) specs().get(6)).legend())
        .contains(
            "90% of paths",
            "Single paths",
            "Audit",
            "Imitation",
            "Mean",
            "No audits or imitation",
            "Equilibrium x*");
  }

  @Test
  void eachTabShowsItsOwnCharts() {
    run(SMALL);
    openTab("densities");
    assertThat(((Plot) specs().get(1)).legend())
        .containsExactly("t = 10", "t = 20", "t = 90", "t = 100", "Equilibrium x*");
    openTab("indicators");
    assertThat(titles()).hasSize(9).contains("Tax gap", "Gini coefficient", "Net revenue");
    openTab("incomes");
    _setValue(_get(RangeInput.class, spec -> spec.withId("income-time")), 0.0);
    assertThat(titles()).containsExactly("Income distribution by sector", "Lorenz curve");
    assertThat(specs().get(0).summary()).isEqualTo("Mean income: 20 (Compliant); 20 (Evaders).");
  }

  @Test
  void anEditRunsAgainAndTheOldPictureStaysUntilThen() {
    run(SMALL);
    List<ChartSpec> before = specs();
    type("audit-intensity", "4");
    assertThat(_find(Chart.class)).hasSize(7).allMatch(chart -> chart.spec().isPresent());
    awaitDone();
    assertThat(specs().get(0).summary()).isNotEqualTo(before.get(0).summary());
    // √(γδ) / (√(γδ) + √(ηε)) = 2/3
    assertThat(text("headline")).containsPattern("near 6[5-8]%");
  }

  @Test
  void aMistakeKeepsThePictureAndLeadsToItsFoldedField() {
    run(SMALL);
    List<ChartSpec> before = specs();
    unfold("Income classes");
    type("economy-incomes-2", "5");
    assertThat(specs()).isEqualTo(before);
    assertThat(text("run-status")).doesNotStartWith("Done");
    assertThat(text("form-problems")).contains("earlier settings", "Income (class 2) is 5");
    type("economy-incomes-2", "20");
    awaitDone();
    assertThat(text("form-problems")).isEmpty();
  }

  @Test
  void aRunPastTheBudgetOffersNoStaleExportButSettingsThatFit() {
    run(SMALL);
    unfold("Simulation");
    type("run-paths", "10,000,000");
    await(() -> assertThat(text("run-status")).contains("times the work", "It fits with paths"));
    assertThat(text("form-problems")).contains("earlier settings");
    assertThat(field("run-paths").getValue()).isEqualTo("10,000,000");
    press("Export");
    assertThat(export("results-csv").isEnabled()).isFalse();
    assertThat(export("scenario-json").isEnabled()).isTrue();
  }

  @Test
  void theRunAndItsPathEachGiveAReportAndAQuestion() {
    run(SMALL);
    press("Export");
    AnswerDownloads path = _get(AnswerDownloads.class);

    assertThat(export("report").download().orElseThrow().content().get())
        .asString(UTF_8)
        .contains("What happens to compliance");
    assertThat(QuestionJson.read(export("question").download().orElseThrow().content().get()))
        .isEqualTo(Question.of(RunQuestion.TYPE, SMALL));
    assertThat(QuestionJson.read(path.download(AnswerFile.QUESTION).orElseThrow().content().get()))
        .isEqualTo(Question.of(PathQuestion.TYPE, SMALL).with(PathQuestion.INDEX, 0));
  }

  @Test
  void settingsThatFitAreEnteredAtOneClickAndOtherTextStays() {
    run(SMALL);
    type("audit-intensity", "1/2");
    unfold("Simulation");
    type("run-samples", "10000");
    await(() -> assertThat(text("run-status")).contains("times the memory", "It fits with"));
    press("Use these settings");
    awaitDone();
    assertThat(inWorkbench().run().samples()).isEqualTo(5001);
    assertThat(inWorkbench().run().paths()).isEqualTo(SMALL.run().paths());
    assertThat(field("audit-intensity").getValue()).isEqualTo("1/2");
  }

  @Test
  void reformsAreMarkedOnTheCharts() {
    run(SMALL);
    unfold("Timed reforms");
    press("Add crackdown");
    awaitDone();
    assertThat(specs()).allMatch(spec -> ((Plot) spec).legend().contains("Reform period"));
  }

  @Test
  void aLargeModelGetsAHeatMapAndOneClassAtATime() {
    Scenario large = RandomScenarios.of(5, 25, 4);
    run(large.withRun(SMALL.run().withPaths(20)));
    choose("trajectory-class", 24);
    assertThat(specs()).hasSize(6).element(1).isInstanceOf(HeatMap.class);
    assertThat(titles().subList(2, 6))
        .allMatch(title -> title.startsWith(large.economy().className(24)));
  }

  @Test
  void playbackReplaysTheChosenPathAndExportsItsEvents() {
    SamplePath path = Simulation.path(SMALL, 42, Workers.serial());
    long audits = path.events().stream().filter(event -> event.kind() == EventKind.AUDIT).count();
    run(SMALL);
    openTab("playback");
    type("playback-path", "42");
    _setValue(_get(RangeInput.class, spec -> spec.withId("playback-time")), 200.0);
    await(() -> assertThat(text("replay-status")).startsWith("Done"));
    assertThat(text("playback-commentary"))
        .startsWith(
            "Audits so far: %d. Imitations: %d.".formatted(audits, path.events().size() - audits));
    type("playback-path", "300");
    assertThat(field("playback-path").getErrorMessage()).contains("from 0 to 299");
    press("Export");
    assertThat(new String(bytesOf("events-csv"), UTF_8))
        .contains(Json.toText(path.events().get(0).time()).strip());
  }

  @Test
  void exportsHoldTheScenarioAndTheEnginesOwnNumbers() {
    run(SMALL);
    press("Export");
    assertThat(ScenarioJson.read(bytesOf("scenario-json"))).isEqualTo(SMALL);
    assertThat(bytesOf("results-json"))
        .isEqualTo(Json.toBytes(Simulation.run(SMALL, Workers.serial(), ProgressListener.none())));
    assertThat(new String(bytesOf("results-csv"), UTF_8)).contains("compliantShare");
    assertThat(bytesOf("results-xlsx")).startsWith((byte) 'P', (byte) 'K');
  }

  @Test
  void compareThisCarriesTheScenarioOverButNotPastAMistake() {
    run(SMALL.withName("My variant"));
    type("audit-intensity", "-1");
    press("Compare this");
    assertThat(UI.getCurrent().getCurrentView()).isInstanceOf(WorkbenchView.class);
    type("audit-intensity", "1");
    press("Compare this");
    await(() -> assertThat(textOf(screenAt("compare"))).contains("My variant"));
  }

  @Test
  void theReferenceIsDrawnInEveryTabAndItsLayerStaysWhileTheRunChanges() {
    run(SMALL);
    type("audit-intensity", "2");
    awaitDone();
    List<String> sent = firstLayers();
    type("audit-intensity", "0");
    awaitDone();
    assertThat(firstLayers()).isEqualTo(sent).allMatch(layer -> layer.contains("Reference"));

    for (String tab : List.of("densities", "indicators", "incomes")) {
      openTab(tab);
      assertThat(firstLayers()).isNotEmpty().allMatch(layer -> layer.contains("eference"));
    }
  }

  @Test
  void pinningMovesTheReferenceButResetReturnsToWhatWasOpened() {
    run(SMALL.withAudit(SMALL.audit().withIntensity(3)));
    type("audit-intensity", "2");
    awaitDone();
    press("Pin this as the reference");
    type("audit-intensity", "4");
    awaitDone();
    assertThat(text("change-effect")).contains("γ from 2 to 4. It raises compliance");

    press("Reset");
    assertThat(inWorkbench().audit().intensity()).isEqualTo(3);
    press("Undo");
    press("Undo");
    press("Undo");
    awaitDone();
    assertThat(text("change-effect")).contains("γ from 3 to 2. It lowers compliance");
  }

  @Test
  void theReferenceFollowsTheHorizonWhichIsItselfNoEffect() {
    run(SMALL);
    unfold("Simulation");
    type("run-horizon", "200");
    awaitDone();
    assertThat(text("change-effect")).contains("horizon", "no effect to measure");
    assertThat(((Plot) specs().get(0)).legend()).doesNotContain("Reference");

    type("audit-intensity", "4");
    type("run-horizon", "300");
    awaitDone();
    assertThat(text("change-effect")).contains("raises compliance", "=\u00a0300");
  }

  @Test
  void theSentenceFollowsTheChosenIndicator() {
    run(SMALL);
    type("audit-intensity", "2");
    awaitDone();
    openTab("indicators");
    assertThat(text("accuracy")).contains("largest relative errors");
    choose("indicator", Series.named(SMALL.economy(), "", Series.TAX_GAP));

    assertThat(text("change-effect")).contains("It lowers the tax gap by").doesNotContain("Gini");
    assertThat(titles()).startsWith("Tax gap");
  }

  @Test
  void otherScreensCanReadTheScenario() {
    run(SMALL);
    UI.getCurrent().navigate("about");
    List<Scenario> read = new ArrayList<>();
    WorkbenchScenario.read(read::add);
    assertThat(read).containsExactly(SMALL);
  }

  private static void run(Scenario scenario) {
    UI.getCurrent().navigate("about");
    Screen.WORKBENCH.open(scenario);
    awaitDone();
  }

  private static void awaitDone() {
    await(() -> assertThat(text("run-status")).startsWith("Done"));
  }

  private static void openTab(String name) {
    _get(Tabs.class).setSelectedTab(_get(Tab.class, spec -> spec.withId("tab-" + name)));
  }

  private static String text(String id) {
    return textOf(_get(Component.class, spec -> spec.withId(id)));
  }

  private static List<ChartSpec> specs() {
    return _find(Chart.class).stream().map(chart -> chart.spec().orElseThrow()).toList();
  }

  private static List<String> firstLayers() {
    return _find(Chart.class).stream()
        .map(chart -> chart.getElement().getAttribute("data-layer-0"))
        .toList();
  }

  private static List<String> titles() {
    return specs().stream().map(ChartSpec::title).toList();
  }

  private static DownloadButton export(String name) {
    return _get(DownloadButton.class, spec -> spec.withId("export-" + name));
  }

  private static byte[] bytesOf(String name) {
    return export(name).download().orElseThrow().content().get();
  }
}
