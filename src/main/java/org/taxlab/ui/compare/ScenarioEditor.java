package org.taxlab.ui.compare;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeLeaveEvent;
import java.util.Map;
import java.util.function.Consumer;
import org.taxlab.model.Scenario;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.shell.ScreenDialog;

/** The workbench's form for one scenario of a comparison. */
final class ScenarioEditor extends ScreenDialog {
  private final int position;
  private final ScenarioForm form;
  private final TextField name = new TextField("Name");

  ScenarioEditor(int position, Scenario scenario, Runnable onTyping, Consumer<Scenario> onApplied) {
    this.position = position;
    form = new ScenarioForm(scenario);
    form.setRunSettingsVisible(position == 0);
    form.addEditListener(
        () -> {
          name.setValue(form.name());
          onTyping.run();
        });
    name.setId("scenario-name");
    name.setValue(scenario.name());
    name.setMaxLength(Scenario.MAX_NAME_LENGTH);
    name.setValueChangeMode(ValueChangeMode.LAZY);
    name.setHelperText(
        position == 0
            ? "The baseline's seed, paths and horizon serve the whole comparison."
            : "Leave it empty to name the reform after what you change.");
    name.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            form.setName(change.getValue());
            onTyping.run();
          }
        });

    setHeaderTitle(position == 0 ? "Baseline" : "Reform " + position);
    setWidth("36rem");
    setCloseOnOutsideClick(false);
    Div body = new Div(name, form);
    body.addClassName("compare-dialog");
    DraftKeeper.keepTypingIn(body, Work.FORM);
    add(body);
    Button cancel = new Button("Cancel", click -> close());
    cancel.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    Button apply = new Button("Apply", click -> apply(onApplied));
    apply.setId("scenario-apply");
    apply.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    getFooter().add(cancel, apply);
  }

  /** {@link Lineup} closes it, in a way that keeps its text for the return. */
  @Override
  public void beforeLeave(BeforeLeaveEvent event) {}

  Work.Edit edit() {
    return new Work.Edit(position, form.draft());
  }

  void restore(Map<String, String> draft) {
    markEdited();
    form.setDraft(draft);
    name.setValue(form.name());
  }

  private void apply(Consumer<Scenario> onApplied) {
    form.demandScenario().ifPresent(onApplied);
  }
}
