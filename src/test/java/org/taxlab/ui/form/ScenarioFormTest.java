package org.taxlab.ui.form;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.ui.form.FormUser.choose;
import static org.taxlab.ui.form.FormUser.field;
import static org.taxlab.ui.form.FormUser.press;
import static org.taxlab.ui.form.FormUser.tick;
import static org.taxlab.ui.form.FormUser.type;
import static org.taxlab.ui.form.FormUser.unfold;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.JumpSize;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.Scenario;

class ScenarioFormTest {
  private static final Scenario EXAMPLE = PaperExample.COMBINED;

  private final List<Optional<Scenario>> edits = new ArrayList<>();
  private ScenarioForm form;

  @BeforeEach
  void showForm() {
    MockVaadin.setup();
    form = new ScenarioForm(EXAMPLE);
    form.addEditListener(() -> edits.add(form.scenario()));
    UI.getCurrent().add(form);
  }

  @AfterEach
  void closeTab() {
    MockVaadin.tearDown();
  }

  @Test
  void fieldsTakeDecimalsCommasPercentagesAndFractions() {
    List.of("0.2", "0,3", "40%", "1/6").forEach(text -> type("audit-intensity", text));
    assertThat(edits.stream().map(edit -> edit.orElseThrow().audit().intensity()))
        .containsExactly(0.2, 0.3, 0.4, 1.0 / 6);
    assertThat(field("audit-intensity").getValue()).isEqualTo("1/6");
  }

  @Test
  void sliderAndFieldFollowEachOtherWithOneEditPerMove() {
    RangeInput slider = _find(RangeInput.class).get(0);
    _setValue(slider, 2.35);
    assertThat(field("audit-intensity").getValue()).isEqualTo("2.35");
    assertThat(edits).hasSize(1);
    type("audit-intensity", "4");
    assertThat(slider.getValue()).isEqualTo(4);
    type("audit-intensity", "40");
    assertThat(scenario().audit().intensity()).isEqualTo(40);
  }

  @Test
  void anErrorShowsBesideItsFieldAndClearsNothing() {
    type("audit-effectiveness", "1.5");
    type("imitation-intensity", "2");
    assertThat(form.scenario()).isEmpty();
    assertThat(field("audit-effectiveness").getValue()).isEqualTo("1.5");
    assertThat(field("audit-effectiveness").getErrorMessage()).contains("between 0 and 1");
    assertThat(field("imitation-intensity").isInvalid()).isFalse();
    type("audit-effectiveness", "0.5");
    assertThat(field("audit-effectiveness").isInvalid()).isFalse();
    assertThat(scenario().imitation().intensity()).isEqualTo(2);
  }

  @Test
  void switchingAPartOffAndOnKeepsItsText() {
    type("imitation-strength", "25%");
    tick("imitation-on", false);
    assertThat(scenario().imitation()).isNull();
    tick("imitation-on", true);
    assertThat(field("imitation-strength").getValue()).isEqualTo("25%");
  }

  @Test
  void auditLeversReachTheScenario() {
    unfold("More on audits");
    choose("audit-rate", Rate.CONSTANT);
    choose("audit-effectiveness-distribution", "BETA");
    type("audit-cost", "0,02");
    tick("audit-classWeights-on", true);
    type("audit-classWeights-1", "0");
    assertThat(scenario().audit())
        .isEqualTo(
            new Audit(Rate.CONSTANT, 1, new JumpSize.Beta(2, 18), List.of(0.0, 1.0, 1.0), 0.02));
  }

  @Test
  void aCrackdownFollowsTheMainControls() {
    unfold("Timed reforms");
    press("Add crackdown");
    type("changes-1-scale-audit-intensity", "3");
    type("audit-intensity", "2");
    assertThat(auditsOverTime()).containsExactly("0.0: 2.0", "20.0: 6.0", "40.0: 2.0");

    type("changes-1-until", "");
    choose("changes-1-scale", "economy.taxRates");
    type("changes-1-scale-economy-taxRates", "4");
    assertThat(form.problems().values())
        .containsExactly(
            "Factor on tax rate (reform 1) is 4, but it must keep economy.taxRates[3] in range:"
                + " that would be 1.2 at t = 20, and must be between 0 and 1.");
    type("changes-1-scale-economy-taxRates", "");
    assertThat(auditsOverTime()).containsExactly("0.0: 2.0", "20.0: 6.0");

    tick("audit-on", false);
    assertThat(auditsOverTime()).containsExactly("0.0: 0.0", "20.0: 0.0");
    assertThat(field("changes-1-scale-audit-intensity").getHelperText()).contains("No effect");
  }

  @Test
  void aCrackdownWithNothingToMultiplyBringsItsOwnAudits() {
    tick("audit-on", false);
    unfold("Timed reforms");
    press("Add crackdown");
    assertThat(auditsOverTime()).containsExactly("0.0: 0.0", "20.0: 1.0", "40.0: 0.0");
    assertThat(override("audit")).contains("do not apply from t = 20 to 40");
  }

  @Test
  void aReformThatReplacesAPartStartsFromTheUsualOne() {
    unfold("Timed reforms");
    press("Add reform");
    tick("changes-1-imitation-on", true);
    tick("changes-1-taxRates-on", true);
    assertThat(scenario().changes())
        .containsExactly(new Change(50, null, EXAMPLE.imitation(), EXAMPLE.economy().taxRates()));
  }

