package org.taxlab.ui.explore;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static com.github.mvysny.kaributesting.v10.TestingLifecycleHookKt.getPendingJavascriptInvocationHandlers;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import elemental.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import kotlin.Unit;
import kotlin.jvm.functions.Function1;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.download.DownloadButton;
import org.taxlab.ui.form.NumberInput;

class ExploreViewTest extends ViewTest {
  private static final Scenario SHORT =
      PaperExample.COMBINED.withRun(new RunSettings(20, 21, 200, 1));

  @Autowired private Budget budget;

  @ParameterizedTest
  @EnumSource(Question.class)
  void everyQuestionIsAnsweredAtOneClick(Question question) {
    open(SHORT);

    choose(question);

    assertThat(answer())
        .containsPattern(
            switch (question) {
              case CURVE ->
                  "^Compliant share rises from 2\\d.*% to 6\\d.*% as audit intensity goes from 0 to 4\\.$";
              case MAP -> "highest, .*, at audit intensity 4 and imitation frequency 0, and lowest";
              case SEEK -> "reaches 70% at audit intensity [56].* \\(95% interval";
              case OPTIMUM -> "net revenue is highest at audit intensity \\d";
              case SENSITIVITY -> "depends most on .*, which has a part in \\d+% of its variation";
              case TIME -> "reaches 70% by time 20 on .*% of paths; .*% never get there";
            });
    byte[] csv = _get(DownloadButton.class).download().orElseThrow().content().get();
    assertThat(new String(csv, UTF_8).lines()).hasSizeGreaterThan(1);
  }

  @Test
  void defaultsPassTheBudgetForEveryBuiltInAndALargeEconomy() {
    List<Scenario> scenarios = new ArrayList<>(BuiltIns.scenarios());
    scenarios.add(twentyFiveByFour());
    for (Scenario scenario : scenarios) {
      for (Question question : Question.values()) {
        if (question != Question.OPTIMUM || scenario.audit() != null) {
          QuestionForm form =
              question.form(new Fields(scenario, budget, new HashMap<>(), () -> {}));
          // The budget is checked before the first slice is handed out.
          Workers reached =
              new Workers(
                  slice -> {
                    throw new UnsupportedOperationException();
                  },
                  1);
          assertThatThrownBy(() -> form.job().compute(reached, ProgressListener.none()))
              .as("%s of %s", question, scenario.name())
              .isInstanceOf(UnsupportedOperationException.class);
        }
      }
    }
  }

  @Test
  void targetOutOfReachIsReportedWithTheReachableRange() {
    open(SHORT);
    choose(Question.SEEK);

    type("target", "99%");
    _click(button("run"));

    assertThat(answer())
        .matches(
            "99% is out of reach\\. Compliant share only goes from 2.*% to 7.*% with audit intensity from 0 to 10\\.");
    assertThat(_find(Button.class, spec -> spec.withId("explore-open"))).isEmpty();
  }

  @Test
  void answerOpensInTheWorkbenchWithTheScenariosOwnPaths() {
    open(SHORT);
    choose(Question.OPTIMUM);
    type("cost", "0,002");
    type("paths", "50");
    _click(button("run"));
    String answer = answer();

    _click(button("explore-open"));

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
        .contains(
            "10 of the 21 points", "Audit effectiveness is 1.1, but it must be between 0 and 1.");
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

    choose(Question.TIME);
    choose(Question.CURVE);
    assertThat(field("setting1-from").getValue()).isEqualTo("7");
  }

  @Test
  void studyBeyondTheBudgetIsRefusedWithWhatToLower() {
    open(SHORT);
    type("paths", "10000000");
    _click(button("run"));

    await(() -> assertThat(status()).contains("times the work", "Lower the paths"));
  }

  @Test
  void removingASettingKeepsWhatWasTypedForTheOthers() {
    open(SHORT);
    choose(Question.SENSITIVITY);
    type("setting2-to", "3");
    _click(
        _get(
            Button.class,
            spec ->
                spec.withPredicate(b -> b.getAriaLabel().orElse("").equals("Remove setting 1"))));

    choose(Question.TIME);
    choose(Question.SENSITIVITY);

    assertThat(_find(RangeInput.class))
        .extracting(range -> range.range().path())
        .containsExactly("imitation.intensity", "economy.sectorCompliance[2]");
    assertThat(field("setting2-to").getValue()).isEqualTo("3");
  }

  @Test
  void scenarioWithoutEventsGetsExactAnswersAndNoAuditQuestion() {
    open(SHORT.withoutEvents());

    assertThat(answer()).startsWith("Gini coefficient falls");
    assertThat(textOf(_get(AnswerPanel.class))).contains("nothing in this scenario is random");
    choose(Question.OPTIMUM);
    assertThat(textOf(_get(AnswerPanel.class))).contains("starts without audits");
  }

  @Test
  void unreadableStorageFallsBackToThePapersExample() {
    openWith("{\"format\": 9", "[1, 2]");

    assertThat(textOf(_get(ScenarioBar.class))).contains(PaperScenarios.combined().name());
    assertThat(field("setting1-to").getValue()).isEqualTo("4");
  }

  private static void open(Scenario scenario) {
    openWith(ScenarioJson.write(scenario), "");
  }

  /** Opens the screen and answers, as the browser would, what it asks of session storage. */
  private static void openWith(String scenario, String inputs) {
    Function1<PendingJavaScriptInvocation, Unit> storage =
        call -> {
          List<?> keys = call.getInvocation().getParameters();
          if (call.isSubscribed() && call.getInvocation().getExpression().contains("getItem")) {
            call.complete(
                Json.create(keys.contains("taxlab.explore.scenario") ? scenario : inputs));
          }
          return Unit.INSTANCE;
        };
    getPendingJavascriptInvocationHandlers().add(storage);
    try {
      UI.getCurrent().navigate("explore");
      await(() -> assertThat(status()).isNotEmpty());
    } finally {
      getPendingJavascriptInvocationHandlers().remove(storage);
    }
  }

  private static void choose(Question question) {
    _click(_get(NativeButton.class, spec -> spec.withId("question-" + question.id())));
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
    return textOf(_get(Component.class, spec -> spec.withId("run-status")));
  }

  private static String answer() {
    await(() -> assertThat(status()).doesNotStartWith("Running"));
    assertThat(status()).startsWith("Done");
    return textOf(_get(Component.class, spec -> spec.withId("explore-answer")));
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
