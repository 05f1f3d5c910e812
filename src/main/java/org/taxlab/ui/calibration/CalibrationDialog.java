package org.taxlab.ui.calibration;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.ScreenDialog;

/** Fits a scenario to observations, and shows what that changes before it is accepted. */
@StyleSheet("context://styles/calibration.css")
public final class CalibrationDialog extends ScreenDialog {
  private final Budget budget;
  private final Choices choices;
  private final RunBar bar;
  private final Div outcome = new Div();
  private final Button accept = new Button("Use the calibrated scenario");
  private @Nullable Scenario calibrated;

  public CalibrationDialog(
      Scenario scenario, RunService runs, Budget budget, Consumer<Scenario> onAccepted) {
    this.budget = budget;
    choices = new Choices(scenario, this::calibrate);
    bar = new RunBar(runs, "calibration");
    bar.onEnd(this::ended);
    outcome.setId("calibration-outcome");
    outcome.addClassName("calibration-outcome");

    setHeaderTitle("Calibrate");
    setWidth("44rem");
    setCloseOnOutsideClick(false);
    Div body = new Div(choices, bar, outcome);
    body.addClassName("calibration");
    add(body);

    Button cancel = new Button("Close", click -> close());
    cancel.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    accept.setId("calibration-accept");
    accept.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    accept.addClickListener(click -> accept(onAccepted));
    getFooter().add(cancel, accept);
    addOpenedChangeListener(
        change -> {
          if (!change.isOpened()) {
            bar.cancel();
          }
        });
    calibrate();
  }

  private void calibrate() {
    calibrated = null;
    accept.setEnabled(false);
    outcome.removeAll();
    choices
        .request()
        .ifPresentOrElse(
            request ->
                bar.start(
                    (workers, progress) -> request.compute(budget, workers, progress),
                    null,
                    this::show),
            () -> bar.showMessage(choices.whatIsMissing()));
  }

  private void show(Proposal proposal) {
    calibrated = proposal.scenario();
    accept.setEnabled(true);
    proposal.sentences().forEach(sentence -> outcome.add(new Paragraph(sentence)));
    proposal.table().ifPresent(outcome::add);
  }

  private void ended(Outcome<?> end) {
    if (end instanceof Outcome.Failed<?> failed) {
      bar.showMessage("");
      outcome.add(Notice.error(failed.message()));
    } else if (end instanceof Outcome.Cancelled<?>) {
      outcome.removeAll();
      outcome.add(new Button("Try again", click -> calibrate()));
    }
  }

  private void accept(Consumer<Scenario> onAccepted) {
    Scenario scenario = calibrated;
    if (scenario != null) {
      close();
      onAccepted.accept(scenario);
    }
  }
}
