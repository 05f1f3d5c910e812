package org.taxlab.questions.calibrate;

import java.util.List;
import org.taxlab.analysis.Calibration;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Aim;
import org.taxlab.questions.Computation;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;

/** Which settings make a scenario match an observed income distribution or compliant share. */
public final class CalibrateQuestion implements QuestionType {

  public static final CalibrateQuestion TYPE = new CalibrateQuestion();

  public static final Option HOLD_DISTRIBUTION =
      Option.of(
          "holdDistribution",
          Option.Kind.FLAG,
          "Hold the income distribution",
          "Make the starting class shares the equilibrium. Implied if nothing else is asked.");
  public static final Option COMPLIANT_SHARE =
      Option.of(
          "compliantShare",
          Option.Kind.SHARE,
          "Observed compliant share",
          "Fit the audit intensity so that the mean compliant share at the horizon is this.");
  public static final Option START_AT_SHARE =
      Option.of(
          "startAtShare",
          Option.Kind.FLAG,
          "Start at that share",
          "Start with the observed share compliant too.");

  private CalibrateQuestion() {}

  @Override
  public String name() {
    return "calibrate";
  }

  @Override
  public String help() {
    return "Fits a scenario to an observed income distribution or compliant share.";
  }

  @Override
  public List<Option> options() {
    return List.of(HOLD_DISTRIBUTION, COMPLIANT_SHARE, START_AT_SHARE, Options.PATHS, Options.SEED);
  }

  @Override
  public List<Offer> offers() {
    return List.of(
        new Offer(
            "calibrate",
            Aim.MORE,
            "Match observed data",
            "Which settings make the scenario match what is observed?",
            suggest ->
                List.of(
                    Prompt.of(HOLD_DISTRIBUTION, "true")
                        .hinting(
                            "Makes the starting class shares the state of rest. This is also done if no share is given below."),
                    Prompt.of(COMPLIANT_SHARE)
                        .hinting("The audit intensity is fitted to give this at the horizon."),
                    Prompt.of(START_AT_SHARE))));
  }

  @Override
  public Computation prepare(Question question) {
    Options options = question.options();
    Double share = options.number(COMPLIANT_SHARE).orElse(null);
    if (options.flag(START_AT_SHARE) && share == null) {
      throw COMPLIANT_SHARE.refusal("missing", "must be given in order to start at it");
    }
    Calibration calibration =
        new Calibration(
            options.flag(HOLD_DISTRIBUTION) || share == null, share, options.flag(START_AT_SHARE));
    Scenario scenario = question.scenarioAsRun();
    return Computation.<Calibration.Fit>of(
        // Only pilot runs can tell how many audits the fit needs, so it checks its budget as it
        // goes.
        budget -> {},
        (resources, progress) ->
            calibration.run(scenario, resources.budget(), resources.workers(), progress),
        (fit, finished) -> new CalibrateAnswer(question, calibration, fit, finished));
  }
}
