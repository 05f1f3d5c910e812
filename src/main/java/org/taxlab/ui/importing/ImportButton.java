package org.taxlab.ui.importing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.function.Consumer;
import org.taxlab.jobs.RunService;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;

/** Opens the import dialog, and hands on the scenario that the user accepts there. */
@StyleSheet("context://styles/import.css")
public final class ImportButton extends Button {
  public ImportButton(RunService runs, Budget budget, Consumer<Scenario> imported) {
    super("Import", VaadinIcon.UPLOAD_ALT.create());
    setId("import");
    addClickListener(click -> new ImportDialog(runs, budget, imported).open());
  }
}
