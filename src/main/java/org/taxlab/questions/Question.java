package org.taxlab.questions;

import java.util.List;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.OverBudgetException;
import org.taxlab.simulation.ProgressListener;

/**
 * All that an answer depends on: equal questions have equal answers.
 *
 * @param name empty unless somebody has named it
 * @param description the asker's own notes
 * @param reforms empty unless the type takes them
 * @param observations likewise
 */
public record Question(
    QuestionType type,
    String name,
    String description,
    Scenario scenario,
    List<Scenario> reforms,
    Options options,
    List<Observation> observations) {

  public Question {
    reforms = List.copyOf(reforms);
    observations = List.copyOf(observations);
    if (!observations.isEmpty() && !type.takesObservations()) {
      throw new InvalidInputException(
          Observation.FIELD,
          "a list of " + observations.size(),
          "must be left out of " + type.name());
    }
    checkLength("name", name, Scenario.MAX_NAME_LENGTH);
    checkLength("description", description, Scenario.MAX_DESCRIPTION_LENGTH);
    if (!reforms.isEmpty() && !type.takesReforms()) {
      throw new InvalidInputException(
          "reforms", "a list of " + reforms.size(), "must be left out of " + type.name());
    }
  }

  /** A question with no observations. */
  public Question(
      QuestionType type,
      String name,
      String description,
      Scenario scenario,
      List<Scenario> reforms,
      Options options) {
    this(type, name, description, scenario, reforms, options, List.of());
  }

  public static Question of(QuestionType type, Scenario scenario) {
    return new Question(type, "", "", scenario, List.of(), Options.NONE);
  }

  public Question withName(String changed) {
    return new Question(type, changed, description, scenario, reforms, options, observations);
  }

  public Question withScenario(Scenario changed) {
    return new Question(type, name, description, changed, reforms, options, observations);
  }

  public Question withOptions(Options changed) {
    return new Question(type, name, description, scenario, reforms, changed, observations);
  }

  public Question withObservations(List<Observation> changed) {
    return new Question(type, name, description, scenario, reforms, options, changed);
  }

  public Question with(Option option, Object value) {
    return withOptions(options.with(option, value));
  }

  /** The scenario with the paths and the seed that the options ask for. */
  public Scenario scenarioAsRun() {
    return asRun(scenario);
  }

  /** The same for any of the question's scenarios. */
  public Scenario asRun(Scenario given) {
    RunSettings run = given.run();
    int paths =
        options
            .count(Options.PATHS, 1, (int) Quantity.PATHS.max())
            .orElse(Math.min(run.paths(), type.usualPaths()));
    return given.withRun(
        run.withPaths(paths).withSeed(options.whole(Options.SEED).orElse(run.seed())));
  }

  /** Refuses a question that cannot be asked as it stands, without simulating anything. */
  public Computation prepare() {
    for (Option option : type.options()) {
      if (option.required() && !options.has(option)) {
        throw option.refusal("missing", "must be given");
      }
    }
    return type.prepare(this);
  }

  /** Answers the question. One beyond the budget is refused with settings that fit, if any do. */
  public Answer ask(Resources resources, ProgressListener<Answer> progress) {
    Computation computation = prepareWithin(resources.budget());
    try {
      return computation.run(resources, progress);
    } catch (OverBudgetException refusal) {
      throw new TooLargeException(refusal, Remedy.fewerPaths(this, refusal.factor()).orElse(null));
    }
  }

  /** As {@link #prepare}, and throws a {@link TooLargeException} beyond the budget. */
  public Computation prepareWithin(Budget budget) {
    Computation computation = prepare();
    try {
      computation.check(budget);
    } catch (OverBudgetException refusal) {
      throw new TooLargeException(refusal, Remedy.find(this, budget).orElse(null));
    }
    return computation;
  }

  private static void checkLength(String field, String text, int limit) {
    if (text.length() > limit) {
      throw new InvalidInputException(
          field, text.length() + " characters long", "must have at most " + limit);
    }
  }
}
