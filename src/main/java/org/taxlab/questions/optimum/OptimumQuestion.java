package org.taxlab.questions.optimum;

import java.util.List;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;

/** Which audit intensity brings the most net revenue. */
public final class OptimumQuestion implements QuestionType {

  public static final OptimumQuestion TYPE = new OptimumQuestion();

  public static final Option COST =
      Option.of(
          "cost",
          Option.Kind.NUMBER,
          "Cost of an audit",
          "Cost per head of one audit of everyone, instead of the scenario's.");
  public static final Option FROM =
      Option.of(
          "from",
          Option.Kind.NUMBER,
          "Lowest intensity γ",
          "The lowest intensity to try (default: 0).");
  public static final Option TO =
      Option.of(
          "to",
          Option.Kind.NUMBER,
          "Highest intensity γ",
          "The highest intensity to try (default: 10).");

  private OptimumQuestion() {}

  @Override
  public String name() {
    return "optimum";
  }

  @Override
  public String help() {
    return "Finds the audit intensity with the highest net revenue at the horizon.";
  }

  @Override
  public List<Option> options() {
    return List.of(COST, FROM, TO, Options.PATHS, Options.SEED);
  }

  @Override
  public Computation prepare(Question question) {
    Scenario scenario = question.scenarioAsRun();
    Options options = question.options();
    AuditOptimum search =
        new AuditOptimum(
            scenario,
            options.number(COST).orElse(scenario.audit() == null ? 0 : scenario.audit().cost()),
            options.number(FROM).orElse(0.0),
            options.number(TO).orElse(10.0));
    return Computation.<AuditOptimum.Result>of(
        search::check,
        (resources, progress) -> search.run(resources.budget(), resources.workers(), progress),
        (result, finished) -> new OptimumAnswer(question, result));
  }
}
