package org.taxlab.ui.explore;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Arrival;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.navigation.WorkbenchScenario;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** A choice of questions about one scenario. Choosing one answers it at once, from defaults. */
@Route(value = "explore", layout = MainLayout.class)
@PageTitle("Explore" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/explore.css")
final class ExploreView extends Div {

  /** All that an answer depends on, so that going back to one costs nothing. */
  private record Asked(Question question, Scenario scenario, Map<String, String> contents) {}

  private final ResultCache cache;
  private final Budget budget;
  private final Notebook notebook = new Notebook(UI.getCurrent());
  private final Map<Question, NativeButton> choices = new EnumMap<>(Question.class);
  private final ScenarioBar scenarioBar;
  private final H2 wording = new H2();
  private final Div inputs = new Div();
  private final AnswerPanel answer;
  private @Nullable Fields fields;
  private @Nullable QuestionForm form;

  ExploreView(RunService runs, ResultCache cache, Budget budget, VisitorLibrary library) {
    this.cache = cache;
    this.budget = budget;
    scenarioBar = new ScenarioBar(library, this::explore);
    answer = new AnswerPanel(runs, this::openInWorkbench);
    Div top =
        new Div(
            new PageHeader(
                "Explore",
                "Put a policy question to a scenario. Answers illustrate the model; they are no forecast."),
            scenarioBar);
    top.addClassName("explore-top");
    addClassNames("page", "explore", "recalling");
    add(top, questions(), questionCard(), answer);
  }

  @Override
  protected void onAttach(AttachEvent event) {
    if (event.isInitialAttach()) {
      notebook.recall(this::recalled);
    }
  }

  private Div questions() {
    Div group = new Div();
    group.addClassName("explore-questions");
    group.getElement().setAttribute("role", "group").setAttribute("aria-label", "Questions");
    for (Question question : Question.values()) {
      NativeButton button = new NativeButton();
      button.setId("question-" + question.id());
      button.add(new Span(question.title()), new Span(question.wording()));
      button.addClickListener(click -> choose(question));
      choices.put(question, button);
      group.add(button);
    }
    return group;
  }

  private Section questionCard() {
    Button ask = new Button("Find out", click -> askAndShow());
    ask.setId("run");
    ask.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    inputs.addClassName("explore-inputs");
    // Enter asks from a text field only: in a list or on a button it has a meaning of its own.
    inputs
        .getElement()
        .addEventListener("keyup", event -> askAndShow())
        .setFilter("event.key === 'Enter' && event.target.closest('.number-input') !== null");
    Section card = new Section(wording, inputs, ask);
    card.setAriaLabel("Question");
    card.addClassNames("card", "explore-question");
    return card;
  }

  private void recalled() {
    if (isAttached()) {
      removeClassName("recalling");
      Screen.EXPLORE.takeArrival().map(Arrival::content).ifPresent(notebook::setScenario);
      // The workbench may answer now, later or never.
      WorkbenchScenario.read(this::heardFromWorkbench);
      if (form == null) {
        present();
      }
    }
  }

  /** Follows the workbench only if it has changed, so that Back returns to the same study. */
  private void heardFromWorkbench(Scenario held) {
    if (isAttached()) {
      scenarioBar.setWorkbenchScenario(held);
      if (notebook.sawInWorkbench(held)) {
        explore(held);
      }
    }
  }

  private void explore(Scenario scenario) {
    notebook.setScenario(scenario);
    present();
  }

  private void choose(Question question) {
    notebook.setQuestion(question);
    present();
    answer.bringIntoView();
  }

  private void present() {
    Question question = notebook.question();
    scenarioBar.setScenario(notebook.scenario());
    choices.forEach(
        (each, button) ->
            button.getElement().setAttribute("aria-pressed", String.valueOf(each == question)));
    wording.setText(question.wording());
    fields = new Fields(notebook.scenario(), budget, notebook.entries(), notebook::save);
    form = question.form(fields);
    inputs.removeAll();
    inputs.add(form.components());
    answer.clear();
    ask();
  }

  private void askAndShow() {
    if (ask()) {
      answer.bringIntoView();
    }
  }

  /** Tells whether the question could be put. */
  private boolean ask() {
    if (form == null || fields == null) {
      return false;
    }
    try {
      Job<Answer> job = form.job();
      Asked asked = new Asked(notebook.question(), notebook.scenario(), fields.contents());
      long bytes = form.bytes();
      ResultCache shared = cache;
      answer.start(
          (workers, progress) -> shared.get(asked, bytes, job, workers, progress),
          asked.scenario().name() + " " + asked.question().title());
      return true;
    } catch (Fields.Rejected | InvalidInputException refusal) {
      answer.refuse(String.valueOf(refusal.getMessage()));
      return false;
    }
  }

  private void openInWorkbench(Answer shown, List<Double> values) {
    Scenario point = shown.scenarioAt(values);
    Scenario opened = point.withRun(point.run().withPaths(notebook.scenario().run().paths()));
    List<Parameter> varied =
        shown.ranges().stream().map(range -> Parameter.named(opened, range.path())).toList();
    notebook.sawInWorkbench(opened);
    Screen.WORKBENCH.open(
        opened,
        "Opened from Explore with "
            + Phrases.settings(varied, values)
            + ". Go back to return to your question.");
  }
}
