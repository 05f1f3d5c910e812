package org.taxlab.ui.explore;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.github.mvysny.kaributesting.v10.ElementUtilsKt;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import elemental.json.Json;
import elemental.json.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.io.NumberText;
import org.taxlab.io.ScenarioJson;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Parameter;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.Resources;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.output.Format;
import org.taxlab.questions.sensitivity.SensitivityQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.download.AnswerDownloads;
import org.taxlab.ui.download.AnswerFile;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.form.NumberInput;
import org.taxlab.ui.navigation.Screen;

class ExploreViewTest extends ViewTest {
  private static final Scenario SHORT =
      PaperExample.COMBINED.withRun(new RunSettings(20, 21, 200, 1));

  private static final Map<String, String> HEADLINES =
      Map.of(
          "curve",
              "^Compliant share rises from 2\\d.*% to 6\\d.*% as audit intensity goes from 0 to 4\\.$",
          "map", "highest, .*, at audit intensity 4 and imitation frequency 0, and lowest",
          "seek", "reaches 70% at audit intensity [56].* \\(95% interval",
          "optimum", "net revenue is highest at audit intensity \\d",
          "sensitivity", "depends most on .*, which has a part in \\d+% of its variation",
          "time", "reaches 70% at least once by time 20 on .*% of paths");

  @Autowired private Budget budget;

  static Stream<String> offers() {
    return Exploration.CHOICES.stream()
        .filter(choice -> !choice.type().takesObservations())
        .map(choice -> choice.offer().id());
  }

  @ParameterizedTest
  @MethodSource("offers")
  void everyQuestionIsAnsweredAtOneClickAndItsFileGivesTheSameNumbersAnywhere(String offer) {
    open(SHORT);
    choose(offer);

    String answer = answer();
    assertThat(answer).containsPattern(HEADLINES.getOrDefault(offer, "\\w+\\.$"));
    assertThat(
            _find(_get(QuestionForm.class), Component.class).stream()
                .flatMap(part -> part.getId().stream()))
        .doesNotHaveDuplicates();
    Question question = QuestionJson.read(download(AnswerFile.QUESTION));
    assertThat(download(AnswerFile.JSON)).isEqualTo(numbers(question));

    UI.getCurrent().navigate("about");
    Screen.QUESTION.open(question);
    assertThat(answer()).isEqualTo(answer);
    assertThat(QuestionJson.read(download(AnswerFile.QUESTION))).isEqualTo(question);
    assertThat(
            _get(NativeButton.class, spec -> spec.withId("question-" + offer))
                .getElement()
                .getAttribute("aria-pressed"))
        .isEqualTo("true");
  }

