package org.taxlab.questions.run;

import java.util.List;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.simulation.Equilibrium;

/** Where trade alone takes an economy. */
public final class EquilibriumQuestion implements QuestionType {

  public static final EquilibriumQuestion TYPE = new EquilibriumQuestion();

  private EquilibriumQuestion() {}

  @Override
  public String name() {
    return "equilibrium";
  }

  @Override
  public String help() {
    return "Finds the state x* at which the flow comes to rest, with no events and no reforms.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "equilibrium",
            Aim.MORE,
            "Find the state of rest",
            "Where do trade and tax alone lead in the long run?",
            suggest -> List.of()));
  }

  @Override
  public Computation prepare(Question question) {
    // The limits on classes and sectors keep the solver within any budget.
    return Computation.<Equilibrium>of(
        budget -> {},
        (resources, progress) ->
            resources.inOneSlice(workers -> Equilibrium.of(question.scenario())),
        (rest, finished) -> new EquilibriumAnswer(question, rest));
  }
}
