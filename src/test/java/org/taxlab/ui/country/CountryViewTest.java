package org.taxlab.ui.country;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextArea;
import org.junit.jupiter.api.Test;
import org.taxlab.library.UnitedKingdom;
import org.taxlab.model.Accounts;
import org.taxlab.model.PaperExample;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.navigation.CountrySteps;
import org.taxlab.ui.navigation.FittedDraws;
import org.taxlab.ui.navigation.NextStep;
import org.taxlab.ui.navigation.Screen;

class CountryViewTest extends ViewTest {
  @Test
  void theFitsDrawsOutlastANewCostButNotNewBehaviour() {
    Scenario uk = UnitedKingdom.scenario();
    Scenario dearer = uk.withAudit(uk.audit().withCost(80).withRecovery(1, 0));
    Question check = CountrySteps.check(UnitedKingdom.moreAudits().withBaseline(dearer));

    assertThat(check.options().texts(RobustQuestion.DRAWS)).isEqualTo(UnitedKingdom.draws());
    assertThat(check.options().texts(RobustQuestion.VARY))
        .containsExactly("audit.cost=40:160", "audit.yearsBack=0.5:2");
    assertThat(FittedDraws.historyBehind(check)).contains(UnitedKingdom.history());
    assertThat(FittedDraws.of(uk.withAudit(uk.audit().withIntensity(3)))).isEmpty();
  }

  @Test
  void onlyAScenarioWithAccountsHasANextStep() {
    Screen.WORKBENCH.open(PaperExample.COMBINED.withRun(new RunSettings(1, 2, 1, 1)));
    _assertNone(NextStep.class);
    UI.getCurrent().navigate("country");
    assertThat(button("country-own-2").isEnabled()).isFalse();

    Screen.WORKBENCH.open(
        PaperExample.COMBINED
            .withRun(new RunSettings(1, 2, 1, 1))
            .withAccounts(new Accounts(1000)));
    assertThat(button("next-step").getText()).isEqualTo("Next step: add a history");
    UI.getCurrent().navigate("country");
    _click(button("country-own-2"));
    assertThat(_get(TextArea.class, spec -> spec.withId("explore-history")).getValue()).isEmpty();
  }

  private static Button button(String id) {
    return _get(Button.class, spec -> spec.withId(id));
  }
}