  /** Files may leave out what the form suggests, and hold more or fewer values than it offers. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'sweep', 'options': {'vary': ['audit.intensity=1/3:2:3']}",
        "'sweep', 'options': {'vary': ['imitation.intensity=0:2:2', 'audit.intensity=0:2:2', 'economy.taxRates[1]=0:0.2:2'], 'series': ['gini, revenue'], 'seed': 9007199254740993}",
        "'sensitivity', 'options': {'vary': ['imitation.intensity=1:2', 'audit.intensity=1:3'], 'samples': 32, 'paths': 10}",
        "'seek', 'options': {'vary': 'imitation.intensity=0:3', 'target': 'taxGap=0.001', 'paths': 2}",
        "'optimum', 'options': {'format': 'csv'}",
        "'time-to', 'options': {'level': 0.4}",
        "'calibrate', 'options': {'compliantShare': 0.5, 'startAtShare': true}",
        "'path', 'options': {'index': 3, 'table': 'events'}"
      })
  void aQuestionFileOpensWithTheNumbersOfTheCommandLine(String file) {
    Question question =
        QuestionJson.read(
            "{\"format\": 1, \"question\": %s, \"scenario\": %s}"
                .formatted(file.replace('\'', '"'), ScenarioJson.write(SHORT)));

    Screen.QUESTION.open(question);
    answer();

    assertThat(download(AnswerFile.JSON)).isEqualTo(numbers(question));
  }

  @Test
  void defaultsPassTheBudgetForEveryBuiltInAndALargeEconomy() {
    List<Scenario> scenarios = new ArrayList<>(BuiltIns.scenarios());
    scenarios.add(twentyFiveByFour());
    for (Scenario scenario : scenarios) {
      for (Exploration.Choice choice : Exploration.CHOICES) {
        if (choice.offer().obstacle().apply(scenario).isEmpty()
            && !choice.type().takesObservations()) {
          Exploration exploration = new Exploration();
          exploration.setScenario(scenario);
          exploration.choose(choice);
          QuestionForm form = new QuestionForm(exploration, budget, () -> {});

          assertThatCode(() -> form.question().prepareWithin(budget))
              .as("%s of %s", choice.offer().id(), scenario.name())
              .doesNotThrowAnyException();
        }
      }
    }
  }

  @Test
  void theDownloadIsOfTheAnswerOnScreenAndSharingBringsThatUpToDate() {
    open(SHORT);
    String before = answer();
    type("setting1-to", "2");
    assertThat(new String(download(AnswerFile.QUESTION), UTF_8)).contains("intensity=0:4:21");

    _click(button("share"));
    String link = _get(TextField.class, spec -> spec.withId("share-link")).getValue();
    String shared = answer();
    assertThat(shared).isNotEqualTo(before).contains("from 0 to 2");

    UI.getCurrent().navigate("about");
    UI.getCurrent().navigate(link);
    assertThat(answer()).isEqualTo(shared);
  }

  @Test
  void aRefusalFromTheQuestionItselfIsShownAtItsField() {
    open(SHORT);
    choose("optimum");
    type("from", "20");
    _click(button("run"));
    assertThat(field("to").getErrorMessage()).isEqualTo("This must be above 20.");

    choose("seek");
    type("paths", "1");
    _click(button("run"));
    await(() -> assertThat(field("paths").getErrorMessage()).startsWith("This must be at least 2"));

    choose("time");
    type("times", "1");
    _click(button("run"));
    assertThat(field("times").getErrorMessage())
        .startsWith("This must be a whole number between 2");
    assertThat(_get(Details.class, spec -> spec.withId("explore-more")).isOpened()).isTrue();
  }

  @Test
  void onlyWhatWasEnteredCountsAsUnsavedAndAllOfItIsKept() {
    Exploration exploration = new Exploration();
    exploration.turnTo(SHORT);
    exploration.choose(Exploration.CHOICES.get(2));
    assertThat(exploration.isUnsaved()).isFalse();

    exploration.setEntry("paths", "many");
    Exploration kept = Exploration.from(exploration.toDraft());

    assertThat(kept.isUnsaved()).isTrue();
    assertThat(kept.entry("paths")).contains("many");
    assertThat(kept.scenario()).isEqualTo(SHORT);
  }

  @Test
  void aPastedHistoryIsFittedAndKeptWhileAReformIsChecked() {
    String table = "Year,Compliance\n2019-20,50%\n2020-21,55%\n2021-22,50%\n2023-24,58%";
    open(SHORT);
    choose("fit");
    _setValue(_get(TextArea.class, spec -> spec.withId("explore-history")), table);
    _click(_get(Button.class, spec -> spec.withId("run")));

    assertThat(answer()).startsWith("The history is best explained by audit intensity");

    _click(_get(Button.class, spec -> spec.withId("explore-check-reform")));
    assertThat(
            _get(Div.class, spec -> spec.withId("explore-draws")).getElement().getTextRecursively())
        .contains("256 joint draws");
    choose("fit");
    assertThat(_get(TextArea.class, spec -> spec.withId("explore-history")).getValue())
        .isEqualTo(table);
  }

  @Test
  void targetOutOfReachIsReportedWithTheReachableRange() {
    open(SHORT);
    choose("seek");

    type("target", "99%");
    _click(button("run"));

    assertThat(answer())
        .matches(
            "99% is out of reach\\. Compliant share only goes from 2.*% to 7.*% with audit intensity from 0 to 10\\.");
    assertThat(_find(Button.class, spec -> spec.withId("explore-open"))).isEmpty();
  }

  @Test
  void whereThereIsNoLawOneClickSimulates() {
    Scenario targeted = SHORT.withAudit(SHORT.audit().withClassWeights(List.of(0.3, 1.0, 1.0)));
    open(targeted);
    choose("law");
    assertThat(textOf(screenAt("explore"))).contains("audited unequally");

    leaveBy("explore-simulate");

    assertThat(inWorkbench()).isEqualTo(targeted);
  }

  @Test
  void aRuleGoesToCompareAgainstSteadyAudits() {
    open(SHORT);
    choose("best-policy");
    assertThat(answer()).contains("Timing the audits gains");

    leaveBy("explore-compare");

    assertThat(textOf(screenAt("compare"))).contains("Steady audits", "Best audit rule");
  }

  @Test
  void answerOpensInTheWorkbenchWithTheScenariosOwnPaths() {
    open(SHORT);
    choose("optimum");
    type("cost", "0,002");
    type("paths", "50");
    _click(button("run"));
    String answer = answer();

    leaveBy("explore-open");

    Scenario opened = inWorkbench();
    assertThat(opened.audit().cost()).isEqualTo(0.002);
    assertThat(opened.run().paths()).isEqualTo(200);
    assertThat(answer).contains("intensity " + NumberText.display(opened.audit().intensity(), 3));
  }

  @Test
  void invalidPointsAreCountedAndTheRestAnswered() {
    open(SHORT);
    pick("setting1", "audit.effectiveness");
    type("setting1-to", "2");
    _click(button("run"));

    assertThat(answer()).contains("audit effectiveness goes from 0 to 1.");
    assertThat(textOf(_get(AnswerPanel.class)))
        .contains("10 of 21 points", "Audit effectiveness is 1.1, but it must be between 0 and 1.");
  }

  @Test
  void mistakeIsShownAtItsFieldAndLosesNothing() {
    open(SHORT);
    answer();
    type("setting1-from", "7");
    _click(button("run"));

    assertThat(field("setting1-to").getErrorMessage()).isEqualTo("This must be above 7.");
    assertThat(textOf(_get(AnswerPanel.class)))
        .contains("Correct the marked field")
        .doesNotContain("rises");

    choose("time");
    choose("curve");
    assertThat(field("setting1-from").getValue()).isEqualTo("7");
  }

  @Test
  void studyBeyondTheBudgetRunsAfterOneClickAndOtherTextStays() {
    open(SHORT);
    type("setting1-from", "1/2");
    type("paths", "10000000");
    _click(button("run"));
    await(() -> assertThat(status()).contains("times the work", "It fits with paths"));
    String refusal = status();

    _click(button("run-remedy"));

    assertThat(refusal)
        .contains(
            "paths: " + NumberText.count(Long.parseLong(field("paths").getValue())) + " instead");
    assertThat(field("setting1-from").getValue()).isEqualTo("1/2");
    await(() -> assertThat(text("explore-answer")).contains("of 21 points"));
  }

  @Test
  void removingASettingKeepsWhatWasTypedForTheOthers() {
    open(SHORT);
    choose("sensitivity");
    type("setting2-to", "3");
    _click(
        _get(
            Button.class,
            spec ->
                spec.withPredicate(b -> b.getAriaLabel().orElse("").equals("Remove setting 1"))));

    choose("time");
    choose("sensitivity");

    assertThat(_get(QuestionForm.class).question().options().texts(SensitivityQuestion.VARY))
        .extracting(range -> range.split("=", -1)[0])
        .containsExactly("imitation.intensity", "economy.sectorCompliance[2]");
    assertThat(field("setting2-to").getValue()).isEqualTo("3");
  }

  @Test
  void scenarioWithoutEventsGetsExactAnswersAndNoAuditQuestion() {
    open(SHORT.withoutEvents());

    assertThat(answer()).startsWith("Gini coefficient falls");
    assertThat(textOf(_get(AnswerPanel.class))).contains("nothing in this scenario is random");
    choose("optimum");
    assertThat(textOf(_get(AnswerPanel.class))).contains("starts without audits");
  }

  @Test
  void unreadableStorageFallsBackToThePapersExample() {
    openWith(Map.of("scenario", "{\"format\": 9", "question", "gone"));

    assertThat(textOf(_get(ScenarioBar.class))).contains(PaperScenarios.combined().name());
    assertThat(field("setting1-to").getValue()).isEqualTo("4");
  }

  private static void open(Scenario scenario) {
    openWith(Map.of("scenario", ScenarioJson.write(scenario)));
  }

  /** Opens the screen and answers, as the browser would, with what the tab has kept. */
  private static void openWith(Map<String, String> fields) {
    UI.getCurrent().navigate("explore");
    JsonObject data = Json.createObject();
    data.put("event.detail.draft", org.taxlab.io.Json.toText(Map.of("fields", fields)));
    Element keeper = _get(DraftKeeper.class).getElement();
    ElementUtilsKt._fireDomEvent(keeper, new DomEvent(keeper, "draft-recalled", data));
  }

