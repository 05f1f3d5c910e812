package org.taxlab.ui.explore;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Measures;
import org.taxlab.library.Document;
import org.taxlab.model.Scenario;
import org.taxlab.ui.library.ScenarioPicker;
import org.taxlab.ui.library.VisitorLibrary;

/** Names the scenario being explored, and offers the library's and the workbench's instead. */
final class ScenarioBar extends Div {
  private final Span name = new Span();
  private final Span outline = new Span();
  private final Button useWorkbench = new Button("Use the workbench's");
  private @Nullable Scenario scenario;
  private @Nullable Scenario inWorkbench;

  ScenarioBar(VisitorLibrary library, Consumer<Scenario> onChosen) {
    Button pick =
        new Button("Pick a scenario", click -> new ScenarioPicker(library, onChosen).open());
    pick.setId("explore-pick");
    useWorkbench.setId("explore-use-workbench");
    useWorkbench.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    useWorkbench.addClickListener(
        click -> {
          if (inWorkbench != null) {
            onChosen.accept(inWorkbench);
            pick.focus();
          }
        });
    name.setId("explore-scenario");
    outline.addClassName("muted");
    addClassNames("toolbar", "explore-scenario");
    add(new Div(name, outline), pick, useWorkbench);
    refresh();
  }

  void setScenario(Scenario explored) {
    scenario = explored;
    refresh();
  }

  void setWorkbenchScenario(Scenario held) {
    inWorkbench = held;
    refresh();
  }

  private void refresh() {
    useWorkbench.setVisible(inWorkbench != null && !inWorkbench.equals(scenario));
    if (scenario != null) {
      name.setText(scenario.name().isBlank() ? "Untitled scenario" : scenario.name());
      outline.setText(
          (scenario.equals(inWorkbench) ? "As in the workbench: " : "")
              + Document.of(scenario).outline()
              + ", until "
              + Measures.of(scenario).time("time ", scenario.run().horizon()));
    }
  }
}
