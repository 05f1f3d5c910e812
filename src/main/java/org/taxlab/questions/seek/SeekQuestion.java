package org.taxlab.questions.seek;

import java.util.List;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.model.Series;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;

/** Which value of a setting brings a mean at the horizon to a target. */
public final class SeekQuestion implements QuestionType {

  public static final SeekQuestion TYPE = new SeekQuestion();

  public static final Option VARY =
      Option.of(
              "vary",
              Option.Kind.RANGE,
              "Setting to adjust",
              "Where to search, such as audit.intensity=0:20.")
          .asRequired();
  public static final Option TARGET =
      Option.of(
              "target", Option.Kind.TARGET, "Target", "What to reach, such as compliantShare=0.7.")
          .asRequired();

  private SeekQuestion() {}

  @Override
  public String name() {
    return "seek";
  }

  @Override
  public String help() {
    return "Finds the value of a parameter at which a mean at the horizon meets a target.";
  }

  @Override
  public List<Option> options() {
    return List.of(VARY, TARGET, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "seek",
            Aim.POLICY,
            "Reach a target",
            "Which value of a setting gives the outcome I want?",
            SeekQuestion::prompts));
  }

  @Override
  public Computation prepare(Question question) {
    Assignment goal = Assignment.all(question.options(), TARGET).get(0);
    ParameterRange range = Assignment.all(question.options(), VARY).get(0).range();
    GoalSeek seek = new GoalSeek(question.scenarioAsRun(), range, goal.name(), goal.number(0));
    return Computation.<GoalSeek.Result>of(
        seek::check,
        (resources, progress) -> seek.run(resources.budget(), resources.workers(), progress),
        (result, finished) -> new SeekAnswer(question, result));
  }

  private static List<Prompt> prompts(Suggestions suggest) {
    ParameterRange range = suggest.search(suggest.usualSettings().get(0));
    Series outcome =
        Series.named(suggest.scenario(), TARGET.field(), suggest.outcome(Series.COMPLIANT_SHARE));
    return List.of(
        Prompt.of(TARGET, outcome.key() + "=" + suggest.target(outcome)),
        Prompt.of(VARY, Assignment.text(range)).ranging(Suggestions::search),
        suggest.paths(List.of(range), GoalSeek.MOST_VALUES, 1000));
  }
}
