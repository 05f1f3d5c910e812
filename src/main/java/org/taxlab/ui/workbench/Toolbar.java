package org.taxlab.ui.workbench;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Document;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.library.SaveShareButtons;
import org.taxlab.ui.library.VisitorLibrary;

/** What can be done with the scenario as a whole. */
final class Toolbar extends Div {

  private final ScenarioForm form;
  private @Nullable ExportDialog exports;

  Toolbar(
      ScenarioForm form, LiveResults results, VisitorLibrary library, Consumer<String> onSaved) {
    this.form = form;
    addClassName("toolbar");
    add(new SaveShareButtons(library, () -> validScenario().map(Document::of), onSaved));
    addAction(
        "Export",
        "export",
        VaadinIcon.DOWNLOAD_ALT,
        scenario -> {
          exports = new ExportDialog(scenario, results);
          exports.open();
        });
    addAction(
        "Explore this",
        "explore-this",
        VaadinIcon.CHART_GRID,
        s -> UI.getCurrent().navigate("explore"));
    addButton(
        "Start over",
        "start-over",
        VaadinIcon.REFRESH,
        () -> WorkbenchView.open(PaperScenarios.combined()));
    results.onFinish(
        () -> {
          if (exports != null && exports.isOpened()) {
            exports.refresh();
          }
        });
  }

  /** The form's scenario; if it has none, the cursor goes to the first field at fault. */
  private Optional<Scenario> validScenario() {
    form.problems().keySet().stream().findFirst().ifPresent(form::reveal);
    return form.scenario();
  }

  private void addAction(String label, String id, VaadinIcon icon, Consumer<Scenario> action) {
    addButton(label, id, icon, () -> validScenario().ifPresent(action));
  }

  private void addButton(String label, String id, VaadinIcon icon, Runnable action) {
    Button button = new Button(label, icon.create(), click -> action.run());
    button.setId(id);
    add(button);
  }
}
