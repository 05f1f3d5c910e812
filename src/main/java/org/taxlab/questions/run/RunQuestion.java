package org.taxlab.questions.run;

import java.util.List;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;

/** What happens in a scenario, over many paths. */
public final class RunQuestion implements QuestionType {

  public static final RunQuestion TYPE = new RunQuestion();

  static final Option TABLE =
      Option.choice(
          "table",
          "Table",
          "The table that csv holds: series (default), densities or parameters.",
          "series",
          "densities",
          "parameters");

  private RunQuestion() {}

  /** The answer that a result already holds. */
  public static Answer answer(Result result) {
    return new RunAnswer(Question.of(TYPE, result.scenario()), result);
  }

  @Override
  public String name() {
    return "run";
  }

  @Override
  public String help() {
    return "Simulates many paths and gives their statistics and densities.";
  }

  @Override
  public List<Option> options() {
    return List.of(TABLE, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Dial> dials() {
    return Dial.OVER_TIME;
  }

  @Override
  public List<Offer> offers() {
    return List.of();
  }

  @Override
  public Computation prepare(Question question) {
    Scenario scenario = question.scenarioAsRun();
    return Computation.<Result>of(
            budget -> budget.check(scenario),
            (resources, progress) -> Simulation.run(scenario, resources.workers(), progress),
            (result, finished) -> new RunAnswer(question, result))
        .holding(Budget.bytes(scenario));
  }
}
