package org.taxlab.ui.navigation;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.Optional;
import java.util.function.Consumer;
import org.taxlab.model.Scenario;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.form.ScenarioForm;

/** What the current tab's workbench held last, for other screens to read. */
public final class WorkbenchScenario {
  /** Where the browser keeps the workbench's form. */
  public static final String STORAGE_KEY = "taxlab.draft";

  private record Latest(Optional<Scenario> scenario) {}

  private WorkbenchScenario() {}

  /** Notes the form's scenario, which is empty while the form has errors. */
  public static void publish(Optional<Scenario> scenario) {
    ComponentUtil.setData(UI.getCurrent(), Latest.class, new Latest(scenario));
  }

  /**
   * Hands over the scenario, if there is a valid one. After a reload that happens only once the
   * browser has answered.
   */
  public static void read(Consumer<Scenario> found) {
    Latest latest = ComponentUtil.getData(UI.getCurrent(), Latest.class);
    if (latest != null) {
      latest.scenario().ifPresent(found);
    } else {
      DraftKeeper.peek(STORAGE_KEY, draft -> ScenarioForm.read(draft).ifPresent(found));
    }
  }
}
