package org.taxlab.questions.catalogue;

import java.util.List;
import java.util.Optional;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.calibrate.CalibrateQuestion;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.questions.fit.FitQuestion;
import org.taxlab.questions.law.LawQuestion;
import org.taxlab.questions.optimum.OptimumQuestion;
import org.taxlab.questions.policy.BestPolicyQuestion;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.questions.run.EquilibriumQuestion;
import org.taxlab.questions.run.PathQuestion;
import org.taxlab.questions.run.RunQuestion;
import org.taxlab.questions.seek.SeekQuestion;
import org.taxlab.questions.sensitivity.SensitivityQuestion;
import org.taxlab.questions.sweep.SweepQuestion;
import org.taxlab.questions.timeto.TimeToQuestion;

/** Every kind of question. Listing one here gives it a command, a file and a place in the API. */
public final class Questions {

  public static final List<QuestionType> ALL =
      List.of(
          RunQuestion.TYPE,
          PathQuestion.TYPE,
          EquilibriumQuestion.TYPE,
          CalibrateQuestion.TYPE,
          CompareQuestion.TYPE,
          RobustQuestion.TYPE,
          SweepQuestion.TYPE,
          SensitivityQuestion.TYPE,
          SeekQuestion.TYPE,
          OptimumQuestion.TYPE,
          TimeToQuestion.TYPE,
          LawQuestion.TYPE,
          FitQuestion.TYPE,
          BestPolicyQuestion.TYPE);

  private Questions() {}

  public static Optional<QuestionType> named(String name) {
    return ALL.stream().filter(type -> type.name().equals(name)).findAny();
  }
}
