package org.taxlab.ui.workbench;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.function.Consumer;
import org.taxlab.jobs.RunService;
import org.taxlab.library.Document;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.calibration.CalibrationDialog;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.importing.ImportButton;
import org.taxlab.ui.library.SaveShareButtons;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Screen;

/** What can be done with the scenario as a whole. */
final class Toolbar extends Div {

  /** What the toolbar asks of the workbench. */
  interface Bench {
    /** Replaces the form by a scenario that is kept nowhere else yet. */
    void adopt(Scenario scenario);

    void savedAs(String name);

    void export(Scenario scenario);

    void compare(Scenario scenario);

    void startOver();
  }

  private final ScenarioForm form;

  Toolbar(ScenarioForm form, Bench bench, VisitorLibrary library, RunService runs, Budget budget) {
    this.form = form;
    addClassName("toolbar");
    add(
        new SaveShareButtons(
            library, () -> form.demandScenario().map(Document::of), bench::savedAs));
    add(new ImportButton(runs, budget, bench::adopt));
    addAction("Export", "export", VaadinIcon.DOWNLOAD_ALT, bench::export);
    addAction(
        "Calibrate",
        "calibrate",
        VaadinIcon.CROSSHAIRS,
        scenario -> new CalibrationDialog(scenario, runs, budget, bench::adopt).open());
    addAction("Compare this", "compare-this", VaadinIcon.SCALE, bench::compare);
    addAction("Explore this", "explore-this", VaadinIcon.CHART_GRID, Screen.EXPLORE::open);
    addButton("Start over", "start-over", VaadinIcon.HOME_O, bench::startOver);
  }

  private void addAction(String label, String id, VaadinIcon icon, Consumer<Scenario> action) {
    addButton(label, id, icon, () -> form.demandScenario().ifPresent(action));
  }

  private void addButton(String label, String id, VaadinIcon icon, Runnable action) {
    Button button = new Button(label, icon.create(), click -> action.run());
    button.setId(id);
    add(button);
  }
}
