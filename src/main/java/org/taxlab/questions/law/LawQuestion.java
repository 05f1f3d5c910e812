package org.taxlab.questions.law;

import java.util.List;
import org.taxlab.analysis.law.Law;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Simulation;

/**
 * The distribution of the compliant share over time and in the long run, with its stable states.
 */
public final class LawQuestion implements QuestionType {

  public static final LawQuestion TYPE = new LawQuestion();

  private static final Option TABLE =
      Option.choice(
          "table",
          "Table",
          "The table that csv holds: series (default), densities or states.",
          "series",
          "densities",
          "states");

  private LawQuestion() {}

  @Override
  public String name() {
    return "law";
  }

  @Override
  public String help() {
    return "Gives the distribution of the compliant share with no sampling, its stable states and its tipping points. Paths, if asked for, are simulated to set beside it.";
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
    return List.of(
        new Offer(
                "law",
                Aim.OUTLOOK,
                "Settle or tip",
                "Where does compliance settle, and can it tip?",
                suggest ->
                    List.of(
                        suggest
                            .paths(List.of(), 1, 5000)
                            .hinting("Simulated only to set beside the exact curve.")))
            .needing(
                scenario -> scenario.economy().sectors() > 1,
                "With a single sector nobody evades. Add a sector of evaders in the workbench.")
            .needing(
                Law::appliesTo,
                "Classes are audited unequally here, so what an audit does depends on who evades, and there is no exact answer. A simulation gives the distribution all the same."));
  }

  @Override
  public Computation prepare(Question question) {
    Scenario scenario = question.scenarioAsRun();
    Law law = new Law(scenario);
    boolean simulated = question.options().has(Options.PATHS);
    return new Computation(
        budget -> {
          law.check(budget);
          if (simulated) {
            budget.check(scenario);
          }
        },
        simulated ? Budget.bytes(scenario) : 0,
        (resources, progress) ->
            new LawAnswer(
                question,
                law.run(resources.budget(), resources.workers()),
                simulated
                    ? Simulation.run(scenario, resources.workers(), ProgressListener.none())
                    : null,
                question.options().text(TABLE).orElse("series")));
  }
}
