package org.taxlab.questions.timeto;

import java.util.List;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;

/** When compliance first touches a level, and how often it never does. */
public final class TimeToQuestion implements QuestionType {

  public static final TimeToQuestion TYPE = new TimeToQuestion();

  public static final Option LEVEL =
      Option.of(
              "level",
              Option.Kind.SHARE,
              "Compliant share to reach",
              "The compliant share, such as 0.7. One below the starting share is reached by falling.")
          .asRequired();

  private TimeToQuestion() {}

  @Override
  public String name() {
    return "time-to";
  }

  @Override
  public String help() {
    return "Gives the distribution of the time at which compliance first reaches a level.";
  }

  @Override
  public List<Option> options() {
    return List.of(LEVEL, Options.PATHS, Options.SEED);
  }

  @Override
  public Computation prepare(Question question) {
    TimeToLevel search =
        new TimeToLevel(question.scenarioAsRun(), question.options().number(LEVEL).orElseThrow());
    return Computation.<TimeToLevel.Result>of(
        search::check,
        (resources, progress) -> search.run(resources.budget(), resources.workers(), progress),
        (result, finished) -> new TimeToAnswer(question, result));
  }
}
