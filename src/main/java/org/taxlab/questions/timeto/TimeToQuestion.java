package org.taxlab.questions.timeto;

import java.util.List;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.io.NumberText;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;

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

  private static final Option TIMES =
      Option.of(
          "times",
          Option.Kind.WHOLE,
          "Output times",
          "Number of times at which arrivals are counted, instead of the scenario's output times.");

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
    return List.of(LEVEL, TIMES, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "time",
            Aim.OUTLOOK,
            "Time to a level",
            "How long until compliance reaches a level?",
            TimeToQuestion::prompts));
  }

  @Override
  public Computation prepare(Question question) {
    Scenario scenario = question.scenarioAsRun();
    int times =
        question
            .options()
            .count(TIMES, (int) Quantity.SAMPLES.min(), (int) Quantity.SAMPLES.max())
            .orElse(scenario.run().samples());
    TimeToLevel search =
        new TimeToLevel(
            scenario.withRun(scenario.run().withSamples(times)),
            question.options().number(LEVEL).orElseThrow());
    return Computation.<TimeToLevel.Result>of(
        search::check,
        (resources, progress) -> search.run(resources.budget(), resources.workers(), progress),
        (result, finished) -> new TimeToAnswer(question, result));
  }

  private static List<Prompt> prompts(Suggestions suggest) {
    double start = suggest.scenario().initial().columnSum(0);
    return List.of(
        Prompt.of(LEVEL, start < 0.65 || start > 0.85 ? "70%" : "90%")
            .hinting(
                "This scenario starts at "
                    + NumberText.percent(start)
                    + ". A lower level is reached by falling to it."),
        suggest.paths(List.of(), 1, 10_000),
        // Fine enough for a histogram, however coarse the scenario's own grid.
        Prompt.of(TIMES, 1001).hinting("The times at which arrivals are counted.").folded());
  }
}
