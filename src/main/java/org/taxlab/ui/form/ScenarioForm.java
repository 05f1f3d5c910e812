package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.model.Internal;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.ui.shell.ScreenDialog;

/**
 * Controls for every parameter of a scenario. A scenario that is set and not edited comes back
 * equal to the last bit.
 */
@StyleSheet("context://styles/form.css")
public final class ScenarioForm extends Composite<Div> {
  private final FormState state;
  private final Controls controls;
  private final List<Component> runSettings;
  private final List<Runnable> editListeners = new ArrayList<>();
  private List<String> sources = List.of();

  public ScenarioForm(Scenario scenario) {
    state = new FormState(DraftWriter.write(scenario), this::edited);
    controls = new Controls(state);
    Component seed = RunSections.seed(controls);
    Component simulation = RunSections.settings(controls);
    runSettings = List.of(seed, simulation);
    controls.onRefresh(draft -> scenario().ifPresent(valid -> sources = valid.sourceSentences()));
    getContent().addClassName("scenario-form");
    getContent()
        .add(
            PartSection.build(controls),
            seed,
            EconomySections.build(controls),
            ReformSections.build(controls),
            simulation,
            NoteSections.build(controls),
            controls.when(draft -> state.lastUndoable().isPresent(), ScenarioForm::undoOffer));
    controls.refresh();
  }

  /** The scenario that a {@link #draft()} describes, if it is valid. */
  public static Optional<Scenario> read(Map<String, String> draft) {
    return DraftReader.read(new Draft(draft)).scenario();
  }

  /** Empty while the form has {@link #problems()}. */
  public Optional<Scenario> scenario() {
    return state.reading().scenario();
  }

  /** As {@link #scenario()}, but if there is none the cursor goes to the first field at fault. */
  public Optional<Scenario> demandScenario() {
    problems().keySet().stream().findFirst().ifPresent(this::reveal);
    return scenario();
  }

  public void setScenario(Scenario scenario) {
    state.replace(DraftWriter.write(scenario));
    controls.refresh();
  }

  /** Enters these run settings as if the user had, and leaves all other text as typed. */
  @Internal
  public void changeRun(RunSettings run) {
    Draft draft = state.draft();
    scenario().stream()
        .flatMap(valid -> DraftWriter.write(valid.withRun(run)).texts().entrySet().stream())
        .filter(entry -> entry.getKey().startsWith("run."))
        .forEach(entry -> draft.put(entry.getKey(), entry.getValue()));
    state.replace(draft);
    edited();
  }

  /** The name as typed, even while the form has problems. */
  public String name() {
    return state.draft().text(Keys.NAME);
  }

  public void setName(String name) {
    state.draft().put(Keys.NAME, name);
    state.replace(state.draft());
    controls.refresh();
  }

  /** The notes, and where the values came from as of the last valid scenario. */
  public String description() {
    return Stream.concat(Stream.of(state.draft().text(Keys.DESCRIPTION)), sources.stream())
        .filter(paragraph -> !paragraph.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** A copy of all text in the form, valid or not, by each field's path in a scenario file. */
  public Map<String, String> draft() {
    return state.draft().texts();
  }

  public void setDraft(Map<String, String> draft) {
    state.replace(new Draft(draft));
    controls.refresh();
  }

  /** A sentence for each field that is wrong, by the field's path. */
  public Map<String, String> problems() {
    Map<String, String> sentences = new LinkedHashMap<>();
    state.reading().problems().forEach((key, p) -> sentences.put(key, Labels.sentence(p)));
    return sentences;
  }

  /** Unfolds the form as far as the field with this path, and puts the cursor there. */
  public void reveal(String field) {
    state.seek(field, controls::refresh);
  }

  /** Calls the listener after each edit by the user, whether or not the form is then valid. */
  public void addEditListener(Runnable listener) {
    editListeners.add(listener);
  }

  /** The field of the latest edit, if that was typed or dragged. */
  @Internal
  public Optional<String> editedField() {
    return state.justTyped();
  }

  /** Hides or shows the seed and the settings of the simulation, which stay in the scenario. */
  public void setRunSettingsVisible(boolean visible) {
    runSettings.forEach(section -> section.setVisible(visible));
  }

  private void edited() {
    controls.refresh();
    Optional.ofNullable(findAncestor(ScreenDialog.class)).ifPresent(ScreenDialog::markEdited);
    editListeners.forEach(Runnable::run);
  }

  private static Component undoOffer(Controls controls) {
    FormState state = controls.state();
    Div offer =
        new Div(
            controls.note(d -> state.lastUndoable().map(FormState.Undo::whatHappened).orElse("")),
            Controls.button("Undo", state::undo));
    offer.addClassName("form-undo");
    offer.getElement().setAttribute("role", "status");
    return offer;
  }
}
