package org.taxlab.ui.workbench;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.RunService;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.draft.EarlierWork;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.draft.UndoBar;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Arrival;
import org.taxlab.ui.navigation.NextStep;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.navigation.WorkbenchScenario;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.Notice;

/** The front door: a scenario's controls beside its results, which follow every change. */
@Route(value = "", layout = MainLayout.class)
@PageTitle("Workbench" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/workbench.css")
final class WorkbenchView extends Div implements AfterNavigationObserver {
  private final ScenarioForm form = new ScenarioForm(PaperScenarios.combined());
  private final DraftKeeper keeper = new DraftKeeper(WorkbenchScenario.STORAGE_KEY);
  private final Notices notices = new Notices();
  private final H1 title = new H1();
  private final Notes description = new Notes();
  private final NextStep next = new NextStep();
  private final LiveResults results;
  private final UndoBar<Step> history = new UndoBar<>(this::restore, step -> step.form().size());
  private final Button reset = new Button("Reset", VaadinIcon.REFRESH.create(), click -> reset());
  private Anchors anchors = Anchors.at(PaperScenarios.combined());
  private boolean filled;

  /** What Undo returns to. */
  private record Step(Anchors anchors, Map<String, String> form) {}

  WorkbenchView(WorkbenchJobs jobs, RunService runs, VisitorLibrary library, Budget budget) {
    reset.setId("reset");
    reset.getElement().setAttribute("title", "Back to the scenario as it was opened");
    Div steps = new Div(history, reset);
    steps.addClassName("workbench-steps");
    Toolbar.Bench actions = new ToolbarActions();
    ChangeEffect effect =
        new ChangeEffect(
            () -> form.demandScenario().ifPresent(actions::compare),
            () -> form.demandScenario().ifPresent(this::pin));
    results = new LiveResults(form, () -> anchors, jobs, runs, effect, steps);
    form.addEditListener(() -> edited(form.editedField().orElse(null)));
    keeper.onRecalled(this::recalled);

    Div heading = new Div(title, description, next);
    heading.addClassName("page-header");
    Toolbar toolbar = new Toolbar(form, actions, library, runs, budget);
    toolbar.add(new EarlierWork(keeper, notices));
    Div top = new Div(heading, toolbar);
    top.addClassName("workbench-top");
    Section controls = new Section(form);
    controls.setAriaLabel("Scenario");
    controls.addClassNames("card", "workbench-controls");
    addClassNames("page", "workbench", "recalling");
    add(keeper, top, notices, results.summary(), controls, results.charts());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    Optional<Arrival<Scenario>> arrival = Screen.WORKBENCH.takeArrival();
    if (arrival.isPresent()) {
      load(arrival.get());
    } else if (!filled) {
      keeper.recall();
    }
  }

  private void load(Arrival<Scenario> arrival) {
    form.setScenario(arrival.content());
    anchors = Anchors.at(arrival.content());
    keeper.begin(anchors.addedTo(form.draft()), arrival.unsaved());
    history.record(step());
    notices.removeAll();
    if (arrival.notice() != null) {
      notices.post(Notice.info(arrival.notice()));
    }
    follow();
  }

  private void recalled(Optional<Map<String, String>> kept) {
    if (kept.isEmpty()) {
      load(new Arrival<>(anchors.opened(), null, false));
      return;
    }
    Map<String, String> texts = new HashMap<>(kept.get());
    Optional<Anchors> keptAnchors = Anchors.takeFrom(texts);
    form.setDraft(texts);
    anchors = keptAnchors.or(() -> form.scenario().map(Anchors::at)).orElse(anchors);
    history.record(step());
    notices.removeAll();
    follow();
  }

  private void edited(@Nullable String field) {
    history.record(step(), field);
    keepAndFollow();
  }

  private void reset() {
    form.setScenario(anchors.opened());
    edited(null);
  }

  private void pin(Scenario scenario) {
    anchors = anchors.pin(scenario);
    edited(null);
  }

  private Step step() {
    return new Step(anchors, Map.copyOf(form.draft()));
  }

  private void restore(Step step) {
    anchors = step.anchors();
    form.setDraft(step.form());
    keepAndFollow();
  }

  private void keepAndFollow() {
    keeper.amend(anchors.addedTo(form.draft()));
    follow();
  }

  private void follow() {
    filled = true;
    removeClassName("recalling");
    WorkbenchScenario.publish(form.scenario());
    form.scenario().ifPresentOrElse(next::after, next::hide);
    title.setText(form.name().isBlank() ? "Untitled scenario" : form.name());
    description.setText(form.description());
    reset.setEnabled(!form.scenario().equals(Optional.of(anchors.opened())));
    results.follow();
  }

  private final class ToolbarActions implements Toolbar.Bench {
    @Override
    public void adopt(Scenario scenario) {
      load(new Arrival<>(scenario, null, true));
    }

    @Override
    public void savedAs(String name) {
      if (!name.equals(form.name())) {
        form.setName(name);
        edited(null);
      }
      keeper.markSaved();
    }

    @Override
    public void export(Scenario scenario) {
      new ExportDialog(scenario, results).open();
    }

    @Override
    public void compare(Scenario scenario) {
      Screen.COMPARE.open(anchors.comparedWith(scenario));
    }

    @Override
    public void startOver() {
      load(new Arrival<>(PaperScenarios.combined(), null, false));
    }
  }
}
