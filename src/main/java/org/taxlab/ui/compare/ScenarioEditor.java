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
import org.taxlab.ui.draft.UndoBar;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.shell.ScreenDialog;

/** The workbench's form for one scenario of a comparison. */
final class ScenarioEditor extends ScreenDialog {
  private final int position;
  private final ScenarioForm form;
  private final TextField name = new TextField("Name");
  private final UndoBar<Map<String, String>> history;

  ScenarioEditor(int position, Scenario scenario, Runnable onTyping, Consumer<Scenario> onApplied) {
    this.position = position;
    form = new ScenarioForm(scenario);
    form.setRunSettingsVisible(position == 0);
    history =
        new UndoBar<>(
            draft -> {
              show(draft);
              onTyping.run();
            },
            Map::size);
    history.begin(step());
    // The screen behind has an Undo and a Redo of its own.
    history
        .getChildren()
        .forEach(button -> button.setId("scenario-" + button.getId().orElseThrow()));

    getHeader().add(history);
    form.addEditListener(
        () -> {
          name.setValue(form.name());
          markEdited();
          history.record(step(), form.editedField().orElse(null));
          onTyping.run();
        });
    name.setId("scenario-name");
    name.setValue(scenario.name());
    name.setMaxLength(Scenario.MAX_NAME_LENGTH);
    name.setValueChangeMode(ValueChangeMode.LAZY);
    name.setHelperText(
        position == 0
            ? "The reforms follow what you change here, except where they have their own value."
            : "Leave it empty to name the reform after what you change.");
    name.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            form.setName(change.getValue());
            history.record(step(), "name");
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
    show(draft);
    history.record(step());
  }

  private void show(Map<String, String> draft) {
    form.setDraft(draft);
    name.setValue(form.name());
  }

  private Map<String, String> step() {
    return Map.copyOf(form.draft());
  }

  private void apply(Consumer<Scenario> onApplied) {
    form.demandScenario().ifPresent(onApplied);
  }
}
