package org.taxlab.ui.workbench;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.RunService;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.draft.EarlierWork;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.form.ScenarioForm;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.Notice;

/** The front door: a scenario's controls beside its results, which follow every change. */
@Route(value = "", layout = MainLayout.class)
@PageTitle("Workbench" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/workbench.css")
public final class WorkbenchView extends Div implements AfterNavigationObserver {
  private static final String STORAGE_KEY = "taxlab.draft";

  /** A scenario on its way here from another screen. */
  private record Arrival(Scenario scenario, @Nullable String notice) {}

  /** What the tab's form held last, for other screens to read. */
  private record Latest(Optional<Scenario> scenario) {}

  private final ScenarioForm form = new ScenarioForm(PaperScenarios.combined());
  private final DraftKeeper keeper = new DraftKeeper(STORAGE_KEY);
  private final Notices notices = new Notices();
  private final H1 title = new H1();
  private final Paragraph description = new Paragraph();
  private final LiveResults results;
  private boolean filled;

  WorkbenchView(Investigator investigator, RunService runs, VisitorLibrary library, Budget budget) {
    results = new LiveResults(form, investigator, runs);
    form.addEditListener(this::edited);
    keeper.onRecalled(this::recalled);

    Div heading = new Div(title, description);
    heading.addClassName("page-header");
    Toolbar toolbar = new Toolbar(form, new ToolbarActions(), library, runs, budget);
    toolbar.add(new EarlierWork(keeper, notices));
    Div top = new Div(heading, toolbar);
    top.addClassName("workbench-top");
    Section controls = new Section(form);
    controls.setAriaLabel("Scenario");
    controls.addClassNames("card", "workbench-controls");
    addClassNames("page", "workbench", "recalling");
    add(keeper, top, notices, results.briefing(), controls, results.charts());
  }

  /** Goes to the workbench and runs this scenario. Unsaved edits there are kept for the user. */
  public static void open(Scenario scenario) {
    open(scenario, null);
  }

  /** As {@link #open(Scenario)}, with a message on where the scenario came from. */
  public static void open(Scenario scenario, @Nullable String notice) {
    UI tab = UI.getCurrent();
    Arrival arrival = new Arrival(scenario, notice);
    for (Object screen : tab.getInternals().getActiveRouterTargetsChain()) {
      if (screen instanceof WorkbenchView workbench) {
        workbench.load(arrival, false);
        return;
      }
    }
    ComponentUtil.setData(tab, Arrival.class, arrival);
    tab.navigate(WorkbenchView.class);
  }

  /** As {@link #open(Scenario, String)}, in place of the screen being entered. */
  public static void open(BeforeEnterEvent event, Scenario scenario, @Nullable String notice) {
    ComponentUtil.setData(event.getUI(), Arrival.class, new Arrival(scenario, notice));
    event.forwardTo(WorkbenchView.class);
  }

  /**
   * Hands over this tab's workbench scenario, if it has a valid one. After a reload that happens
   * only once the browser has answered.
   */
  public static void withScenario(Consumer<Scenario> found) {
    Latest latest = ComponentUtil.getData(UI.getCurrent(), Latest.class);
    if (latest != null) {
      latest.scenario().ifPresent(found);
    } else {
      DraftKeeper.peek(STORAGE_KEY, draft -> ScenarioForm.read(draft).ifPresent(found));
    }
  }

  /** The scenario in the form; empty while the form has errors. */
  public Optional<Scenario> scenario() {
    return form.scenario();
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    UI tab = UI.getCurrent();
    Arrival arrival = ComponentUtil.getData(tab, Arrival.class);
    ComponentUtil.setData(tab, Arrival.class, null);
    if (arrival != null) {
      load(arrival, false);
    } else if (!filled) {
      keeper.recall();
    }
  }

  private void load(Arrival arrival, boolean unsaved) {
    form.setScenario(arrival.scenario());
    keeper.begin(form.draft(), unsaved);
    notices.removeAll();
    if (arrival.notice() != null) {
      notices.post(Notice.info(arrival.notice()));
    }
    follow();
  }

  private void recalled(Optional<Map<String, String>> draft) {
    draft.ifPresentOrElse(form::setDraft, () -> keeper.begin(form.draft(), false));
    notices.removeAll();
    follow();
  }

  private void edited() {
    keeper.amend(form.draft());
    follow();
  }

  private void follow() {
    filled = true;
    removeClassName("recalling");
    ComponentUtil.setData(UI.getCurrent(), Latest.class, new Latest(form.scenario()));
    title.setText(form.name().isBlank() ? "Untitled scenario" : form.name());
    description.setText(form.description());
    results.follow();
  }

  private final class ToolbarActions implements Toolbar.Bench {
    @Override
    public void adopt(Scenario scenario) {
      load(new Arrival(scenario, null), true);
    }

    @Override
    public void savedAs(String name) {
      if (!name.equals(form.name())) {
        form.setName(name);
        edited();
      }
      keeper.markSaved();
    }

    @Override
    public void export(Scenario scenario) {
      new ExportDialog(scenario, results).open();
    }

    @Override
    public void startOver() {
      load(new Arrival(PaperScenarios.combined(), null), false);
    }
  }
}
