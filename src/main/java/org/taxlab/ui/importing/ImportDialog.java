package org.taxlab.ui.importing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import java.util.function.Consumer;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.calibration.CalibrationDialog;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.ScreenDialog;

/** Two steps: choose a file or paste text, then check the preview and accept it. */
final class ImportDialog extends ScreenDialog {
  private final transient RunService runs;
  private final transient Budget budget;
  private final transient Consumer<Scenario> imported;
  private final SourceStep source = new SourceStep(this::showPreview);
  private final Div previewStep = new Div();

  ImportDialog(RunService runs, Budget budget, Consumer<Scenario> imported) {
    this.runs = runs;
    this.budget = budget;
    this.imported = imported;
    setHeaderTitle("Import");
    addClassName("import-dialog");
    setCloseOnOutsideClick(false);
    previewStep.addClassName("import-step");
    add(source, previewStep);
    showSource();
  }

  private void showSource() {
    source.setVisible(true);
    previewStep.removeAll();
    setWidth("40rem");
    setHeight("auto");
    getFooter().removeAll();
    getFooter().add(cancel(), primary(button("import-next", "Preview", source::readPasted)));
  }

  private void showPreview(Source read, Optional<String> warning) {
    Button accept = primary(new Button("Import"));
    Button calibrate = new Button("Calibrate…");
    Preview preview =
        new Preview(
            ready -> {
              accept.setEnabled(ready);
              calibrate.setEnabled(ready);
            });
    accept.setId("import-confirm");
    accept.addClickListener(click -> preview.scenario().ifPresent(this::finish));
    calibrate.setId("import-calibrate");
    calibrate.addClickListener(click -> preview.scenario().ifPresent(this::calibrate));

    markEdited();
    source.setVisible(false);
    previewStep.removeAll();
    warning.map(Notice::warning).ifPresent(previewStep::add);
    if (read instanceof Source.Table table) {
      previewStep.add(new TableStep(table, preview));
      setWidth("90rem");
      // A dialog that followed the preview's height would move the rows from under the pointer.
      setHeight("62rem");
    } else if (read instanceof Source.ScenarioFile file) {
      preview.show(file.scenario(), file.scenario().description());
    }
    previewStep.add(preview);
    Button back = button("import-back", "Back", this::showSource);
    back.addClassName("import-back");
    getFooter().removeAll();
    getFooter().add(back, cancel(), calibrate, accept);
    (accept.isEnabled() ? accept : back).focus();
  }

  /** The preview stays open underneath, so that giving up on calibration loses nothing. */
  private void calibrate(Scenario scenario) {
    new CalibrationDialog(scenario, runs, budget, this::finish).open();
  }

  private void finish(Scenario scenario) {
    close();
    imported.accept(scenario);
  }

  private Button cancel() {
    Button cancel = button("import-cancel", "Cancel", this::close);
    cancel.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    return cancel;
  }

  private static Button button(String id, String label, Runnable action) {
    Button button = new Button(label, click -> action.run());
    button.setId(id);
    return button;
  }

  private static Button primary(Button button) {
    button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    return button;
  }
}
