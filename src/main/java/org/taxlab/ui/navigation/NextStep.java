package org.taxlab.ui.navigation;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Internal;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Question;
import org.taxlab.questions.fit.FitAnswer;
import org.taxlab.questions.robust.Draws;
import org.taxlab.questions.robust.RobustQuestion;

/** A quiet line that leads on from a step of the way to a brief. Only accounts bring it out. */
@Internal
@StyleSheet("context://styles/country.css")
public final class NextStep extends Div {
  private final Button next = new Button();
  private final Span guess =
      new Span("Until a history is fitted, the amount of evasion is a guess.");
  private transient Runnable action = () -> {};

  public NextStep() {
    next.setId("next-step");
    next.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
    next.addClickListener(click -> action.run());
    Anchor all = new Anchor("./country", "All five steps");
    all.addClassName("muted");
    addClassNames("toolbar", "next-step");
    guess.addClassName("muted");
    add(guess, next, all);
    hide();
  }

  public void hide() {
    setVisible(false);
  }

  public void after(Scenario scenario) {
    if (scenario.accounts() == null) {
      hide();
    } else if (FittedDraws.of(scenario).isEmpty()) {
      offer(scenario, "add a history", () -> CountrySteps.addHistory(scenario));
      guess.setVisible(
          scenario.sources().stream().noneMatch(source -> source.kind() == Source.Kind.FITTED));
    } else {
      offer(scenario, "try a reform", () -> CountrySteps.tryReform(scenario));
    }
  }

  public void after(Comparison comparison) {
    hide();
    if (!comparison.reforms().isEmpty()) {
      offer(
          comparison.baseline(),
          comparison.reforms().size() == 1
              ? "check that it holds"
              : "check that the first reform holds",
          () -> Screen.QUESTION.open(CountrySteps.check(comparison)));
    }
  }

  /** Takes a finished answer. */
  public void after(Answer answer) {
    hide();
    Question question = answer.question();
    if (question.type() instanceof RobustQuestion) {
      CountrySteps.checked(question);
      offer(question.scenario(), "download the brief", () -> Screen.BRIEF.open(question));
    } else if (answer instanceof FitAnswer fit) {
      Scenario fitted = fit.fitted();
      List<String> paths = fit.fit().parameters().stream().map(Parameter::path).toList();
      new FittedDraws(fitted, Draws.texts(paths, fit.result().draws()), question).keep();
      // A poor fit is nothing to build on, and its findings say what to try instead.
      if (fit.result().residuals().flaws().isEmpty()) {
        offer(fitted, "try a reform", () -> CountrySteps.tryReform(fitted));
      }
    }
  }

  private void offer(Scenario scenario, String step, Runnable taken) {
    action = taken;
    guess.setVisible(false);
    next.setText("Next step: " + step);
    setVisible(scenario.accounts() != null);
  }
}
