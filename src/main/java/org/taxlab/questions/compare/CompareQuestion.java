package org.taxlab.questions.compare;

import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.simulation.Budget;

/** What each reform changes, from paired runs. */
public final class CompareQuestion implements QuestionType {

  public static final CompareQuestion TYPE = new CompareQuestion();

  private CompareQuestion() {}

  public static Question of(Comparison comparison) {
    return new Question(
        TYPE,
        comparison.name(),
        comparison.description(),
        comparison.baseline(),
        comparison.reforms(),
        Options.NONE);
  }

  /** The answer that a result already holds. */
  public static CompareAnswer answer(ComparisonResult result) {
    return new CompareAnswer(of(result.comparison()), result);
  }

  /** The question's scenarios, with the paths and the seed that its options ask for. */
  public static Comparison comparison(Question question) {
    Comparison unnamed =
        Comparison.of(
                question.scenarioAsRun(), question.reforms().stream().map(question::asRun).toList())
            .withDescription(question.description());
    return question.name().isEmpty() ? unnamed : unnamed.withName(question.name());
  }

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String help() {
    return "Gives each reform's difference from a baseline, from paired runs.";
  }

  @Override
  public List<Option> options() {
    return List.of(Options.PATHS, Options.SEED);
  }

  @Override
  public boolean takesReforms() {
    return true;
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
    Comparison comparison = comparison(question);
    List<Scenario> scenarios = comparison.scenariosAsRun();
    return Computation.<ComparisonResult>of(
            budget -> budget.check(scenarios),
            (resources, progress) ->
                ComparisonResult.run(comparison, resources.budget(), resources.workers(), progress),
            (result, finished) -> new CompareAnswer(question, result))
        .holding(Budget.bytes(scenarios));
  }
}
