package org.taxlab.ui.calibration;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import java.util.OptionalDouble;
import org.taxlab.analysis.Calibration;
import org.taxlab.io.NumberText;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.ui.form.NumberInput;

/** What the user has observed, and wants the scenario to match. */
final class Choices extends Div {
  /** The search takes some twenty runs. This many paths fix an intensity to about 2%. */
  private static final int USUAL_PATHS = 2_000;

  private final Scenario scenario;
  private final Checkbox hold = new Checkbox("Hold the income distribution", true);
  private final Checkbox fit = new Checkbox("Fit the audits to a compliant share");
  private final NumberInput share = new NumberInput("Observed compliant share");
  private final NumberInput paths = new NumberInput(Quantity.PATHS);
  private final Checkbox startThere = new Checkbox("Start at that share too", true);

  Choices(Scenario scenario, Runnable onChange) {
    this.scenario = scenario;
    hold.setId("calibration-hold");
    hold.setHelperText(
        "Left alone, trade moves the classes away from the shares you gave, with no change of"
            + " policy. This fits how often each class pays, so that they stay.");
    fit.setId("calibration-fit");
    boolean possible = scenario.audit() != null && scenario.economy().sectors() > 1;
    fit.setEnabled(possible);
    fit.setHelperText(
        possible
            ? "Finds the audit intensity at which mean compliance ends at the share you observed."
            : "This needs a scenario with audits and with a sector of evaders.");
    share.setId("calibration-share");
    share.setValue(NumberText.percent(scenario.initial().columnSum(0)));
    share.setHelperText("Such as 70% or 0.7.");
    paths.setId("calibration-paths");
    paths.setNumber(Math.min(USUAL_PATHS, scenario.run().paths()));
    paths.setHelperText("For the fit only. More narrow its interval.");
    startThere.setHelperText("Otherwise compliance starts where it does now, and drifts there.");

    Div details = new Div(share, paths, startThere);
    details.addClassName("calibration-details");
    details.setVisible(false);
    fit.addValueChangeListener(change -> details.setVisible(change.getValue()));
    for (Checkbox box : new Checkbox[] {hold, fit, startThere}) {
      box.addValueChangeListener(change -> onChange.run());
    }
    share.addValueChangeListener(change -> onChange.run());
    paths.addValueChangeListener(change -> onChange.run());
    addClassName("calibration-choices");
    add(hold, fit, details);
  }

  /** Empty when nothing is chosen or a field is wrong. */
  Optional<Request> request() {
    if (!fit.getValue()) {
      Calibration holding = new Calibration(true, null, false);
      return hold.getValue()
          ? Optional.of(new Request(scenario, holding, scenario.run().paths()))
          : Optional.empty();
    }
    OptionalDouble observed = share.number();
    OptionalDouble count = paths.number();
    if (observed.isEmpty() || count.isEmpty()) {
      return Optional.empty();
    }
    if (observed.getAsDouble() < 0 || observed.getAsDouble() > 1) {
      share.showProblem("must be between 0 and 1, or a percentage with its % sign");
      return Optional.empty();
    }
    Calibration calibration =
        new Calibration(hold.getValue(), observed.getAsDouble(), startThere.getValue());
    return Optional.of(new Request(scenario, calibration, (int) count.getAsDouble()));
  }

  String whatIsMissing() {
    return fit.getValue() ? "Correct the marked field." : "Choose at least one of the two.";
  }
}
