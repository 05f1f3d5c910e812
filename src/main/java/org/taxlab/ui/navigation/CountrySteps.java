package org.taxlab.ui.navigation;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.List;
import org.taxlab.analysis.Comparison;
import org.taxlab.library.UnitedKingdom;
import org.taxlab.model.Audit;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.compare.Edits;
import org.taxlab.questions.fit.FitQuestion;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.questions.robust.UsualReforms;

/** The way from a table to a brief: what each step hands to the next. */
@Internal
public final class CountrySteps {
  /**
   * An import's waves move a tenth of the people, far more than a country's gap moves in a year.
   */
  private static final List<String> FITTED =
      List.of(
          "audit.intensity=0.05:20", "imitation.intensity=0.05:10", "imitation.strength=0.002:0.2");

  private record LastCheck(Question question) {}

  private CountrySteps() {}

  public static void addHistory(Scenario table) {
    Question example = UnitedKingdom.history();
    Screen.QUESTION.open(
        table.economy().equals(example.scenario().economy())
            ? example.withScenario(table)
            : Question.of(FitQuestion.TYPE, table)
                .withOptions(
                    Options.NONE
                        .with(FitQuestion.SERIES, Series.LOST_SHARE)
                        .withAll(FitQuestion.VARY, FITTED)));
  }

  /** Compare, with a first reform for the user to edit. */
  public static void tryReform(Scenario baseline) {
    Comparison first = Comparison.of(baseline, List.of(UsualReforms.of(baseline).get(0)));
    Audit audit = baseline.audit();
    Screen.COMPARE.open(
        first,
        "Here is a first reform: edit it, or add your own."
            + (audit != null && audit.cost() == 0
                ? " While audits cost nothing, more of them always pay. Enter their cost, years of back tax and fine in the baseline's Edit, under “More on audits”."
                : ""));
  }

  /** The check of a comparison's first reform: as the user last asked it, or else the usual one. */
  public static Question check(Comparison comparison) {
    Scenario baseline = comparison.baseline();
    Scenario reform = Edits.named(comparison).reforms().get(0);
    LastCheck last = ComponentUtil.getData(UI.getCurrent(), LastCheck.class);
    if (last != null
        && last.question.scenario().equals(baseline)
        && last.question.reforms().equals(List.of(reform))) {
      return last.question;
    }
    return RobustQuestion.of(baseline, reform, FittedDraws.of(baseline));
  }

  static void checked(Question question) {
    ComponentUtil.setData(UI.getCurrent(), LastCheck.class, new LastCheck(question));
  }
}
