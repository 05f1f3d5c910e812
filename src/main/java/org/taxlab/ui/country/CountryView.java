package org.taxlab.ui.country;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.taxlab.analysis.Comparison;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.library.UnitedKingdom;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.ui.importing.ImportButton;
import org.taxlab.ui.navigation.Arrival;
import org.taxlab.ui.navigation.ComparedScenarios;
import org.taxlab.ui.navigation.CountrySteps;
import org.taxlab.ui.navigation.FittedDraws;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.navigation.WorkbenchScenario;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** Five steps from a table to a brief, each to be taken with the user's data or the UK example. */
@Route(value = "country", layout = MainLayout.class)
@PageTitle("Country" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/country.css")
final class CountryView extends Div implements AfterNavigationObserver {
  private final StepCard table =
      new StepCard(
          1,
          "Import a table",
          "A tax authority's table of income classes says who owes how much. Results then come in money and years.",
          () -> Screen.WORKBENCH.open(UnitedKingdom.table()));
  private final StepCard history =
      new StepCard(
          2,
          "Add a history",
          "Past years of the tax gap, or of compliance, set how fast evasion spreads and is undone. The fit also says what they cannot tell.",
          () -> Screen.QUESTION.open(UnitedKingdom.history()));
  private final StepCard reform =
      new StepCard(
          3,
          "Try a reform",
          "See what it does to the treasury, who pays, and what extra audits return. What an audit costs and recovers is your assumption.",
          () -> Screen.COMPARE.open(UnitedKingdom.moreAudits()));
  private final StepCard check =
      new StepCard(
          4,
          "Check that it holds",
          "Run the reform over the fit's uncertainty and over ranges for your guesses, to see how often it wins and what decides that.",
          () -> check(UnitedKingdom.moreAudits()));
  private final StepCard brief =
      new StepCard(
          5,
          "Download the brief",
          "One file with the effect, the check and the history. It says which values are data, fitted or assumed, and what the model leaves out.",
          () -> brief(UnitedKingdom.moreAudits()));
  private final BriefPanel briefPanel;

  CountryView(RunService runs, ResultCache cache, Budget budget) {
    briefPanel = new BriefPanel(runs, cache, budget);
    brief.add(briefPanel);
    table.addOwn(new ImportButton(runs, budget, Screen.WORKBENCH::openUnsaved));
    history.needs("For your own data, first import a table with accounts.");
    reform.needs("For your own data, first import a table with accounts.");
    check.needs("For your own data, first try a reform.");
    brief.needs("For your own data, first try a reform.");
    OrderedList steps = new OrderedList(table, history, reform, check, brief);
    steps.addClassNames("stack", "country-steps");
    addClassNames("page", "stack", "country");
    add(
        new PageHeader(
            "From a country's data to a brief",
            "Take five steps with your own data, or with a worked example from HMRC's figures for the United Kingdom. The result illustrates a model; it is no forecast and no costing."),
        steps);
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    Screen.BRIEF.takeArrival().map(Arrival::content).ifPresent(briefPanel::make);
    WorkbenchScenario.read(this::offer);
    ComparedScenarios.read(this::offer);
  }

  private void offer(Scenario own) {
    if (own.accounts() != null) {
      history.offerOwn(own.name(), () -> CountrySteps.addHistory(own));
      Scenario baseline = FittedDraws.fittedFrom(own).orElse(own);
      reform.offerOwn(baseline.name(), () -> CountrySteps.tryReform(baseline));
    }
  }

  private void offer(Comparison own) {
    if (own.baseline().accounts() != null && !own.reforms().isEmpty()) {
      String name = own.labels().get(1) + "” in “" + own.labels().get(0);
      check.offerOwn(name, () -> check(own));
      brief.offerOwn(name, () -> brief(own));
    }
  }

  private static void check(Comparison comparison) {
    Screen.QUESTION.open(CountrySteps.check(comparison));
  }

  private void brief(Comparison comparison) {
    briefPanel.make(CountrySteps.check(comparison));
  }
}
