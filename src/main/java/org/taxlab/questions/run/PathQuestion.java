package org.taxlab.questions.run;

import java.util.List;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;

/** What happens on one path of a run. */
public final class PathQuestion implements QuestionType {

  public static final PathQuestion TYPE = new PathQuestion();

  public static final Option INDEX =
      Option.of(
          "index", Option.Kind.WHOLE, "Path number", "Which path, counted from 0 (default: 0).");
  public static final Option TABLE =
      Option.choice(
          "table",
          "Table in the CSV",
          "The table that csv holds: series (default) or events.",
          "series",
          "events");

  private PathQuestion() {}

  /** The answer that a path already holds. */
  public static Answer answer(SamplePath path) {
    return new PathAnswer(Question.of(TYPE, path.scenario()).with(INDEX, path.index()), path);
  }

  @Override
  public String name() {
    return "path";
  }

  @Override
  public String help() {
    return "Replays one path of a run, with its audits and imitations.";
  }

  @Override
  public List<Option> options() {
    return List.of(INDEX, TABLE, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Dial> dials() {
    return List.of(Dial.OUTPUT_TIMES, Dial.HORIZON);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "path",
            Aim.MORE,
            "Follow one path",
            "What happens on one path?",
            suggest ->
                List.of(
                    Prompt.of(INDEX, 0)
                        .hinting("Each number, from 0 up, gives another history by chance."))));
  }

  @Override
  public Computation prepare(Question question) {
    int index = question.options().count(INDEX, 0, Integer.MAX_VALUE).orElse(0);
    Scenario scenario = question.scenarioAsRun();
    return Computation.<SamplePath>of(
        budget -> budget.checkPath(scenario),
        (resources, progress) ->
            resources.inOneSlice(workers -> Simulation.path(scenario, index, workers)),
        (path, finished) -> new PathAnswer(question, path));
  }
}