  @Test
  void anOlderCrackdownIsFlaggedBesideTheControlsAndConvertsInOneClick() {
    Scenario older =
        EXAMPLE.withChanges(
            List.of(
                new Change(20, EXAMPLE.audit().withIntensity(4), null, List.of()),
                new Change(40, EXAMPLE.audit(), null, List.of())));
    form.setScenario(older);
    assertThat(override("audit")).contains("do not apply from t = 20 on");
    assertThat(override("imitation")).isEmpty();
    type("audit-intensity", "");
    assertThat(override("audit")).isNotEmpty();
    type("audit-intensity", "1");

    press("Make reforms follow them");
    assertThat(scenario().regimes()).isEqualTo(older.regimes());
    assertThat(override("audit")).isEmpty();
    type("audit-intensity", "2");
    assertThat(auditsOverTime()).containsExactly("0.0: 2.0", "20.0: 8.0", "40.0: 2.0");
  }

  @Test
  void aSliderGrowsToHoldItsValueButNotWhileItIsMoved() {
    RangeInput slider = _find(RangeInput.class).get(0);
    form.setScenario(EXAMPLE.withAudit(EXAMPLE.audit().withIntensity(23.56)));
    assertThat(List.of(slider.getValue(), slider.getMax())).containsExactly(23.56, 50.0);

    _setValue(slider, 2.5);
    assertThat(slider.getMax()).isEqualTo(50);
    type("audit-intensity", "1");
    assertThat(List.of(slider.getMax(), slider.getStep())).containsExactly(5.0, 0.05);
  }

  @Test
  void aClaimGoesWithTheValueThatItDescribesAndComesBackWithIt() {
    form.setScenario(PaperScenarios.combinedMoreImitation());
    unfold("Name and notes");
    _setValue(_get(TextArea.class), "Mine");
    assertThat(form.description()).startsWith("Mine\n\nImitation has twice").endsWith("41%.");

    type("imitation-intensity", "3");
    assertThat(form.description()).isEqualTo(scenario().description()).endsWith("edited since.");
    type("imitation-intensity", "2");
    assertThat(form.description()).endsWith("41%.");
    press("Remove this text");
    assertThat(scenario().description()).isEqualTo("Mine");
  }

  @Test
  void changingTheRichestClassesTaxRateSaysThatItHasNoEffect() {
    unfold("Income classes");
    type("economy-taxRates-2", "0.25");
    assertThat(_get(TopRateNote.class).getText()).doesNotContain("That changes no result");
    type("economy-taxRates-3", "0.5");
    assertThat(_get(TopRateNote.class).getText()).contains("That changes no result");
  }

  @Test
  void removingAClassCanBeUndone() {
    unfold("Income classes");
    press("Remove class 2");
    assertThat(scenario().economy().incomes()).containsExactly(10.0, 30.0);
    press("Undo");
    assertThat(scenario()).isEqualTo(EXAMPLE);
  }

  @Test
  void ownPaymentsStartFromTheStandardOnesAndAreChecked() {
    unfold("Payments");
    tick("economy-paymentProbabilities-on", true);
    assertThat(scenario().economy().paymentProbabilities()).isEqualTo(EXAMPLE.economy().payments());
    type("economy-paymentProbabilities-1-2", "0.1");
    assertThat(field("economy-paymentProbabilities-1-2").getErrorMessage()).contains("never pays");
  }

  @Test
  void oneClickMendsAStartThatDoesNotAddUpAndTimesPastTheHorizon() {
    unfold("Starting population");
    unfold("Simulation");
    type("initial-1-1", "7/6");
    type("run-horizon", "50");
    press("Scale to 100%");
    press("Move late times to the horizon");
    assertThat(scenario().initial().get(0, 0)).isEqualTo(7.0 / 12);
    assertThat(scenario().run().densityTimes()).containsExactly(10.0, 20.0, 50.0);
  }

  @Test
  void theLargestModelShowsOnePageAndAnyFieldCanBeRevealed() {
    form.setScenario(RandomScenarios.of(3, 200, 20));
    List.of("Income classes", "Sectors", "Starting population", "Payments")
        .forEach(FormUser::unfold);
    assertThat(_find(TextField.class)).hasSizeLessThan(160);
    form.reveal("initial[187][19]");
    type("initial-187-19", "x");
    assertThat(form.problems()).containsOnlyKeys("initial[187][19]");
  }

  @Test
  void newSeedChangesOnlyTheSeed() {
    type("run-seed", "-7");
    press("New seed");
    long seed = Long.parseLong(field("run-seed").getValue());
    assertThat(seed).isNotNegative();
    assertThat(scenario()).isEqualTo(EXAMPLE.withRun(EXAMPLE.run().withSeed(seed)));
  }

  private List<String> auditsOverTime() {
    return scenario().regimes().stream()
        .map(r -> r.start() + ": " + r.audit().intensity())
        .toList();
  }

  private static String override(String part) {
    return _find(Div.class, spec -> spec.withId(part + "-override")).stream()
        .map(note -> note.getElement().getTextRecursively())
        .findFirst()
        .orElse("");
  }

  private Scenario scenario() {
    assertThat(form.problems()).isEmpty();
    return form.scenario().orElseThrow();
  }
}
