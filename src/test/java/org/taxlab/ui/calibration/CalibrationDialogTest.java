package org.taxlab.ui.calibration;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taxlab.analysis.Compared.SMALL;
import static org.taxlab.ui.form.FormUser.field;
import static org.taxlab.ui.form.FormUser.tick;
import static org.taxlab.ui.form.FormUser.type;

import com.vaadin.flow.component.button.Button;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.analysis.DistributionFit;
import org.taxlab.jobs.RunService;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.ViewTest;

class CalibrationDialogTest extends ViewTest {
  @Autowired private ObjectProvider<RunService> runs;
  @Autowired private Budget budget;
  private final List<Scenario> accepted = new ArrayList<>();

  @Test
  void itHoldsTheDistributionAtOnceAndShowsTheDriftAvoided() {
    CalibrationDialog dialog = open(SMALL.withInitial(PaperExample.PEAKED));
    await(() -> assertThat(accept().isEnabled()).isTrue());
    assertThat(textOf(dialog)).containsPattern("Class 250.00%2\\d.\\d\\d%50.00%");
    assertThat(accepted).isEmpty();
    _click(accept());
    assertThat(accepted.get(0).description()).startsWith("Calibrated: ");
    assertThat(accepted.get(0).withDescription(""))
        .isEqualTo(DistributionFit.hold(SMALL.withInitial(PaperExample.PEAKED)));
  }

  @Test
  void aMistypedShareIsMarkedAndTheCorrectedOneIsFitted() {
    open(PaperExample.COMBINED);
    tick("calibration-fit", true);
    type("calibration-share", "60");
    assertThat(field("calibration-share").getErrorMessage()).contains("between 0 and 1");
    assertThat(accept().isEnabled()).isFalse();
    type("calibration-paths", "300");
    type("calibration-share", "60%");
    await(() -> assertThat(accept().isEnabled()).isTrue());
    _click(accept());
    // √γ / (√γ + 1) = 0.6 at γ = 2.25; the tolerance is five standard errors.
    assertThat(requireNonNull(accepted.get(0).audit()).intensity()).isCloseTo(2.25, within(0.4));
    assertThat(accepted.get(0).run()).isEqualTo(PaperExample.COMBINED.run());
  }

  @Test
  void anImpossibleFitSaysWhy() {
    CalibrationDialog dialog = open(SMALL.withInitial(PaperExample.MIDDLE_CLASS));
    await(() -> assertThat(textOf(dialog)).contains("an empty class (Class 1)"));
    assertThat(accept().isEnabled()).isFalse();
  }

  private CalibrationDialog open(Scenario scenario) {
    CalibrationDialog dialog =
        new CalibrationDialog(scenario, runs.getObject(), budget, accepted::add);
    dialog.open();
    return dialog;
  }

  private static Button accept() {
    return _get(Button.class, spec -> spec.withId("calibration-accept"));
  }
}
