package org.taxlab.questions.fit;

import java.util.List;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.fit.HistoryFit;
import org.taxlab.analysis.law.Law;
import org.taxlab.model.Parameter;
import org.taxlab.model.Series;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Assignment;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Dial;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Suggestions;

/** Which values of up to three event parameters best explain an observed history. */
public final class FitQuestion implements QuestionType {
  public static final FitQuestion TYPE = new FitQuestion();

  public static final Option SERIES =
      Option.choice(
              "series",
              "The history shows",
              "What was observed: compliantShare, or lostShare for a tax gap.",
              Series.COMPLIANT_SHARE,
              Series.LOST_SHARE)
          .asRequired();
  public static final Option VARY =
      Option.of(
              "vary",
              Option.Kind.RANGE,
              "Setting",
              "A parameter of audits or imitation, and the range to search, such as audit.intensity=0.05:20. Up to three.")
          .asRequired()
          .repeating();
  public static final Option NOISE =
      Option.of(
          "noise",
          Option.Kind.NUMBER,
          "Measurement error",
          "The standard deviation of an observation's error, such as 0.002 or 0.2% (default: fitted too).");

  private FitQuestion() {}

  @Override
  public String name() {
    return "fit";
  }

  @Override
  public String help() {
    return "Fits up to three parameters of audits and imitation to a history of compliance or of the tax gap, with 95% intervals.";
  }

  @Override
  public List<Option> options() {
    return List.of(SERIES, VARY, NOISE);
  }

  @Override
  public boolean takesObservations() {
    return true;
  }

  @Override
  public List<Dial> dials() {
    return List.of(Dial.HORIZON);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
                "fit",
                Aim.OUTLOOK,
                "Fit a history",
                "Which audits and imitation explain what was observed?",
                FitQuestion::prompts)
            .needing(
                scenario -> Law.appliesTo(scenario) && scenario.hasEvents(),
                "A fit needs evaders, audits or imitation, and the same audits for every class. Set those in the workbench; audits can be targeted after the fit."));
  }

  @Override
  public Computation prepare(Question question) {
    HistoryFit fit =
        new HistoryFit(
            question.scenario(),
            question.observations(),
            question.options().text(SERIES).orElseThrow(),
            Assignment.all(question.options(), VARY).stream().map(Assignment::range).toList(),
            question.options().number(NOISE).orElse(null));
    return new Computation(
        fit::check,
        0,
        (resources, progress) -> new FitAnswer(question, fit, resources.inOneSlice(fit::run)));
  }

  private static List<Prompt> prompts(Suggestions suggest) {
    boolean twoSectors = suggest.scenario().economy().sectors() == 2;
    return List.of(
        Prompt.of(SERIES, twoSectors ? Series.LOST_SHARE : Series.COMPLIANT_SHARE)
            .hinting("The lost share is the tax gap: the part of the tax due that is not paid."),
        Prompt.of(
                VARY,
                suggest.usualSettings().stream()
                    .filter(HistoryFit::canFit)
                    .limit(2)
                    .map(parameter -> Assignment.text(range(suggest, parameter)))
                    .toList())
            .ranging(FitQuestion::range)
            .extensible(),
        Prompt.of(NOISE));
  }

  private static ParameterRange range(Suggestions suggest, Parameter parameter) {
    return switch (parameter.quantity()) {
      case AUDIT_INTENSITY, IMITATION_INTENSITY -> new ParameterRange(parameter.path(), 0.05, 20);
      case AUDIT_EFFECTIVENESS, IMITATION_STRENGTH ->
          new ParameterRange(parameter.path(), 0.001, 0.5);
      default -> suggest.wide(parameter);
    };
  }
}
