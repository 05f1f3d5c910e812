package org.taxlab.ui.explore;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.library.Document;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Candidate;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.Remedy;
import org.taxlab.questions.fit.FitAnswer;
import org.taxlab.questions.robust.Draws;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.draft.EarlierWork;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.library.QuestionFileButton;
import org.taxlab.ui.library.SaveShareButtons;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Arrival;
import org.taxlab.ui.navigation.FittedDraws;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.navigation.WorkbenchScenario;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.PageHeader;

/** A choice of questions about one scenario. Choosing one answers it at once, from defaults. */
@Route(value = "explore", layout = MainLayout.class)
@PageTitle("Explore" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/explore.css")
final class ExploreView extends Div implements AfterNavigationObserver {

  private final ResultCache cache;
  private final Budget budget;
  private final VisitorLibrary library;
  private final DraftKeeper keeper = new DraftKeeper("taxlab.explore");
  private final Notices notices = new Notices();
  private final QuestionChooser chooser =
      new QuestionChooser(this::choose, new QuestionFileButton());
  private final QuestionCard card = new QuestionCard(this::askAndShow);
  private final ScenarioBar scenarioBar;
  private final AnswerPanel answer;
  private Exploration exploration = new Exploration();
  private @Nullable QuestionForm form;
  private @Nullable Question asked;
  private boolean keepPending;

  ExploreView(RunService runs, ResultCache cache, Budget budget, VisitorLibrary library) {
    this.cache = cache;
    this.budget = budget;
    this.library = library;
    keeper.onRecalled(this::recalled);
    scenarioBar = new ScenarioBar(library, this::explore);
    scenarioBar.add(new EarlierWork(keeper, notices));
    RunBar bar = new RunBar(runs);
    bar.onRemedy(this::shrink);
    bar.onEnd(this::markRefusal);
    answer =
        new AnswerPanel(
            bar,
            new SaveShareButtons(library, this::document, this::savedAs),
            this::openInWorkbench);

    answer.onCompare(this::compare);
    answer.onCheckReform(this::checkReform);
    answer.onSimulate(this::simulate);
    Div top =
        new Div(
            new PageHeader(
                "Explore",
                "Put a policy question to a scenario. Answers illustrate the model; they are no forecast."),
            scenarioBar);
    top.addClassName("explore-top");
    addClassNames("page", "explore", "recalling");
    add(keeper, top, notices, chooser, card, answer);
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    Optional<Arrival<Question>> arrival = Screen.QUESTION.takeArrival();
    if (arrival.isPresent()) {
      receive(arrival.get());
    } else if (form == null) {
      keeper.recall();
    }
  }

  private void receive(Arrival<Question> arrival) {
    exploration = Exploration.of(arrival.content());
    notices.removeAll();
    if (arrival.notice() != null) {
      notices.post(Notice.info(arrival.notice()));
    }
    newForm().enter(arrival.content(), option -> true);
    exploration.markSaved();
    keeper.begin(exploration.toDraft(), false);
    WorkbenchScenario.read(held -> heardFromWorkbench(held, false));
    ask();
  }

  private void recalled(Optional<Map<String, String>> draft) {
    // Otherwise the user has asked for earlier work, and means it as it was.
    boolean entering = form == null;
    form = null;
    notices.removeAll();
    exploration = Exploration.from(draft.orElse(Map.of()));
    if (draft.isEmpty()) {
      keeper.begin(exploration.toDraft(), false);
    }
    Screen.EXPLORE.takeArrival().map(Arrival::content).ifPresent(exploration::turnTo);
    // The workbench may answer now, later or never.
    WorkbenchScenario.read(held -> heardFromWorkbench(held, entering));
    if (form == null) {
      present();
    }
  }

  /** Follows the workbench only if it has changed, so that Back returns to the same study. */
  private void heardFromWorkbench(Scenario held, boolean follow) {
    if (isAttached()) {
      scenarioBar.setWorkbenchScenario(held);
      keepSoon();
      if (exploration.sawInWorkbench(held) && follow) {
        explore(held);
      }
    }
  }

  private void explore(Scenario scenario) {
    exploration.turnTo(scenario);
    present();
  }

  private void choose(Exploration.Choice choice) {
    if (form != null) {
      exploration.choose(choice);
      present();
      answer.bringIntoView();
    }
  }

  private void present() {
    newForm();
    ask();
  }

  private QuestionForm newForm() {
    removeClassName("recalling");
    scenarioBar.setScenario(exploration.scenario());
    chooser.show(exploration.offer());
    form = new QuestionForm(exploration, budget, this::keepSoon);
    card.describe(exploration);
    if (exploration.type().takesReforms()) {
      form.addComponentAsFirst(new ReformControl(exploration, library, this::keepSoon));
    }
    card.show(form);
    answer.clear();
    keepSoon();
    return form;
  }

  private void askAndShow() {
    ask();
    answer.bringIntoView();
  }

  private Optional<Question> ask() {
    Optional<Question> question = read();
    question.ifPresent(this::start);
    return question;
  }

  private Optional<Question> read() {
    try {
      return Optional.ofNullable(form).map(QuestionForm::question);
    } catch (Rejected refusal) {
      asked = null;
      answer.refuse(String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }

  private void start(Question question) {
    FittedDraws.keep(question);
    asked = question;
    answer.start(AnswerFrame.job(question, budget, cache));
  }

  private void markRefusal(Outcome<?> outcome) {
    if (form != null && outcome instanceof Outcome.Failed<?> failed && failed.refusal() != null) {
      var unused = form.mark(failed.refusal());
    }
  }

  private void shrink(Remedy remedy) {
    Question fitting = remedy.question();
    Options refused = asked == null ? Options.NONE : asked.options();
    // Fields that were left alone would follow a changed scenario, and might then not fit.
    boolean all = !fitting.scenario().equals(exploration.scenario());
    exploration.setScenario(fitting.scenario());
    newForm()
        .enter(
            fitting, option -> all || !fitting.options().all(option).equals(refused.all(option)));
    ask();
  }

  /** What is saved or shared is what the fields say, so the answer is brought up to date too. */
  private Optional<Document> document() {
    Optional<Question> question = read();
    question
        .filter(typed -> asked == null || !typed.options().equals(asked.options()))
        .ifPresent(this::start);
    return question.map(Document::of);
  }

  private void savedAs(String name) {
    exploration.setName(name);
    exploration.markSaved();
    card.describe(exploration);
    keepSoon();
  }

  /** Once for each response, however many fields have changed. */
  private void keepSoon() {
    if (!keepPending) {
      keepPending = true;
      UI.getCurrent().beforeClientResponse(this, response -> keep());
    }
  }

  private void keep() {
    keepPending = false;
    keeper.amend(exploration.toDraft());
    if (!exploration.isUnsaved()) {
      keeper.markSaved();
    }
  }

  private void openInWorkbench(Candidate point) {
    exploration.sawInWorkbench(point.scenario());
    String notice =
        "Opened from Explore with " + point.settings() + ". Go back to return to your question.";
    leave(() -> Screen.WORKBENCH.open(point.scenario(), notice));
  }

  /** Stays in this exploration, which keeps the history for a return to the fit. */
  private void checkReform(FitAnswer fit) {
    List<String> paths = fit.fit().parameters().stream().map(Parameter::path).toList();
    Question check = RobustQuestion.of(fit.fitted(), Draws.texts(paths, fit.result().draws()));
    exploration.turnTo(check.scenario());
    exploration.choose(
        new Exploration.Choice(check.type(), check.type().offerFor(check.options()).orElseThrow()));
    check.reforms().forEach(exploration::setReform);
    newForm().enter(check, option -> true);
    askAndShow();
  }

  /** A scenario that the workbench already holds keeps its reference there. */
  private void simulate() {
    Scenario scenario = exploration.scenario();
    boolean other = exploration.sawInWorkbench(scenario);
    leave(other ? () -> Screen.WORKBENCH.open(scenario) : () -> UI.getCurrent().navigate(""));
  }

  private void compare(Candidate point) {
    // A reform that only has its baseline's name is better named for what it changes.
    boolean named = !point.scenario().name().equals(point.baseline().name());
    Comparison both =
        Comparison.of(
            point.baseline(), List.of(named ? point.scenario() : point.scenario().withName("")));
    leave(
        () ->
            Screen.COMPARE.openUnsaved(
                both.withDescription("From Explore, with " + point.settings() + ".")));
  }

  /** The draft reaches the browser only while this screen is still there. */
  private void leave(Runnable navigation) {
    keep();
    getElement().executeJs("return true").then(kept -> navigation.run());
  }
}
