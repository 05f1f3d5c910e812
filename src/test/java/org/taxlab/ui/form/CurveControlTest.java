package org.taxlab.ui.form;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.taxlab.ui.form.FormUser.choose;
import static org.taxlab.ui.form.FormUser.field;
import static org.taxlab.ui.form.FormUser.tick;
import static org.taxlab.ui.form.FormUser.type;
import static org.taxlab.ui.form.FormUser.unfold;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.TextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Response;

class CurveControlTest {
  private ScenarioForm form;

  @BeforeEach
  void showForm() {
    MockVaadin.setup();
    form = new ScenarioForm(PaperExample.COMBINED);
    UI.getCurrent().add(form);
    unfold("More on audits");
    choose("audit-response-preset", "AUDIT_STEP");
  }

  @AfterEach
  void closeTab() {
    MockVaadin.tearDown();
  }

  @Test
  void aPresetsFieldsAndItsDrawingFollowEachOther() {
    type("audit-response-threshold", "40%");
    assertThat(curve()).isEqualTo("0: 1; 0.4: 1; 0.4: 0.25; 1: 0.25");
    assertThat(editor().getValue()).isEqualTo("0.0:1.0;0.4:1.0;0.4:0.25;1.0:0.25");
    _setValue(editor(), "0:1;0.6:1;0.6:0.1;1:0.1");
    assertThat(field("audit-response-threshold").getValue()).isEqualTo("0.6");
    assertThat(field("audit-response-factor").getValue()).isEqualTo("0.1");
    assertThat(form.getElement().getTextRecursively()).contains("with a response curve");
  }

  @Test
  void anAddedPointMakesAnOwnCurveWhichOtherChoicesKeep() {
    _setValue(editor(), "0:1;0.2:0.7;0.5:1;0.5:0.25;1:0.25");
    choose("audit-response-preset", "NONE");
    assertThat(curve()).isEmpty();
    choose("audit-response-preset", "AUDIT_SLOPE");
    assertThat(curve()).isEqualTo("0: 1; 0.5: 1; 0.7: 0.25; 1: 0.25");
    choose("audit-response-preset", "OWN");
    assertThat(curve()).isEqualTo("0: 1; 0.2: 0.7; 0.5: 1; 0.5: 0.25; 1: 0.25");
    assertThat(ScenarioForm.read(form.draft())).isEqualTo(form.scenario());
  }

  @Test
  void aMistakeShowsAtItsFieldAndLeavesTheDrawing() {
    choose("audit-response-preset", "AUDIT_SLOPE");
    type("audit-response-end", "0.3");
    assertThat(field("audit-response-end").getErrorMessage()).contains("above the threshold (0.5)");
    choose("audit-response-preset", "OWN");
    unfold("Type the points");
    TextArea points = _get(TextArea.class, spec -> spec.withId("audit-response"));
    _setValue(points, "0: 1; 1: 3");
    assertThat(points.getErrorMessage())
        .contains("point 2: its factor of 3 must be between 0 and 1");
    assertThat(form.problems()).containsOnlyKeys("audit.response");
    assertThat(editor().getValue()).isEqualTo("0.0:1.0;0.5:1.0;0.7:0.25;1.0:0.25");
  }

  @Test
  void aTimedReformStartsFromTheUsualCurveAndThenHasItsOwn() {
    unfold("Timed reforms");
    FormUser.press("Add reform");
    tick("changes-1-audit-on", true);
    form.reveal("changes[1].audit.response.threshold");
    type("changes-1-audit-response-threshold", "0.8");
    Response reformed = form.scenario().orElseThrow().changes().get(0).audit().response();
    assertThat(CurveText.write(reformed)).isEqualTo("0: 1; 0.8: 1; 0.8: 0.25; 1: 0.25");
    assertThat(curve()).contains("0.5: 1");
  }

  private String curve() {
    return CurveText.write(form.scenario().orElseThrow().audit().response());
  }

  private static CurveEditor editor() {
    return _get(CurveEditor.class);
  }
}