  /** The screen waits for the browser before it goes. */
  private static void leaveBy(String id) {
    _click(button(id));
    UI.getCurrent().getInternals().getStateTree().runExecutionsBeforeClientResponse();
    UI.getCurrent().getInternals().dumpPendingJavaScriptInvocations().stream()
        .filter(PendingJavaScriptInvocation::isSubscribed)
        .forEach(call -> call.complete(Json.create(true)));
  }

  private static void choose(String offer) {
    _click(_get(NativeButton.class, spec -> spec.withId("question-" + offer)));
  }

  private static byte[] download(AnswerFile file) {
    return _get(AnswerDownloads.class).download(file).orElseThrow().content().get();
  }

  private static byte[] numbers(Question question) {
    return Format.JSON.toBytes(
        question.ask(
            new Resources(Budget.COMMAND_LINE, Workers.serial()), ProgressListener.none()));
  }

  private static String text(String id) {
    return textOf(_get(Component.class, spec -> spec.withId(id)));
  }

  @SuppressWarnings("unchecked")
  private static void pick(String key, String path) {
    ComboBox<Parameter> box =
        (ComboBox<Parameter>) _get(Component.class, spec -> spec.withId("explore-" + key));
    _setValue(
        box,
        box.getListDataView()
            .getItems()
            .filter(item -> item.path().equals(path))
            .findAny()
            .orElseThrow());
  }

  private static void type(String key, String text) {
    _setValue(field(key), text);
  }

  private static NumberInput field(String key) {
    return _get(NumberInput.class, spec -> spec.withId("explore-" + key));
  }

  private static Button button(String id) {
    return _get(Button.class, spec -> spec.withId(id));
  }

  private static String status() {
    return text("run-status");
  }

  private static String answer() {
    await(() -> assertThat(status()).doesNotStartWith("Running"));
    assertThat(status()).startsWith("Done");
    return text("explore-answer");
  }

  private static Scenario twentyFiveByFour() {
    Economy economy =
        new Economy(
            IntStream.rangeClosed(1, 25).mapToObj(j -> 10.0 * j).toList(),
            IntStream.rangeClosed(1, 25).mapToObj(j -> j / 60.0).toList(),
            List.of(1.0, 0.75, 0.5, 0.25),
            1);
    double[][] even = new double[25][];
    Arrays.fill(even, new double[] {0.01, 0.01, 0.01, 0.01});
    Scenario paper = PaperExample.COMBINED;
    return new Scenario(
        "25 by 4",
        "",
        economy,
        Matrix.of(even),
        paper.audit(),
        paper.imitation(),
        List.of(),
        paper.run());
  }
}
